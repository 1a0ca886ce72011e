/* Questions about a walk with counters. */
#ifndef SRC_TEACH_QUESTIONS_COUNTER_KIND_H
#define SRC_TEACH_QUESTIONS_COUNTER_KIND_H

#include "src/teach/questions/question.h"

/* What ρ is after the last of these digits, for a screen that shows the rest. */
Status counter_step_question(const Study *study, Numeral digits, Question *question);

#endif
