/* The three parts of a lesson's question, as HTML. Only the texts of the question are used. */
#ifndef SRC_TEACH_HANDOUT_QUESTION_HTML_H
#define SRC_TEACH_HANDOUT_QUESTION_HTML_H

#include "src/teach/handout/printed.h"
#include "src/teach/lessons/lesson.h"
#include "src/teach/questions/question.h"

/* Call it for each question in turn. `given` keeps their tables, and a later one refers to them. */
const char *question_html(const Lesson *lesson, size_t ask, const Question *question,
                          Printed *given);
/* Those that are for any answer. It is empty if there are none. */
const char *hints_html(const Lesson *lesson, const Ask *ask);
/* With the hints for particular wrong answers. */
const char *answer_html(const Lesson *lesson, const Ask *ask, const Question *question,
                        bool with_working);

#endif
