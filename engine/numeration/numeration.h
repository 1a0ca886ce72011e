/* The digits of n (§2). They are Dumont and Thomas's, which are greedy under Parry's condition.
 * Reading starts at the first letter of the word. At the letter ℓ a digit d < |φ(ℓ)| stands for
 * the first d letters of φ(ℓ), and reading goes on at the letter φ(ℓ)[d]. */
#ifndef ENGINE_NUMERATION_NUMERATION_H
#define ENGINE_NUMERATION_NUMERATION_H

#include <gmp.h>

#include "engine/words/word.h"

typedef uint16_t Digit;
typedef ARRAY(Digit) Digits;

/* Borrowed digits, the most significant first. */
typedef struct {
    const Digit *at;
    size_t count;
} Numeral;

/* A Parikh vector of any size. */
typedef struct {
    mpz_t of[MAX_LETTERS];
} BigParikh;

static inline Numeral digits_numeral(const Digits *digits) {
    return (Numeral){digits->at, digits->count};
}

static inline Numeral numeral_head(Numeral numeral, size_t count) {
    return (Numeral){numeral.at, count};
}

Status digits_append(Context *context, Digits *digits, Numeral more);
void digits_reverse(Digits *digits, size_t from);
void big_parikh_init(BigParikh *vector);
void big_parikh_clear(BigParikh *vector);

/* How many leading digits form a valid representation, and the letter reached after them. */
size_t numeration_valid(const Word *word, Numeral numeral, Letter *letter);
bool numeration_is_valid(const Word *word, Numeral numeral);
/* Whether the digits stand for a number. For an m-bonacci word every binary string does. */
bool numeration_readable(const Word *word, Numeral numeral);

/* A letter whose image starts with what the next readable digit stands for. */
static inline Letter numeration_letter_after(const Word *word, Letter letter, Digit digit) {
    return word->kind == WORD_BONACCI ? letter : word_image(word, letter).at[digit];
}

#endif
