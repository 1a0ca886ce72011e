#include "engine/search/settling.h"

#include "engine/counters/unfolding.h"
#include "engine/search/gauges.h"
#include "engine/search/strips.h"

enum {
    LAST_SMALL_LAG = 4,
    LARGEST_LAG = 64,
    FIRST_FRINGE = 1,
    LARGEST_FRINGE = 24,
    LONGEST_PERIOD = 6
};

bool settling_applies(const Word *word, const Growth *growth) {
    return extremes_apply(word) || growth->kind == GROWTH_DRIFTS;
}

/* The least that the strip which failed would have passed with. */
static Status widen_plan(Context *context, const Search *last, StripPlan *plan) {
    const size_t fringe = plan->fringe;
    Strip strip = {0};
    Origin arrow;
    const bool has_closed = !search_stumbled(last, &arrow);
    const Status status =
        has_closed ? STATUS_OK : strip_before_cut(context, &last->subsets, arrow, &strip);
    const size_t step = plan->period;
    bool fits = has_closed;
    plan->fringe += has_closed;
    for (size_t wider = fringe; !fits && status == STATUS_OK; wider++)
        for (size_t period = step; period <= LONGEST_PERIOD && !fits; period += step) {
            const bool is_shown = 2 * (wider + period) < strip.rows || period == step;
            fits = is_shown && strip_repeats(&strip, wider, period);
            plan->fringe = wider;
            plan->period = period;
        }
    ARRAY_FREE(context, &strip.kinds);
    return status;
}

static Status next_strips(Context *context, const Word *word, const Search *last,
                          Elements **elements) {
    StripPlan plan = {.fringe = FIRST_FRINGE, .period = 1};
    if (!last) {
        TRY(strip_plan_find(context, word, &plan));
    } else if (last->ending == STEP_REFUTED) {
        plan = *strips_plan(search_elements(last));
        TRY(widen_plan(context, last, &plan));
    } else {
        return FAIL(context, STATUS_UNFIT, "the search by strips passed %d states",
                    MOST_STATES_WITH_COUNTERS);
    }
    if (plan.fringe > LARGEST_FRINGE)
        return FAIL(context, STATUS_UNFIT, "the middles of the strips do not repeat");
    return strips_new(context, word, &plan, elements);
}

static Status next_gauges(Context *context, const Word *word, const Search *last,
                          Elements **elements) {
    const int32_t lag = last ? gauges_lag(search_elements(last)) : -1;
    if (last && last->ending != STEP_REFUTED)
        return FAIL(context, STATUS_UNFIT, "the search by extremes passed %d states",
                    MOST_STATES_WITH_COUNTERS);
    if (lag >= LARGEST_LAG)
        return FAIL(context, STATUS_UNFIT, "a window that lags by more than %d can overtake", lag);
    return gauges_new(context, word, lag < LAST_SMALL_LAG ? lag + 1 : 2 * lag, elements);
}

Status settling_next(Context *context, const Word *word, const Growth *growth, const Search *last,
                     Elements **elements) {
    const bool was_by_strips = last && !elements_are_gauges(search_elements(last));
    if (!settling_applies(word, growth))
        return FAIL(context, STATUS_UNFIT,
                    "extremes need images of one length and two letters, and strips a primitive "
                    "word whose windows drift apart in one direction");
    if (extremes_apply(word) && !was_by_strips) {
        const Status status = next_gauges(context, word, last, elements);
        if (status != STATUS_UNFIT || growth->kind != GROWTH_DRIFTS)
            return status;
    }
    return next_strips(context, word, was_by_strips ? last : NULL, elements);
}

static Status replace_by(Context *context,
                         Status (*stage)(Context *, const CounterAutomaton *, CounterAutomaton *),
                         CounterAutomaton *automaton) {
    CounterAutomaton made = {0};
    const Status status = stage(context, automaton, &made);
    counters_free(context, automaton);
    *automaton = made;
    return status;
}

/* Where no state has a rate, the measure does not see what the counters keep. */
static Status read_off(Context *context, const Subsets *subsets, CounterAutomaton *automaton) {
    const Trimmer *trimmer = subsets->elements->trimmer;
    Id any_rate = 0;
    automaton->graph.digit_count = subsets->automaton.digit_count;
    automaton->chain = trimmer->chain;
    for (Id state = 0; state < subsets_count(subsets); state++) {
        Id rate = 1;
        if (trimmer->rate)
            TRY(trimmer->rate(context, subsets, state, &rate));
        any_rate |= rate;
        TRY(counters_add_state(context, automaton, subsets->automaton.output.at[state], rate));
        for (Digit digit = 0; digit < automaton->graph.digit_count; digit++) {
            automaton_link(&automaton->graph, state, digit,
                           automaton_next(&subsets->automaton, state, digit));
            subsets_update(subsets, (Origin){state, digit},
                           counters_addends(automaton, state, digit));
        }
    }
    if (any_rate == 0)
        automaton->chain = (CounterChain){0};
    return STATUS_OK;
}

static Status make_small(Context *context, const Subsets *subsets, Settlement *settlement) {
    CounterAutomaton *automaton = &settlement->automaton;
    TRY(read_off(context, subsets, automaton));
    TRY(replace_by(context, counters_minimise, automaton));
    TRY(gain_find(context, automaton, &settlement->gain));
    const bool is_bounded = settlement->gain.kind == GAIN_NONE;
    if (!is_bounded && !unfolds_to_sum(automaton))
        return STATUS_OK;
    TRY(replace_by(context, is_bounded ? unfold_whole : unfold_to_sum, automaton));
    TRY(replace_by(context, counters_minimise, automaton));
    return gain_find(context, automaton, &settlement->gain);
}

Status settlement_make(Context *context, const Subsets *subsets, Settlement *settlement) {
    const Status status = make_small(context, subsets, settlement);
    if (status != STATUS_OK)
        settlement_free(context, settlement);
    return status;
}

void settlement_free(Context *context, Settlement *settlement) {
    counters_free(context, &settlement->automaton);
    gain_free(context, &settlement->gain);
}
