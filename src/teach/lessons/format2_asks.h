/* The lines of a question in format 2. Its first line makes the present beat ask, and begins the
 * beat that solves, to which all later lines belong. */
#ifndef SRC_TEACH_LESSONS_FORMAT2_ASKS_H
#define SRC_TEACH_LESSONS_FORMAT2_ASKS_H

#include "src/teach/lessons/draft.h"

/* Each gets what follows the sign or the directive. */
Status asks_read_question(LessonDraft *draft, const char *text);
Status asks_read_name(LessonDraft *draft, const char *name);
Status asks_read_answer(LessonDraft *draft, const char *rest);
Status asks_read_choice(LessonDraft *draft, const char *text, bool is_right);
Status asks_read_hint(LessonDraft *draft, const char *text);
Status asks_read_wrong(LessonDraft *draft, const char *rest);
Status asks_read_comment(LessonDraft *draft, const char *text);

#endif
