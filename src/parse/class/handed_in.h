/* A file that students have handed in, which is a form or a spreadsheet. */
#ifndef SRC_PARSE_CLASS_HANDED_IN_H
#define SRC_PARSE_CLASS_HANDED_IN_H

#include "src/base/input.h"
#include "src/parse/class/replies.h"

/* Adds its replies, and after a failure none. It may be known for a spreadsheet even then. */
Status handed_in_parse(Input *input, Replies *replies, bool *is_spreadsheet);

#endif
