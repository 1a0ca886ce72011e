/* The letters that are seen, in a form that the notation for a word's own letters can write. */
#ifndef SRC_EXPLAIN_MEASURES_SEEN_ALPHABET_H
#define SRC_EXPLAIN_MEASURES_SEEN_ALPHABET_H

#include "src/explain/notation.h"

/* Without a coding it is the word itself. Otherwise it has the coding's letters and no images, so
 * it serves only to name letters and to write vectors. It lives in scratch memory. */
const Word *seen_alphabet(const Word *word);
/* These two give their results in the letters of that alphabet. */
Factor seen_factor(const Word *word, Factor factor);
const BigParikh *seen_big_vector(const Word *word, const BigParikh *vector);

#endif
