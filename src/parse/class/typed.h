/* What a student has typed into a course system, which gives it as HTML. */
#ifndef SRC_PARSE_CLASS_TYPED_H
#define SRC_PARSE_CLASS_TYPED_H

#include "src/base/input.h"

/* The lines that a reader of the page sees. A picture, an exponent or a deletion leaves a sign that
 * no answer may have. */
Status typed_text(Input *input, const char **text);

#endif
