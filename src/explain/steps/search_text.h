/* One step of the search in words: a start, a split, a union, or an ending. */
#ifndef SRC_EXPLAIN_STEPS_SEARCH_TEXT_H
#define SRC_EXPLAIN_STEPS_SEARCH_TEXT_H

#include "src/explain/steps/parts.h"
#include "src/explain/steps/search_scene.h"

/* Lists that would take more than `rows` lines are cut short. */
Status search_text(const SearchScene *scene, size_t width, size_t rows, StepText *working);

#endif
