/* Recurrences that hold for all n ≥ 0, and determine ρ. All images must have one length q.
 *
 * The sequences a(q^e·n + r) are taken in the order of e and then r. One that depends on 1 and
 * those before it gives a recurrence. Any other is kept, and is split by one more digit. */
#ifndef ENGINE_COUNTERS_RECURRENCES_H
#define ENGINE_COUNTERS_RECURRENCES_H

#include "engine/counters/counter_automaton.h"

/* a(step · n + offset) */
typedef struct {
    uint64_t step, offset;
} Subsequence;

/* The first coefficient, which is positive, times the subsequence equals the second, plus the
 * others times the first `count` that are kept. They have no common divisor. */
typedef struct {
    Subsequence left;
    size_t count;
    mpz_t *coefficients;
} Recurrence;

/* Zeroed, it is empty. */
typedef struct {
    ARRAY(Subsequence) kept; /* their values at n = 0 are the initial ones */
    ARRAY(Recurrence) all;
    size_t rank; /* the dimension of the space that all the subsequences span */
} Recurrences;

/* They are to be freed also after a failure. */
Status recurrences_find(Context *context, const CounterAutomaton *automaton,
                        Recurrences *recurrences);
void recurrences_free(Context *context, Recurrences *recurrences);

#endif
