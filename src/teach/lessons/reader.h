/* Reading a lesson's file, in either format. */
#ifndef SRC_TEACH_LESSONS_READER_H
#define SRC_TEACH_LESSONS_READER_H

#include "src/teach/lessons/lesson.h"

/* A faulty line is noted in the lesson and passed over. It fails only if it cannot read on. The
 * lesson is to be freed also after a failure. */
Status lesson_parse(Input *input, Lesson *lesson);
/* The same lesson in scratch memory, line for line, but with nothing in its comments, and nothing
 * in its notes for the speaker unless they are wanted. */
Status lesson_for_students(Input *input, bool with_notes, const char **text);

#endif
