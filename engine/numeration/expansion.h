/* From a number to its digits. */
#ifndef ENGINE_NUMERATION_EXPANSION_H
#define ENGINE_NUMERATION_EXPANSION_H

#include "engine/numeration/numeration.h"

/* Replaces `digits` by those of n ≥ 0, with no leading zero. */
Status numeration_digits(Context *context, const Word *word, const mpz_t n, Digits *digits);

#endif
