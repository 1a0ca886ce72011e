/* The answers of a class, with a row for each student, as an online form gives them. */
#ifndef SRC_PARSE_CLASS_SPREADSHEET_H
#define SRC_PARSE_CLASS_SPREADSHEET_H

#include "src/base/input.h"
#include "src/parse/class/replies.h"

/* Whether it is a row of headings that say who each row is from. */
bool record_heads_a_spreadsheet(const char *record);
/* What comes before that record is passed over. */
Status spreadsheet_parse(Input *input, Replies *replies);

#endif
