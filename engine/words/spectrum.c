#include "engine/words/spectrum.h"

enum { FIRST_MARGIN_BITS = 8 };

/* `rest` gets the characteristic polynomial without its roots 0 and its roots of unity. */
static Spectrum split_off_units(const Word *word, Polynomial *rest) {
    Spectrum spectrum = {0};
    Polynomial factor;
    polynomial_init(&factor);
    polynomial_characteristic(&word->given.phi, rest);
    factor.degree = 1;
    mpz_set_ui(factor.of[1], 1);
    spectrum.zeros = polynomial_remove(rest, &factor);
    /* The degree for such an order is more than a fifth of it. */
    for (size_t order = 1; order <= MIN(5 * rest->degree, LARGEST_ORDER); order++) {
        if (polynomial_cyclotomic(order, &factor) && factor.degree < rest->degree)
            spectrum.units[order] = (uint8_t)polynomial_remove(rest, &factor);
        if (spectrum.units[order] > 0)
            spectrum.has_units = true;
    }
    polynomial_clear(&factor);
    return spectrum;
}

/* Two circles close in on the unit circle. If only one root lies outside it, the rest is
 * irreducible, by Kronecker's theorem, and can have a root on it only as a palindrome. The roots of
 * a palindrome come as z and 1/z, so at most half of them are inside. */
static Others place_others(const Polynomial *rest) {
    const Fraction one = {1, 1};
    const long others = (long)rest->degree - 1;
    for (size_t bits = FIRST_MARGIN_BITS;; bits *= 2) {
        if (polynomial_roots_inside(rest, one, -1, bits) == others)
            return OTHERS_INSIDE;
        const long within_wider = polynomial_roots_inside(rest, one, 1, bits);
        if (within_wider >= 0 && within_wider < others)
            return OTHERS_OUTSIDE;
        if (others > 1 && polynomial_is_palindrome(rest) && bits > FIRST_MARGIN_BITS)
            return OTHERS_NOT_INSIDE;
    }
}

Spectrum spectrum_of(const Word *word) {
    Polynomial rest;
    polynomial_init(&rest);
    Spectrum spectrum = split_off_units(word, &rest);
    spectrum.others = place_others(&rest);
    polynomial_clear(&rest);
    return spectrum;
}

bool spectrum_contracts(const Word *word) {
    const Spectrum spectrum = spectrum_of(word);
    return spectrum.others == OTHERS_INSIDE && !spectrum.has_units;
}

/* Halfway from one rounded modulus down to the next. No root has such a modulus, since the square
 * of a root's modulus is an algebraic integer. */
static Fraction edge_below(long modulus) {
    return (Fraction){modulus > 0 ? 2 * modulus - 1 : 0, 2UL * EIGENVALUE_SCALE};
}

static long roots_below(const Polynomial *p, long modulus) {
    long roots = polynomial_roots_inside(p, edge_below(modulus), 0, 0);
    for (size_t bits = FIRST_MARGIN_BITS; roots < 0; bits *= 2) {
        roots = polynomial_roots_inside(p, edge_below(modulus), -1, bits);
        if (roots != polynomial_roots_inside(p, edge_below(modulus), 1, bits))
            roots = -1;
    }
    return roots;
}

static Ring ring_at(const Polynomial *p, long modulus, size_t count) {
    Ring ring = {.modulus = modulus, .count = count};
    if (count > 1)
        return ring;
    const bool is_positive = polynomial_sign_at(p, edge_below(modulus)) !=
                             polynomial_sign_at(p, edge_below(modulus + 1));
    ring.sign = is_positive ? 1 : -1;
    ring.is_whole = polynomial_sign_at(p, (Fraction){ring.sign * modulus, EIGENVALUE_SCALE}) == 0;
    return ring;
}

/* A rounded modulus, and how many roots have a smaller one. */
typedef struct {
    long modulus, roots;
} Circle;

static size_t rings_between(const Polynomial *p, Circle inner, Circle outer, Ring *rings) {
    if (inner.roots == outer.roots)
        return 0;
    if (inner.modulus + 1 == outer.modulus) {
        *rings = ring_at(p, inner.modulus, (size_t)(outer.roots - inner.roots));
        return 1;
    }
    Circle middle = {.modulus = (inner.modulus + outer.modulus) / 2};
    middle.roots = roots_below(p, middle.modulus);
    const size_t larger = rings_between(p, middle, outer, rings);
    return larger + rings_between(p, inner, middle, rings + larger);
}

size_t spectrum_rings(const Word *word, Ring rings[MAX_LETTERS]) {
    Polynomial rest;
    polynomial_init(&rest);
    split_off_units(word, &rest);
    /* No eigenvalue exceeds the length of the longest image. */
    const Circle all = {(long)word->digit_count * EIGENVALUE_SCALE + 1, (long)rest.degree};
    const size_t count = rings_between(&rest, (Circle){0, 0}, all, rings);
    polynomial_clear(&rest);
    return count;
}
