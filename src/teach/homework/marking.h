/* Marking: whose each reply is, and what each answer is worth. */
#ifndef SRC_TEACH_HOMEWORK_MARKING_H
#define SRC_TEACH_HOMEWORK_MARKING_H

#include "src/study/study.h"
#include "src/teach/homework/results.h"

/* Gives each reply to its student, and notes each answer. No more replies may be added. */
Status marking_begin(Context *context, const Homework *homework, const Replies *replies,
                     Marking *marking);
Status marking_judge(Study *study, const Marking *marking);
/* Notes rulings such as "ada:q3=right,bo=wrong" in the homework, on the answers as they have been
 * judged. Judging again then follows them. */
Status marking_rule(Context *context, const Marking *marking, const char *rulings);

#endif
