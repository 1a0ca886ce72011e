/* The grammar of an answer that is handed in. Nobody can be asked what they meant, so it allows
 * less than is understood at the prompt. abelia-homework(5) states it. */
#ifndef SRC_TEACH_HOMEWORK_WRITTEN_H
#define SRC_TEACH_HOMEWORK_WRITTEN_H

#include "src/teach/questions/question.h"

/* It is unreadable unless the grammar takes all of it. */
Judgement judge_written(Context *context, const Question *question, const char *answer);
const char *on_one_line(const char *answer);
/* The number of runs of digits in it. */
size_t numeral_count(const char *text);

#endif
