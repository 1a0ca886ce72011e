/* Abelian complexity from its definition (§2): a window slides along the word, far enough to have
 * seen every factor of its length. */
#ifndef ENGINE_WORDS_WINDOW_SCAN_H
#define ENGINE_WORDS_WINDOW_SCAN_H

#include "engine/words/classes.h"

/* The text is φ^power(w), where w is the shortest prefix that holds every factor of two letters,
 * and every φ^power(letter) is at least as long as the window. So any factor of that length lies
 * in the image of two letters, and hence in the text. */
typedef struct {
    size_t length; /* of the window */
    size_t seed_length, power;
    Letters text;
    Interner vectors; /* the windows' classes, in the order in which they come */
    Ids first_seen;   /* where each of them comes first */
    KBlocks blocks;   /* if the measure counts them */
} WindowScan;

/* A scan that was run before is reused. */
Status scan_run(Context *context, const Word *word, size_t length, WindowScan *scan);
/* The same, but it fails if the text has more than `most` letters. */
Status scan_run_within(Context *context, const Word *word, size_t length, size_t most,
                       WindowScan *scan);
typedef struct {
    size_t classes, least, most; /* the last two are letters */
} PrefixGoal;
/* The text is a prefix with so many classes, if one is short enough. It has no seed or power. */
Status scan_run_on_prefix(Context *context, const Word *word, size_t length, PrefixGoal goal,
                          WindowScan *scan);
void scan_free(Context *context, WindowScan *scan);

/* Adds the class of each window of these texts, none of which is shorter than it. */
Status window_vectors(Context *context, const Word *word, const Interner *texts, size_t length,
                      Interner *vectors);

static inline size_t scan_complexity(const WindowScan *scan) { return scan->first_seen.count; }
static inline size_t scan_last(const WindowScan *scan) { return scan->text.count - scan->length; }

static inline Factor scan_window(const WindowScan *scan, size_t position) {
    return (Factor){scan->text.at + position, scan->length};
}

#endif
