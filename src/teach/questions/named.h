/* Questions that the engine answers, named by a short text such as "image 1 01/10". */
#ifndef SRC_TEACH_QUESTIONS_NAMED_H
#define SRC_TEACH_QUESTIONS_NAMED_H

#include "src/teach/questions/question.h"

enum { MOST_GIVEN_LINES = 8 };

/* Fails, with the cause, unless the word is plain. `what` needs that, as in "the kind balance". */
Status questions_need_plain(Context *context, const Word *word, const char *what);

/* It may take the study's search on. The status is STATUS_LIMIT if the question would be too big
 * to do by hand. */
Status question_named(Study *study, const char *name, Question *question);

#endif
