/* Deciding a linear relation between values of ρ, such as a(4n + 3) = 2a(n + 1), for all n. All
 * images must have one length q. */
#ifndef ENGINE_COUNTERS_PROOF_H
#define ENGINE_COUNTERS_PROOF_H

#include "engine/counters/counter_automaton.h"

enum { LARGEST_OFFSET = 1000000000 };

/* times · a(q^power · n + offset). The offset is at most LARGEST_OFFSET either way. */
typedef struct {
    int64_t times, offset;
    size_t power;
} Term;

typedef struct {
    const Term *terms;
    size_t count;
    int64_t constant;
} Side;

typedef struct {
    Side left, right;
} Relation;

/* The caller sets up the three numbers. */
typedef struct {
    bool holds;
    size_t checked;         /* if it does: for how many n, which stand for all */
    mpz_ptr n, left, right; /* if not: the least n for which it fails */
} Proof;

/* The least n that makes no argument negative. */
int64_t relation_least_n(const Relation *relation, size_t base);
/* For all n from `from` on, which is at least that. */
Status relation_decide(Context *context, const CounterAutomaton *automaton,
                       const Relation *relation, const mpz_t from, Proof *proof);

#endif
