/* From digits to the prefix that they stand for, and to its length. */
#ifndef ENGINE_NUMERATION_PREFIX_H
#define ENGINE_NUMERATION_PREFIX_H

#include "engine/numeration/numeration.h"

/* The vector of the first n letters of the word, for readable digits. */
Status numeration_prefix(Context *context, const Word *word, Numeral numeral, BigParikh *prefix);
Status numeration_value(Context *context, const Word *word, Numeral numeral, mpz_t n);
/* The length of φ^level(factor). For the first letter of a Parry word, it is the weight U. */
Status numeration_weight(Context *context, const Word *word, Factor factor, size_t level,
                         mpz_t weight);

#endif
