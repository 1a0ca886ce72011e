/* Setting homework: who gets which exercises. */
#ifndef SRC_TEACH_HOMEWORK_SETTING_H
#define SRC_TEACH_HOMEWORK_SETTING_H

#include "src/study/study.h"
#include "src/teach/homework/homework.h"

/* As the lecturer typed them; NULL where they did not. */
typedef struct {
    const char *kinds, *count, *secret;
} Wishes;

/* For new homework on the study's word, as yet without students. */
Status setting_begin(Study *study, const Wishes *wishes, Homework *homework);
/* Fails if homework that exists is not as they wish. */
Status setting_check(Context *context, const Wishes *wishes, const Homework *homework);
/* Adds those of the roster who have no sheet yet, and draws their exercises. A sheet depends only
 * on the secret, the settings and the student's id. Those who have one keep it, and some may gain
 * an identifier. */
Status setting_add(Study *study, Homework *homework, const Roster *roster, size_t *better_known);

/* On the homework's own word. It lasts as long as the scratch memory. */
Status homework_study(Context *context, const Homework *homework, Study **study);

#endif
