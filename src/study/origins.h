/* The numbers that digits and states stand for, in scratch memory. */
#ifndef SRC_STUDY_ORIGINS_H
#define SRC_STUDY_ORIGINS_H

#include "src/base/scratch.h"
#include "src/study/study.h"

/* The number that readable digits stand for. */
Status number_of(const Study *study, Numeral numeral, mpz_ptr *n);
/* The first digits that led to a state, and the number that they stand for. */
Status origin_of(const Study *study, const Origins *origins, Id state, Numeral *digits, mpz_ptr *n);

#endif
