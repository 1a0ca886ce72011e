/* The Parikh vectors of one length, in cells or as a figure. */
#ifndef SRC_PICTURES_LATTICE_H
#define SRC_PICTURES_LATTICE_H

#include "src/pictures/plotting.h"
#include "src/study/study.h"

/* A site has `across` and `up` both even or both odd. */
typedef struct {
    int across, up;
} Site;

/* Of a relative vector, for a word of up to three letters. */
Site lattice_site(const Word *word, const Parikh *vector);

/* It lives in scratch memory. */
typedef struct {
    const Word *word;
    const char *title;
    mpz_srcptr n;
    const BigParikh *prefix;
    const Parikh *vectors; /* relative, and of the letters that are seen */
    size_t count;
} Lattice;

Status lattice_make(Study *study, const mpz_t n, Lattice *lattice);
/* The same from vectors that are at hand. */
Status lattice_of(const Study *study, const mpz_t n, const Parikh *vectors, size_t count,
                  Lattice *lattice);
/* Fails with the reason if the vectors do not lie in a plane. */
Status lattice_check(Context *context, const Word *word);
void lattice_draw(Box box, const Lattice *lattice);
Plotter plot_lattice;

#endif
