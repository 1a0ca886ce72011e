#include "engine/search/search.h"

#include <assert.h>

#include "engine/search/closure.h"

Search search_make(Elements *elements) { return (Search){.subsets = subsets_make(elements)}; }

void search_free(Context *context, Search *search) {
    elements_free(context, search->subsets.elements);
    subsets_free(context, &search->subsets);
    ARRAY_FREE(context, &search->rounds);
    ARRAY_FREE(context, &search->splits);
    ARRAY_FREE(context, &search->start_counts);
    *search = (Search){0};
}

void search_end(Search *search, StepKind reason) {
    assert(search->ending == STEP_NONE);
    assert(reason >= STEP_CLOSED);
    search->ending = reason;
    search->steps++;
}

static void finish_step(Search *search) {
    Round *round = &search->rounds.at[search->rounds.count - 1];
    round->elements = (Id)elements_count(search_elements(search));
    round->states = (Id)subsets_count(&search->subsets);
    search->steps++;
}

static size_t start_count(const Search *search) {
    const Elements *elements = search_elements(search);
    return elements->rooted ? word_image(elements->word, elements->word->first).count - 1 : 1;
}

static Status start(Context *context, Search *search) {
    Subsets *subsets = &search->subsets;
    Id next = 0;
    TRY(ARRAY_RESERVE(context, &search->rounds, 1));
    TRY(subsets_begin(context, subsets));
    if (subsets->elements->rooted) {
        TRY(subsets_follow(context, subsets, 0, 0, &next));
        TRY(subsets_follow(context, subsets, 0, (Digit)(search->steps + 1), &next));
    }
    TRY(ARRAY_PUSH(context, &search->start_counts, (Id)elements_count(subsets->elements)));
    search->rounds.count = 1;
    search->rounds.at[0] = (Round){.end_state = subsets->elements->rooted ? 1 : 0};
    search->digit = (Digit)subsets->automaton.digit_count;
    finish_step(search);
    return STATUS_OK;
}

/* Queues the splits that the round's unions will need. */
static Status queue_splits(Context *context, Search *search, const Round *round, Holdings *held,
                           Bitset *needed) {
    const Subsets *subsets = &search->subsets;
    const Word *word = subsets->elements->word;
    for (Id state = round->first_state; state < round->end_state; state++)
        TRY(bitset_unite(context, &held->of[subsets_letter(subsets, state)],
                         subsets_members(subsets, state)));
    for (Prefix prefix = 0; prefix < word->prefix_count; prefix++) {
        TRY(holdings_under(context, word, held, prefix, needed));
        FOR_EACH_MEMBER (element, bitset_bits(needed))
            if (!elements_is_split(subsets->elements, element, prefix))
                TRY(ARRAY_PUSH(context, &search->splits,
                               ((SearchSplit){.element = element, .prefix = prefix})));
    }
    return STATUS_OK;
}

static Status begin_round(Context *context, Search *search) {
    const Round last = search->rounds.at[search->rounds.count - 1];
    Round round = {
        .steps_before = search->steps,
        .first_split = search->splits.count,
        .first_state = last.end_state,
        .end_state = last.states,
        .elements = last.elements,
        .states = last.states,
    };
    Holdings held = {0};
    Bitset needed = {0};
    Status status = queue_splits(context, search, &round, &held, &needed);
    holdings_free(context, &held);
    ARRAY_FREE(context, &needed);
    round.split_count = search->splits.count - round.first_split;
    if (status == STATUS_OK)
        status = ARRAY_PUSH(context, &search->rounds, round);
    if (status != STATUS_OK) {
        search->splits.count = round.first_split;
        return status;
    }
    search->state = round.first_state;
    search->digit = 0;
    return STATUS_OK;
}

static Status split(Context *context, Search *search, SearchSplit *queued) {
    Elements *elements = search->subsets.elements;
    const Status status = elements_split(context, elements, queued->element, queued->prefix);
    if (status == STATUS_UNFIT) {
        search_end(search, STEP_UNFIT);
        return STATUS_OK;
    }
    TRY(status);
    queued->elements_after = (Id)elements_count(elements);
    finish_step(search);
    return STATUS_OK;
}

/* Moves on to the next union of the round. After the last, the digit is past the largest. */
static void next_union(const Search *search, const Round *round, Id *state, Digit *digit) {
    const Subsets *subsets = &search->subsets;
    do {
        ++*state;
        if (*state == round->end_state) {
            *state = round->first_state;
            ++*digit;
        }
    } while (*digit < subsets->automaton.digit_count && !subsets->elements->any_string &&
             *digit >= subsets_digit_count(subsets, *state));
}

static Status end_if_refuted(Search *search, Status status) {
    if (status != STATUS_UNFIT)
        return status;
    search_end(search, STEP_REFUTED);
    return STATUS_OK;
}

static Status close_search(Context *context, Search *search) {
    const Trimmer *trimmer = search_elements(search)->trimmer;
    const Status status = trimmer ? trimmer->check(context, &search->subsets) : STATUS_OK;
    if (status == STATUS_OK)
        search_end(search, STEP_CLOSED);
    return end_if_refuted(search, status);
}

