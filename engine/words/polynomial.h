/* Polynomials over the integers, and where their roots lie. No answer here is rounded. */
#ifndef ENGINE_WORDS_POLYNOMIAL_H
#define ENGINE_WORDS_POLYNOMIAL_H

#include <gmp.h>

#include "engine/words/substitution.h"

/* A cyclotomic polynomial of a higher order has a degree above MAX_LETTERS. */
enum { LARGEST_ORDER = 510 };

typedef struct {
    size_t degree;
    mpz_t of[MAX_LETTERS + 1]; /* entry i is the coefficient of x^i */
} Polynomial;

typedef struct {
    long numerator;
    unsigned long denominator;
} Fraction;

void polynomial_init(Polynomial *p);
void polynomial_clear(Polynomial *p);

/* That of the substitution's matrix. */
void polynomial_characteristic(const Substitution *phi, Polynomial *p);
/* The one whose roots are the roots of unity of just that order. False if its degree is too high.
 */
bool polynomial_cyclotomic(size_t order, Polynomial *p);
/* Divides by a monic polynomial as often as that leaves no remainder, and says how often. */
size_t polynomial_remove(Polynomial *p, const Polynomial *factor);

bool polynomial_is_palindrome(const Polynomial *p);
int polynomial_sign_at(const Polynomial *p, Fraction x);

/* How many roots lie inside the circle of the radius r·(1 + side·2^-bits), where the side is -1, 0
 * or 1. It is -1 if one lies on that circle, and for a few other circles. */
long polynomial_roots_inside(const Polynomial *p, Fraction radius, int side, size_t bits);

#endif
