/* Rows of integers in echelon form, to tell whether one more depends on them. Only the first
 * `width` entries count for that. The rest are carried along, and so can say how it depends. */
#ifndef ENGINE_BOUNDS_BASIS_H
#define ENGINE_BOUNDS_BASIS_H

#include "engine/bounds/morphism.h"

typedef struct {
    mpz_t *entries;
    size_t pivot;
} BasisRow;

/* Set the first two, and zero the rest. */
typedef struct {
    size_t width, length;
    ARRAY(BasisRow) rows;
} Basis;

/* Takes the basis out of the row, and keeps a copy of what is left unless that is 0 over the width.
 * The row is then a positive multiple of what it was, less some of the others. */
Status basis_add(Context *context, Basis *basis, mpz_t *row, bool *is_new);
void basis_free(Context *context, Basis *basis);

#endif
