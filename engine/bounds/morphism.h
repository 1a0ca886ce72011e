/* A substitution on the blocks of k letters of a word; for k = 1, on its letters. The image of a
 * block is as long as that of its first letter, so positions and digits stay the same. */
#ifndef ENGINE_BOUNDS_MORPHISM_H
#define ENGINE_BOUNDS_MORPHISM_H

#include "engine/numeration/numeration.h"
#include "engine/words/classes.h"

/* Zeroed, it is empty. A Letter of its own is the number of a block. */
typedef struct {
    KBlocks blocks;
    Letter first; /* the block that begins the word */
    Ids begins;   /* of the images, and then where the last one ends */
    Letters images;
} Morphism;

typedef enum {
    AS_GIVEN, /* with the shortest images; the word need not be its fixed point */
    AS_USED   /* the power that the word's digits come from */
} Version;

/* It is to be freed also after a failure. */
Status morphism_make(Context *context, const Word *word, size_t k, Version version,
                     Morphism *morphism);
void morphism_free(Context *context, Morphism *morphism);

static inline size_t morphism_size(const Morphism *morphism) {
    return kblocks_count(&morphism->blocks);
}

static inline Factor morphism_image(const Morphism *morphism, size_t letter) {
    const Id *begin = &morphism->begins.at[letter];
    return (Factor){morphism->images.at + begin[0], begin[1] - begin[0]};
}

/* Vectors of integers of any size. The first gives zeros, or NULL. */
mpz_t *integers_new(Context *context, size_t count);
void integers_free(Context *context, mpz_t *integers, size_t count);

/* Adds `sign` times what the prefix that valid digits stand for holds of each block that is seen.
 * Reading starts at the first block. */
Status morphism_count(Context *context, const Morphism *morphism, Numeral prefix, int sign,
                      mpz_t *counts);
/* For the substitution as it is used: the same for the blocks that lie whole in a window. */
Status morphism_count_window(Context *context, const Word *word, const Morphism *morphism,
                             const mpz_t position, const mpz_t length, mpz_t *counts);

#endif
