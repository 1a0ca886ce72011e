/* Abelian complexity from its definition (§2): a window slides along the word, far enough to have
 * seen every factor of its length. */
#ifndef ENGINE_WORDS_WINDOW_SCAN_H
#define ENGINE_WORDS_WINDOW_SCAN_H

#include "engine/words/word.h"

/* The text is φ^power(w), where w is the shortest prefix that holds every factor of two letters,
 * and every φ^power(letter) is at least as long as the window. So any factor of that length lies
 * in the image of two letters, and hence in the text. */
typedef struct {
    size_t length; /* of the window */
    size_t seed_length, power;
    Letters text;
    Interner vectors; /* the windows' Parikh vectors, in the order in which they come */
    Ids first_seen;   /* where each of them comes first */
} Slide;

/* A slide that was run before is reused. */
Status slide_run(Context *context, const Word *word, size_t length, Slide *slide);
/* The same, but it fails if the text has more than `most` letters. */
Status slide_run_within(Context *context, const Word *word, size_t length, size_t most,
                        Slide *slide);
/* The text is just the first `letters` letters, with no seed or power. It may miss vectors. */
Status slide_run_on_prefix(Context *context, const Word *word, size_t length, size_t letters,
                           Slide *slide);
void slide_free(Context *context, Slide *slide);

/* Adds the Parikh vector of each window of these texts, none of which is shorter than it. */
Status window_vectors(Context *context, const Word *word, const Interner *texts, size_t length,
                      Interner *vectors);

static inline size_t slide_complexity(const Slide *slide) { return slide->first_seen.count; }
static inline size_t slide_last(const Slide *slide) { return slide->text.count - slide->length; }

static inline Factor slide_window(const Slide *slide, size_t position) {
    return (Factor){slide->text.at + position, slide->length};
}

#endif
