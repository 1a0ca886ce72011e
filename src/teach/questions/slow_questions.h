/* What can be predicted about one part of a step. */
#ifndef SRC_TEACH_QUESTIONS_SLOW_QUESTIONS_H
#define SRC_TEACH_QUESTIONS_SLOW_QUESTIONS_H

#include "src/slow/slow_step.h"
#include "src/teach/questions/question.h"

/* It leaves the question alone if the part has none. The step must last as long as the question. */
Status slow_question(const SlowStep *step, Part part, Question *question);

#endif
