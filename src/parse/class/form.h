/* A student's form. abelia-homework(5) describes it. */
#ifndef SRC_PARSE_CLASS_FORM_H
#define SRC_PARSE_CLASS_FORM_H

#include "src/base/input.h"
#include "src/parse/class/replies.h"

/* Whether it is the first line of a form, or that of its id. */
bool line_shows_a_form(const char *line);
Status form_parse(Input *input, Replies *replies);

#endif
