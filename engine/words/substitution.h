/* Finite words, their Parikh vectors, and substitutions (§2). */
#ifndef ENGINE_WORDS_SUBSTITUTION_H
#define ENGINE_WORDS_SUBSTITUTION_H

#include "engine/base/array.h"

enum {
    MAX_LETTERS = 128,
    MAX_IMAGE = 64,        /* letters in one image, as a user writes it */
    MAX_ALL_IMAGES = 8192, /* letters in all images together, also of a power of φ */
};

typedef uint8_t Letter;
typedef ARRAY(Letter) Letters;

/* A borrowed finite word. */
typedef struct {
    const Letter *at;
    size_t count;
} Factor;

/* A Parikh vector, or a difference of two. Entries past the alphabet are 0. */
typedef struct {
    int32_t of[MAX_LETTERS];
} Parikh;

typedef struct {
    size_t letter_count;
    Id begin[MAX_LETTERS + 1]; /* φ(ℓ) runs from begin[ℓ] to begin[ℓ + 1] */
    Letter letters[MAX_ALL_IMAGES];
} Substitution;

static inline Factor letters_factor(const Letters *word) { return (Factor){word->at, word->count}; }

static inline Factor factor_part(Factor factor, size_t from, size_t to) {
    return (Factor){factor.at + from, to - from};
}

static inline Factor substitution_image(const Substitution *phi, size_t letter) {
    return (Factor){phi->letters + phi->begin[letter],
                    (size_t)(phi->begin[letter + 1] - phi->begin[letter])};
}

/* The factor must not point into the word. */
Status letters_append(Context *context, Letters *word, Factor factor);
/* Shorter first, then alphabetically. */
int factor_compare(Factor left, Factor right);

Parikh parikh_of(Factor factor);
/* Adds `times` times the factor's vector. */
void parikh_add(Parikh *vector, Factor factor, int32_t times);
bool parikh_equal(const Parikh *left, const Parikh *right);

/* Gives the next letter its image. False if there is no room. */
bool substitution_define(Substitution *phi, Factor image);
/* Turns a morphism h into h∘φ. False if there is no room, and then h stays as it was. */
bool substitution_compose(Substitution *h, const Substitution *phi);
size_t substitution_length(const Substitution *phi, Factor factor);
/* Appends φ(factor). */
Status substitution_apply(Context *context, const Substitution *phi, Factor factor, Letters *image);
/* Replaces the word by its image under φ^power. */
Status substitution_iterate(Context *context, const Substitution *phi, size_t power, Letters *word);
/* The vector of φ(w), given that of w. */
Parikh substitution_map(const Substitution *phi, const Parikh *vector);

#endif
