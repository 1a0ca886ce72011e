/* A word as people name it: tribonacci, 4-bonacci, parry(2,1,1), or its rules. */
#ifndef SRC_PARSE_WORD_H
#define SRC_PARSE_WORD_H

#include "src/base/glyphs.h"
#include "src/study/study.h"

#define DEFAULT_WORD "tribonacci"

Status parse_word(Context *context, const char *text, Word *word);
/* The same, and a new study of it. */
Status parse_study(Context *context, const char *text, Method method, bool patient, Study **study);

#endif
