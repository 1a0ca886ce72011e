/* Every factor up to some length, in a few stretches of the word. A prefix that holds them all can
 * be vastly longer, since it repeats itself.
 *
 * Cut the word into blocks φ^k(letter) that are at least as long as the factor. It lies across the
 * seam of two neighbours, or inside one block. That block is made of blocks φ^(k−1)(letter), so
 * again the factor crosses a seam or lies inside one; and so on, down to single letters. Where some
 * blocks stay short, k rises until the ends of all blocks repeat themselves. */
#ifndef ENGINE_WORDS_SEAMS_H
#define ENGINE_WORDS_SEAMS_H

#include "engine/words/word.h"

/* Zeroed, it is empty. It serves one word, and neighbouring lengths share its stretches. */
typedef struct {
    size_t reach;       /* the stretches hold every factor of up to so many letters */
    Interner stretches; /* what lies around the seams */
    /* Over two letters: how many 1s come before each place of the stretches, modulo 256. */
    ARRAY(uint8_t) ones;
    Ids counts; /* ρ up to the reach, if the measure counts all lengths at once */
} Seams;

/* Whether windows of this length stand a chance of fitting into the budget. */
bool seams_may_fit(const Context *context, uint64_t length);
/* Fails if the measure is not counted that far. */
Status seams_check_length(Context *context, const Word *word, uint64_t length);
/* About how much work `seams_count` would be: once for many neighbouring lengths, and for each. */
uint64_t seams_work_to_write(const Word *word, const Seams *seams, size_t length);
uint64_t seams_work_to_count(const Word *word, const Seams *seams, size_t length);
/* ρ(length), for a positive length. */
Status seams_count(Context *context, const Word *word, Seams *seams, size_t length, Id *value);
/* Adds the Parikh vector of every factor of a positive length to an empty interner. */
Status seams_vectors(Context *context, const Word *word, Seams *seams, size_t length,
                     Interner *vectors);
void seams_free(Context *context, Seams *seams);

#endif
