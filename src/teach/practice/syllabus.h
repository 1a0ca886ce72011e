/* Which kinds of practice a lesson teaches: those that its text recommends, as `:practice KIND`. */
#ifndef SRC_TEACH_PRACTICE_SYLLABUS_H
#define SRC_TEACH_PRACTICE_SYLLABUS_H

#include "src/teach/lessons/lesson.h"
#include "src/teach/records.h"

KindSet kinds_recommended(const char *text);
KindSet kinds_of_lesson(const Lesson *lesson);
/* Those of the library's lessons that are done. */
KindSet kinds_learnt(const Records *records);
/* A kind that has been learnt, and not yet practised, begins above the easiest level. */
void scores_follow_lessons(KindSet learnt, Score *scores);

#endif
