/* A word as people name it: tribonacci, 4-bonacci, parry(2,1,1), or its rules. */
#ifndef SRC_PARSE_WORD_H
#define SRC_PARSE_WORD_H

#include "src/base/glyphs.h"

#define DEFAULT_WORD "tribonacci"

Status parse_word(Context *context, const char *text, Word *word);
/* The names that are known, for completion; NULL after the last. */
const char *word_name_at(size_t index);
/* "Tribonacci"; or the rules, if the word has no name. */
const char *word_title(const Word *word);

#endif
