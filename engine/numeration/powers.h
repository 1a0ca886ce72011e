/* Powers of the matrix M of φ. They let a long run of digits be halved, and each half be handled
 * alone. Tier t is M^(RUN·2^t). */
#ifndef ENGINE_NUMERATION_POWERS_H
#define ENGINE_NUMERATION_POWERS_H

#include "engine/numeration/numeration.h"

enum { RUN = 256 };

/* Set the word, and zero the rest. */
typedef struct {
    const Word *word;
    ARRAY(BigParikh) columns; /* entry t·m + ℓ is the vector of the image of ℓ in tier t */
} Powers;

/* Works out every tier that halving so many digits needs. */
Status powers_make(Context *context, Powers *powers, size_t count);
void powers_free(Context *context, Powers *powers);

/* The highest tier that covers fewer digits than `count`, which must be more than RUN. */
size_t powers_tier(size_t count);
static inline size_t powers_digits(size_t tier) { return (size_t)RUN << tier; }

/* Adds the vector of the image of a word, given that of the word. */
Status powers_map(Context *context, const Powers *powers, size_t tier, const BigParikh *vector,
                  BigParikh *sum);
/* Adds for each letter what its image weighs, given what the letters do. */
Status powers_weigh(Context *context, const Powers *powers, size_t tier, const BigParikh *weights,
                    BigParikh *sums);

/* One digit at a time: the vector of w becomes that of φ(w)·part. `spare` is overwritten.
 * The image of a letter ℓ runs from begins[ℓ] to begins[ℓ + 1]. */
void counts_extend(IdSpan begins, const Letter *images, Factor part, mpz_t *vector, mpz_t *spare);
/* The same for the word's own substitution. */
void big_parikh_extend(const Word *word, Factor part, BigParikh *vector, BigParikh *spare);

#endif
