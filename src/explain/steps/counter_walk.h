/* A walk through an automaton with counters, digit by digit. */
#ifndef SRC_EXPLAIN_STEPS_COUNTER_WALK_H
#define SRC_EXPLAIN_STEPS_COUNTER_WALK_H

#include "engine/counters/counter_automaton.h"

/* How things stand after some digits. It lives in scratch memory. */
typedef struct {
    Id state;
    mpz_ptr counters[MOST_COUNTERS], value;
} CounterStand;

/* One for each number of digits from `first` on, up to all of them. */
Status counter_stands(Context *context, const CounterAutomaton *automaton, Numeral digits,
                      size_t first, CounterStand **stands);
/* "q1, +1", for a table of states. */
const char *arrow_cell(const char *state, const CounterChain *chain, const int32_t *addends);
/* The same for an arrow of the automaton; empty if its digit is not allowed. */
const char *counter_cell(const CounterAutomaton *automaton, Origin arrow);

#endif
