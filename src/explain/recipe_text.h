/* A word as its user gave it. All of these can be read back. */
#ifndef SRC_EXPLAIN_RECIPE_TEXT_H
#define SRC_EXPLAIN_RECIPE_TEXT_H

#include "src/explain/notation.h"

#define BEFORE_START " from "
#define BEFORE_IMAGE " under "

/* 0->01,1->02,2->0 */
const char *rules_text(const Rules *rules);
/* What each letter is seen as, in sorted order: 1,1,0,0. Empty without a coding. */
const char *coding_text(const Recipe *recipe);
/* Each is empty if the recipe has none, and otherwise begins with the word for it. */
const char *start_text(const Recipe *recipe);
const char *image_text(const Recipe *recipe);
/* The rules, the start and the image. */
const char *recipe_text(const Recipe *recipe);

#endif
