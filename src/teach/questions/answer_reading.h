/* From what was typed to what it means. */
#ifndef SRC_TEACH_QUESTIONS_ANSWER_READING_H
#define SRC_TEACH_QUESTIONS_ANSWER_READING_H

#include "src/teach/questions/answer.h"

/* NULL if it has been read, and otherwise how to write it. */
const char *answer_read(Context *context, const AnswerForm *form, const char *text, Answer *answer);

/* With one kind of minus and one kind of blank, and without curly quotes. */
const char *answer_plainly(const char *text);
/* The parts of the text between the characters of `breaks`, each on a line. */
const char *answer_parts(const char *text, const char *breaks);

#endif
