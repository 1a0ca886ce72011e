/* What a spreadsheet does to an answer that it takes for a number or a date. */
#ifndef SRC_TEACH_HOMEWORK_RESHAPING_H
#define SRC_TEACH_HOMEWORK_RESHAPING_H

#include "src/teach/questions/question.h"

/* Whether it could have made this cell out of a right answer. */
bool may_be_reshaped(Context *context, const Question *question, const char *cell);

#endif
