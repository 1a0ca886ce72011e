/* ρ(n) over a range, in cells or as a figure. */
#ifndef SRC_PICTURES_RHO_PLOT_H
#define SRC_PICTURES_RHO_PLOT_H

#include "src/pictures/plotting.h"
#include "src/pictures/sample.h"

/* A box that is too low has several values share a row, which is then labelled with all of them. */
Id rho_values_per_row(Box box, const Sample *sample, const Sample *other);
/* `other` is the same range for a second word, or NULL. The cursor is a place in the sample, or
 * SIZE_MAX. */
void rho_draw(Box box, const Sample *sample, const Sample *other, const mpz_t from, size_t cursor);

/* The shape of a mark says whose value it is, and its colour which value. */
enum { OF_FIRST_WORD = 1, OF_SECOND_WORD = 2, OF_BOTH_WORDS = OF_FIRST_WORD | OF_SECOND_WORD };
const char *rho_mark(unsigned words);

Plotter plot_rho;

#endif
