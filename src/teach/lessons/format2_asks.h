/* The lines of a question in format 2. Its first line makes the present beat ask, and begins the
 * beat that solves, to which all later lines belong. */
#ifndef SRC_TEACH_LESSONS_FORMAT2_ASKS_H
#define SRC_TEACH_LESSONS_FORMAT2_ASKS_H

#include "src/teach/lessons/reader.h"

/* Each gets what follows the sign or the directive. */
Status asks_read_question(LessonReader *reader, const char *text);
Status asks_read_name(LessonReader *reader, const char *name);
Status asks_read_answer(LessonReader *reader, const char *rest);
Status asks_read_choice(LessonReader *reader, const char *text, bool is_right);
Status asks_read_hint(LessonReader *reader, const char *text);
Status asks_read_wrong(LessonReader *reader, const char *rest);
Status asks_read_comment(LessonReader *reader, const char *text);
/* Fails if the question is not whole. */
Status asks_end(const LessonReader *reader);

#endif
