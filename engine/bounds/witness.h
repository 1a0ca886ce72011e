/* The balance of each letter or block that is seen, with two windows that show it. */
#ifndef ENGINE_BOUNDS_WITNESS_H
#define ENGINE_BOUNDS_WITNESS_H

#include "engine/bounds/morphism.h"

typedef struct {
    int32_t bound;
    mpz_t length;      /* in letters */
    mpz_t more, fewer; /* the numbers of letters before the two windows */
} WindowPair;

/* Zeroed, it is empty. */
typedef struct {
    Morphism morphism; /* as it is used; its blocks that are seen are the ones meant */
    ARRAY(WindowPair) of;
    int32_t bound;
} Witnesses;

/* Each begins with the bound 0, which any window shows. It is to be freed also after a failure. */
Status witnesses_begin(Context *context, const Word *word, Witnesses *witnesses);
void witnesses_free(Context *context, Witnesses *witnesses);

/* How often a block that is seen lies whole in a window, from the vectors of two prefixes alone. */
Status witnesses_count(Context *context, const Word *word, const Witnesses *witnesses, size_t seen,
                       const mpz_t position, const mpz_t length, mpz_t count);
/* Takes two windows, in either order, after counting that they differ by the bound. */
Status witnesses_set(Context *context, const Word *word, Witnesses *witnesses, size_t seen,
                     int32_t bound, const mpz_t length, const mpz_t one, const mpz_t other);

#endif
