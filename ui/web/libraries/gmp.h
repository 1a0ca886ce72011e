/* GMP for the page: its own small version, and what abelia needs beyond that. */
#ifndef UI_WEB_LIBRARIES_GMP_H
#define UI_WEB_LIBRARIES_GMP_H

#include <limits.h>
#include <mini-gmp.h>

#define GMP_NUMB_MAX (~(mp_limb_t)0)

/* Each takes a list that ends with NULL. */
void mpz_inits(mpz_ptr first, ...);
void mpz_clears(mpz_ptr first, ...);

#endif
