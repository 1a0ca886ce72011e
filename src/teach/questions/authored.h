/* Questions whose answer a lesson's author has typed. */
#ifndef SRC_TEACH_QUESTIONS_AUTHORED_H
#define SRC_TEACH_QUESTIONS_AUTHORED_H

#include "src/teach/questions/question.h"

/* The text is left to the caller. The type is number, vector, word, set or cuts. */
Status question_typed(Context *context, const char *type, const char *answer, Question *question);

#endif
