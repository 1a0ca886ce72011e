/* The vectors that ρ counts at one length. */
#ifndef SRC_STUDY_VECTORS_H
#define SRC_STUDY_VECTORS_H

#include "src/study/study.h"

/* The Parikh vectors of length n, less that of the prefix, in scratch memory. They count the
 * letters that are seen, in their sorted order. It fails unless the measure is the abelian one. */
Status relative_vectors_of(Study *study, const mpz_t n, Numeral digits, Parikh **vectors,
                           size_t *count);

#endif
