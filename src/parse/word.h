/* A word as people name it: tribonacci, 4-bonacci, parry(2,1,1), or its rules. */
#ifndef SRC_PARSE_WORD_H
#define SRC_PARSE_WORD_H

#include "src/base/glyphs.h"
#include "src/study/study.h"

#define DEFAULT_WORD "tribonacci"

Status parse_recipe(Context *context, const char *text, Recipe *recipe);
Status parse_word(Context *context, const char *text, Word *word);
/* The same in scratch memory, or NULL if the text is no word. */
const Word *word_called(Context *context, const char *text);
/* The same, and a new study of it. */
Status parse_study(Context *context, const char *text, Method method, bool patient, Study **study);

/* The three things that the user chooses. The last two may be empty. */
typedef struct {
    const char *word, *coding, *measure;
} WordChoice;

/* One text for all three, which parse_word takes too. It is not for people. */
const char *choice_text(WordChoice choice);
WordChoice choice_of(const char *text);
/* The word of a choice may go on, as in "thue-morse from 1 under 0->01,1->0". The last two may be
 * empty. */
typedef struct {
    const char *rules, *start, *image;
} WordParts;

WordParts word_parts(const char *word);
const char *parts_text(WordParts parts);

/* The one text of a choice for all that give this word. */
const char *word_spelled(const Word *word);

#endif
