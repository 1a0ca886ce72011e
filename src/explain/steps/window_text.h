/* The sliding window in words. */
#ifndef SRC_EXPLAIN_STEPS_WINDOW_TEXT_H
#define SRC_EXPLAIN_STEPS_WINDOW_TEXT_H

#include "src/explain/class_text.h"

/* The class of the window at a position, and its number. */
Class window_class(const Word *word, const WindowScan *scan, size_t position);
Id window_vector_at(const Word *word, const WindowScan *scan, size_t position);
/* How many classes have been seen by that position. */
size_t window_seen_by(const WindowScan *scan, size_t position);
/* The number of the seen block that starts there. */
Id window_block_at(const WindowScan *scan, size_t position);

const char *window_letters(const Word *word, const WindowScan *scan, size_t position);
/* What the window counts as. While that is asked for, it tells of the one before. */
const char *window_line(const Word *word, const WindowScan *scan, size_t position, bool is_asked);
const char *window_step_sentence(const Word *word, const WindowScan *scan, size_t position);
/* The same without a word of the list of classes, which may not be on show. */
const char *window_move_sentence(const Word *word, const WindowScan *scan, size_t position);
/* Why the text holds every factor. */
const char *window_proof(const Word *word, const WindowScan *scan);

const char *window_class_text(const Word *word, const WindowScan *scan, Id id);
/* For a list of classes that is so wide: the first factor of one; and its cells, parted by tabs, or
 * for NO_ID the heading. */
const char *window_example(const Word *word, const WindowScan *scan, Id id, int width);
const char *window_cells(const Word *word, const WindowScan *scan, Id id, int width);

#endif
