/* A walk in words. */
#ifndef SRC_EXPLAIN_STEPS_WALK_TEXT_H
#define SRC_EXPLAIN_STEPS_WALK_TEXT_H

#include "src/explain/notation.h"
#include "src/study/walk.h"

/* Whether a digit counts by its place alone, whatever digits came before it. */
bool walk_has_weights(const Walk *walk);
/* "δ(4,1) = 10.", for the latest digit. */
const char *walk_transition_text(const Walk *walk);
/* "0 → Z15, 1 → Z20" */
const char *walk_row_text(const Walk *walk, Id state);
/* What the latest digit has done. */
Status walk_sentence(const Walk *walk, const char **sentence);

#endif
