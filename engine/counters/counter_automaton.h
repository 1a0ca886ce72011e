/* An automaton that carries a few integers, for a ρ that is unbounded. They start at 0, and are
 * never negative. Each arrow sets every counter to a factor times its source, plus an addend. The
 * output is the state's own, plus its rate times counter 0. */
#ifndef ENGINE_COUNTERS_COUNTER_AUTOMATON_H
#define ENGINE_COUNTERS_COUNTER_AUTOMATON_H

#include "engine/automata/automaton.h"

enum { MOST_COUNTERS = 12 };

/* The source of a counter is the next one, and that of the last is `loop`. Only the addends depend
 * on the arrow. */
typedef struct {
    size_t count, loop;
    int32_t factors[MOST_COUNTERS];
} CounterChain;

typedef ARRAY(int32_t) Addends;

/* With no counters it is its graph, and the rest is not looked at. */
typedef struct {
    Automaton graph;
    CounterChain chain;
    Ids rates;
    Addends addends; /* for each state, digit and counter */
} CounterAutomaton;

static inline size_t chain_source(const CounterChain *chain, size_t counter) {
    return counter + 1 < chain->count ? counter + 1 : chain->loop;
}

/* Whether there is one counter, to which the arrows only add. */
static inline bool chain_only_adds(const CounterChain *chain) {
    return chain->count == 1 && chain->factors[0] == 1;
}

/* The product of the factors from the first counter up to the end. It is capped at 2^62. */
int64_t chain_product(const CounterChain *chain, size_t first, size_t end);

static inline int32_t *counters_addends(const CounterAutomaton *automaton, Id state, size_t digit) {
    return automaton->addends.at +
           (state * automaton->graph.digit_count + digit) * automaton->chain.count;
}

/* Adds a state with no transitions, whose addends are 0. */
Status counters_add_state(Context *context, CounterAutomaton *automaton, Id output, Id rate);
void counters_free(Context *context, CounterAutomaton *automaton);
/* Moore's merging, where the addends count as a part of their state's output. `minimal` must be
 * empty, and is to be freed also after a failure. */
Status counters_minimise(Context *context, const CounterAutomaton *automaton,
                         CounterAutomaton *minimal);

/* A state with the values of its counters. */
typedef struct {
    Id state;
    mpz_t of[MOST_COUNTERS], spare;
} CounterPlace;

/* It begins as the start. */
void place_init(CounterPlace *place);
void place_clear(CounterPlace *place);
/* `values` may be NULL, for zeros. */
void place_set(const CounterAutomaton *automaton, CounterPlace *place, Id state, mpz_t *values);
/* The digits must be allowed. */
void place_step(const CounterAutomaton *automaton, CounterPlace *place, Digit digit);
Status place_read(Context *context, const CounterAutomaton *automaton, CounterPlace *place,
                  Numeral numeral);
void place_output(const CounterAutomaton *automaton, const CounterPlace *place, mpz_t value);

/* The output after digits that are allowed from the start. */
Status counters_value(Context *context, const CounterAutomaton *automaton, Numeral numeral,
                      mpz_t value);

#endif
