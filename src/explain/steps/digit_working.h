/* How the digits of n come about: what each of them takes off. */
#ifndef SRC_EXPLAIN_STEPS_DIGIT_WORKING_H
#define SRC_EXPLAIN_STEPS_DIGIT_WORKING_H

#include "src/base/text.h"
#include "src/study/study.h"

/* Where a digit stands. */
typedef struct {
    Letter letter; /* at which it is read */
    size_t level;  /* the number of places to its right */
} DigitPlace;

typedef struct {
    DigitPlace place;
    Digit digit;
    mpz_ptr weight; /* of its place, for greedy digits */
    mpz_ptr before, taken, after;
} DigitStep;

DigitPlace digit_place(const Word *word, Numeral numeral, size_t position);
/* The steps for `count` digits from position `first` on, in scratch memory. */
Status digit_steps(const Study *study, Numeral numeral, size_t first, size_t count,
                   DigitStep **steps);
/* The length of φ^level(factor), in scratch memory. */
Status length_at_level(const Study *study, Factor factor, size_t level, mpz_ptr *length);

/* Above this level every length is taken to be too long to write out. */
enum { HIGHEST_WRITTEN_LEVEL = 200 };
/* These are NULL if the length has too many digits to show. */
const char *short_number(const mpz_t length);
const char *short_length(const Study *study, Factor factor, size_t level);

#endif
