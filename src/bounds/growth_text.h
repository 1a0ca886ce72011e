/* Why a word is bounded or not, with the eigenvalues. */
#ifndef SRC_BOUNDS_GROWTH_TEXT_H
#define SRC_BOUNDS_GROWTH_TEXT_H

#include "src/base/text.h"
#include "src/study/study.h"

/* 1.839, a pair of modulus 0.737. Each figure is rounded correctly. */
const char *eigenvalues_text(const Word *word, const Spectrum *spectrum);
/* "ρ is bounded.", "ρ is unbounded, so …" or that nothing is decided. */
const char *verdict_text(const Study *study);
/* In a few words, where nothing is decided. */
const char *undecided_reason(const Study *study);
/* The eigenvalues, and what follows from them; empty if nothing is decided. */
const char *growth_reason(const Study *study);

#endif