Status search_step(Context *context, Search *search) {
    if (search->steps < start_count(search))
        return start(context, search);
    const Round *round = &search->rounds.at[search->rounds.count - 1];
    if (search->digit == search->subsets.automaton.digit_count) {
        if (round->states == round->end_state)
            return close_search(context, search);
        TRY(begin_round(context, search));
        round = &search->rounds.at[search->rounds.count - 1];
    }
    const size_t done = search->steps - round->steps_before;
    if (done < round->split_count)
        return split(context, search, &search->splits.at[round->first_split + done]);
    Id next = 0;
    TRY(subsets_foresee(context, &search->subsets, search->state, round->end_state, search->digit));
    const Status status =
        subsets_follow(context, &search->subsets, search->state, search->digit, &next);
    if (status != STATUS_OK)
        return end_if_refuted(search, status);
    next_union(search, round, &search->state, &search->digit);
    finish_step(search);
    return STATUS_OK;
}

static void recall_start(const Search *search, size_t step, Moment *moment) {
    const Subsets *subsets = &search->subsets;
    moment->kind = STEP_START;
    moment->elements_before = step > 1 ? search->start_counts.at[step - 2] : 0;
    moment->elements = search->start_counts.at[step - 1];
    moment->digit = subsets->elements->rooted ? (Digit)step : 0;
    for (Digit digit = 0; digit <= moment->digit; digit++) {
        moment->result = digit ? automaton_next(&subsets->automaton, 0, digit) : 0;
        moment->states_before = moment->states;
        moment->states = MAX(moment->states, moment->result + 1);
    }
}

static void recall_split(const Search *search, size_t index, Moment *moment) {
    const SearchSplit *made = &search->splits.at[index];
    moment->kind = STEP_SPLIT;
    moment->splits_done = index + 1;
    moment->element = made->element;
    moment->prefix = made->prefix;
    moment->elements = made->elements_after;
    moment->elements_before = index > 0 ? made[-1].elements_after : search->rounds.at[0].elements;
}

static void recall_union(const Search *search, const Round *round, size_t index, Moment *moment) {
    moment->kind = STEP_UNION;
    moment->splits_done = round->first_split + round->split_count;
    moment->elements_before = round->elements;
    moment->elements = round->elements;
    moment->state = round->first_state;
    for (size_t i = 0; i <= index; i++) {
        if (i > 0)
            next_union(search, round, &moment->state, &moment->digit);
        moment->result = automaton_next(&search->subsets.automaton, moment->state, moment->digit);
        moment->states_before = moment->states;
        moment->states = MAX(moment->states, moment->result + 1);
    }
    moment->prefix = subsets_prefix(&search->subsets, moment->state, moment->digit);
}

static Moment recall_ending(const Search *search) {
    Moment moment = search_moment(search, search->steps - 1);
    moment.kind = search->ending;
    moment.round = search->rounds.count - 1;
    moment.elements_before = moment.elements;
    moment.states_before = moment.states;
    if (moment.kind == STEP_UNFIT) {
        moment.element = search->splits.at[moment.splits_done].element;
        moment.prefix = search->splits.at[moment.splits_done].prefix;
    }
    return moment;
}

bool search_stumbled(const Search *search, Origin *arrow) {
    *arrow = (Origin){search->state, search->digit};
    return search->ending == STEP_REFUTED && search->digit < search->subsets.automaton.digit_count;
}

Moment search_moment(const Search *search, size_t step) {
    assert(step <= search->steps);
    Moment moment = {0};
    if (step == 0)
        return moment;
    if (step == search->steps && search->ending != STEP_NONE)
        return recall_ending(search);
    moment.round = search->rounds.count - 1;
    while (search->rounds.at[moment.round].steps_before >= step)
        moment.round--;
    const Round *round = &search->rounds.at[moment.round];
    const size_t index = step - round->steps_before - 1;
    if (moment.round == 0) {
        recall_start(search, step, &moment);
        return moment;
    }
    moment.states_before = round->end_state;
    moment.states = round->end_state;
    if (index < round->split_count)
        recall_split(search, round->first_split + index, &moment);
    else
        recall_union(search, round, index - round->split_count, &moment);
    return moment;
}

static size_t step_of_split_index(const Search *search, size_t index) {
    const Round *round = &search->rounds.at[search->rounds.count - 1];
    while (round->first_split > index)
        round--;
    return round->steps_before + (index - round->first_split) + 1;
}

size_t search_step_of_union(const Search *search, Id state, Digit digit) {
    if (automaton_next(&search->subsets.automaton, state, digit) == NO_ID)
        return 0;
    if (state < search->rounds.at[0].end_state)
        return MAX(digit, 1U);
    const Round *round = &search->rounds.at[search->rounds.count - 1];
    while (round->first_state > state)
        round--;
    size_t step = round->steps_before + round->split_count + 1;
    Id at = round->first_state;
    for (Digit read = 0; at != state || read != digit; step++)
        next_union(search, round, &at, &read);
    return step;
}

size_t search_step_of_element(const Search *search, Id element) {
    assert(element < elements_count(search_elements(search)));
    for (size_t i = 0; i < search->start_counts.count; i++)
        if (element < search->start_counts.at[i])
            return i + 1;
    size_t index = 0;
    while (search->splits.at[index].elements_after <= element)
        index++;
    return step_of_split_index(search, index);
}

size_t search_step_of_state(const Search *search, Id state) {
    assert(state < subsets_count(&search->subsets));
    const Origin origin = search->subsets.origins.at[state];
    return state == 0 ? 1 : search_step_of_union(search, origin.from, origin.digit);
}
