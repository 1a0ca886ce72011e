/* A triple's image in words: one window becomes a longer one, at each letter of the image of the
 * letter that leaves. */
#ifndef SRC_EXPLAIN_STEPS_TRIPLE_TEXT_H
#define SRC_EXPLAIN_STEPS_TRIPLE_TEXT_H

#include "src/explain/steps/parts.h"
#include "src/explain/steps/search_scene.h"

/* For a split, or for one that fails. */
Status triple_text(const SearchScene *scene, StepText *working);

#endif
