/* Whether the counts in the windows of a word stay within a bounded distance of each other. That
 * is so just if the complexity is bounded, and the search closes (Adamczewski 2003). Integers
 * decide it; docs/methods.md has the steps. */
#ifndef ENGINE_BOUNDS_GROWTH_H
#define ENGINE_BOUNDS_GROWTH_H

#include "engine/words/spectrum.h"

typedef enum {
    GROWTH_CONTRACTS, /* bounded: all other eigenvalues lie inside the unit circle */
    GROWTH_CANCELS,   /* bounded: some are roots of unity, but nothing adds up along them */
    GROWTH_EXPANDS,   /* a second eigenvalue is not inside the circle, and no root of unity */
    GROWTH_SHEARS,    /* a root of unity has a Jordan block */
    GROWTH_DRIFTS,    /* a cycle of digits adds something along a root of unity */
    GROWTH_UNKNOWN    /* the word has no search, and its matrix decides nothing */
} GrowthKind;

typedef struct {
    GrowthKind kind;
    size_t order;   /* of the root of unity that is to blame */
    bool of_blocks; /* the letters alone would give another kind */
    Spectrum spectrum;
} Growth;

/* Of the letters of the substitution, or of its blocks if the measure counts those. */
Status growth_find(Context *context, const Word *word, Growth *growth);

/* The growth of the letters alone. Where roots of unity decide it, each letter gets a score, which
 * the power `order` of the given substitution keeps: one that drifts, if any does. */
Status growth_scores(Context *context, const Word *word, Growth *growth, mpz_t *scores);

static inline bool growth_is_bounded(const Growth *growth) {
    return growth->kind == GROWTH_CONTRACTS || growth->kind == GROWTH_CANCELS;
}

typedef enum { RHO_BOUNDED, RHO_UNBOUNDED, RHO_UNDECIDED } Boundedness;

/* What that says of the word as it is seen and measured. Sums and merged letters may hide growth.
 */
Boundedness growth_verdict(const Word *word, const Growth *growth);

#endif
