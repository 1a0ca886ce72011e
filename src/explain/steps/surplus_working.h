/* How far the blocks of the first letter are from the letters' fair shares, level by level. */
#ifndef SRC_EXPLAIN_STEPS_SURPLUS_WORKING_H
#define SRC_EXPLAIN_STEPS_SURPLUS_WORKING_H

#include "src/explain/notation.h"

enum { SURPLUS_LEVELS = 5, MOST_SURPLUS_LETTERS = 6, SHARE_PLACES = 3, SURPLUS_PLACES = 2 };

/* The entries go by the word's own letters. */
typedef struct {
    Factor letters; /* none if they are too many to spell out */
    mpz_ptr length, counts[MOST_SURPLUS_LETTERS];
    mpz_ptr fair[MOST_SURPLUS_LETTERS], surplus[MOST_SURPLUS_LETTERS]; /* in hundredths */
} SurplusLevel;

/* It lives in scratch memory. */
typedef struct {
    mpz_ptr shares[MOST_SURPLUS_LETTERS]; /* of the whole word, in thousandths */
    SurplusLevel levels[SURPLUS_LEVELS];
    Letter widest; /* the letter whose surpluses are the largest */
} SurplusWorking;

Status surplus_working(Context *context, const Word *word, SurplusWorking *working);

#endif
