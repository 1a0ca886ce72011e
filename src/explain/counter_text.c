#include "src/explain/counter_text.h"

#include <math.h>

#include "engine/search/gauges.h"
#include "engine/search/strips.h"
#include "src/base/text.h"

const char *counter_name(size_t counter) {
    static const char NAMES[] = "xyzuvwrstijk";
    _Static_assert(sizeof NAMES > MOST_COUNTERS, "each has a name");
    return substring(NAMES + counter, 1);
}

const char *counter_names(const CounterChain *chain) {
    Text names = text_new();
    for (size_t counter = 0; counter < chain->count; counter++)
        text_join(&names, ", ", counter_name(counter));
    return names.at;
}

const char *signed_text(int64_t number) { return fmt("%+lld", (long long)number); }

static const char *multiple_text(int64_t times, size_t counter) {
    return times == 1 ? counter_name(counter)
                      : fmt("%lld%s", (long long)times, counter_name(counter));
}

const char *update_formula(const CounterChain *chain, const int32_t *addends) {
    Text text = text_new();
    for (size_t counter = 0; counter < chain->count; counter++)
        text_join(&text, ", ",
                  chain->factors[counter] == 0
                      ? fmt("%d", addends[counter])
                      : fmt("%s%s",
                            multiple_text(chain->factors[counter], chain_source(chain, counter)),
                            addends[counter] ? signed_text(addends[counter]) : ""));
    return text.at;
}

const char *update_text(const CounterChain *chain, const int32_t *addends) {
    return chain_only_adds(chain) ? signed_text(addends[0]) : update_formula(chain, addends);
}

const char *update_label(const CounterChain *chain, const int32_t *addends) {
    return chain_only_adds(chain) && addends[0] == 0 ? "" : update_text(chain, addends);
}

const char *with_update(const char *text, const CounterAutomaton *counters, Id state,
                        size_t digit) {
    if (!counters || counters->chain.count == 0)
        return text;
    const char *label = update_label(&counters->chain, counters_addends(counters, state, digit));
    return *label ? fmt("%s (%s)", text, label) : text;
}

const char *output_text(const CounterAutomaton *counters, Id state) {
    const Id rate = counters->chain.count > 0 ? counters->rates.at[state] : 0;
    const Id own = counters->graph.output.at[state];
    return rate > 0 ? fmt("%u+%s", own, multiple_text(rate, 0)) : fmt("%u", own);
}

bool has_one_output(const CounterAutomaton *counters) {
    for (Id state = 1; state < automaton_size(&counters->graph); state++)
        if (counters->graph.output.at[state] != counters->graph.output.at[0] ||
            counters->rates.at[state] != counters->rates.at[0])
            return false;
    return true;
}

bool sums_to_rho(const CounterAutomaton *counters) {
    return chain_only_adds(&counters->chain) && has_one_output(counters);
}

const char *counters_key(const CounterAutomaton *counters) {
    const CounterChain *chain = &counters->chain;
    if (sums_to_rho(counters))
        return "ρ(n) is 1 plus all that the arrows add, in brackets.";
    const char *output = has_one_output(counters)
                             ? fmt("At the end ρ(n) = %s.", output_text(counters, 0))
                             : "The last state says how ρ(n) follows.";
    if (chain_only_adds(chain))
        return fmt("The counter x starts at 0, and an arrow adds what is in brackets. %s", output);
    return fmt("The counter%s %s start%s at 0, and an arrow has the new value%s in brackets. %s",
               chain->count > 1 ? "s" : "", counter_names(chain), chain->count > 1 ? "" : "s",
               chain->count > 1 ? "s" : "", output);
}

const char *gain_per_digit(const Gain *gain) {
    return gain->digits == 1 ? fmt("%lld", (long long)gain->amount)
                             : fmt("%lld/%lld", (long long)gain->amount, (long long)gain->digits);
}

double gain_exponent(const Study *study) {
    const Gain *gain = &study->settlement.gain;
    return log((double)gain->amount) / (double)gain->digits / log((double)study->word.digit_count);
}

const char *gain_text(const Study *study) {
    const Gain *gain = &study->settlement.gain;
    const char *every = gain->digits == 1 ? "digit" : counted((size_t)gain->digits, "digit");
    if (gain->kind == GAIN_LOGARITHMIC)
        return fmt("like log n: its records rise by %lld with every %s", (long long)gain->amount,
                   every);
    return fmt("like n^%.4g: its records grow %lld-fold with every %s", gain_exponent(study),
               (long long)gain->amount, every);
}

const char *settling_name(const Elements *elements) {
    return elements_are_gauges(elements) ? "extremes" : "strips";
}

const char *settling_choice(const Elements *elements) {
    if (elements_are_gauges(elements))
        return fmt("K = %d", gauges_lag(elements));
    return fmt("fringe %zu and period %zu", strips_plan(elements)->fringe,
               strips_plan(elements)->period);
}
