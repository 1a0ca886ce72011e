/* Marking: whose each reply is, and what each answer is worth. */
#ifndef SRC_TEACH_HOMEWORK_MARKING_H
#define SRC_TEACH_HOMEWORK_MARKING_H

#include "src/study/study.h"
#include "src/teach/homework/results.h"

/* Gives each reply to its student, and notes each answer. No more replies may be added. */
Status marking_begin(Context *context, const Homework *homework, const Replies *replies,
                     Marking *marking);
Status marking_judge(Study *study, const Marking *marking);

#endif
