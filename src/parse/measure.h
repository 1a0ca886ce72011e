/* Reading a coding and a measure, and putting them on a word. */
#ifndef SRC_PARSE_MEASURE_H
#define SRC_PARSE_MEASURE_H

#include "engine/words/word.h"
#include "src/base/glyphs.h"

/* 1100, 0,1,3 or a->1,b->0. It renames the letters that are seen so far. */
Status parse_coding(Context *context, const char *text, Recipe *recipe);
/* Progress that 1.0 saved may have a long name without its brackets. This puts them in. */
const char *coding_as_stored(const char *text);
/* abelian, additive, 2-abelian, … The coding must be in place. */
Status parse_measure(Context *context, const char *text, Word *word);

#endif
