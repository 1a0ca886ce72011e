/* Finitely many n that stand for all: a linear relation between outputs holds for every n if it
 * holds for these, and otherwise it fails first at one of them. All images must have one length.
 *
 * The n are gone through in order. One is kept only if its vector (1, counters) is independent of
 * those kept with the same states, and only those that are kept get further digits. */
#ifndef ENGINE_COUNTERS_SPANNING_H
#define ENGINE_COUNTERS_SPANNING_H

#include "engine/bounds/basis.h"
#include "engine/counters/counter_automaton.h"

typedef struct {
    Id node;
    mpz_t *vector;
} KeptNumber;

/* Set the first three, and zero the rest. */
typedef struct {
    const CounterAutomaton *automaton;
    Ids offsets;  /* n + each of these is read beside n; spanning_find sorts them, and adds more */
    Numeral from; /* any smaller n is kept apart */

    Interner nodes; /* how n compares with `from`, and then a state for each offset */
    ARRAY(Basis) bases;
    ARRAY(KeptNumber) kept; /* in ascending order */
    Origins origins;
} Spanning;

Status spanning_find(Context *context, Spanning *spanning);
void spanning_free(Context *context, Spanning *spanning);

/* Whether a number that is kept is not below `from`. */
bool spanning_counts(const Spanning *spanning, size_t kept);
/* The output for such a number plus the offset, and then with more digits. */
Status spanning_output(Context *context, const Spanning *spanning, size_t kept, Id offset,
                       Numeral more, CounterPlace *spare, mpz_t value);

#endif
