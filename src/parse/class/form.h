/* A student's sheet, as a form to fill in. abelia-homework(5) describes it. */
#ifndef SRC_PARSE_CLASS_FORM_H
#define SRC_PARSE_CLASS_FORM_H

#include "src/base/input.h"
#include "src/parse/class/replies.h"

/* It begins each line of the exercises' text. No keyboard has it, so it begins no answer. */
#define FORM_MARGIN "│"

/* Takes more of that text into its checksum, which begins as 0. Only ASCII letters and digits
 * count, since editors change the rest. */
uint32_t form_sealed(uint32_t seal, const char *text);
/* Whether it is the first line of a form, or that of its id. */
bool line_shows_a_form(const char *line);
/* A bare one has only the lines of its answers, and must have one of those. */
Status form_parse(Input *input, bool is_bare, Replies *replies);

#endif
