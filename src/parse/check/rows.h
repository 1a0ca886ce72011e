/* Values that run across the page: bare terms in a row that may be wrapped over lines, or a row
 * of n with a row of values. */
#ifndef SRC_PARSE_CHECK_ROWS_H
#define SRC_PARSE_CHECK_ROWS_H

#include "src/parse/check/listing.h"

/* Whether the line is a name of n, or of the values, and then numbers. */
bool line_is_a_named_row(const char *line);
bool line_is_a_row_of_n(const char *line);
bool line_ends_in_comma(const char *line);
/* Whether it is any label, and then at least three numbers. */
bool line_is_a_labelled_row(const char *line);
/* Reads from the first such line, or one of three or more numbers, to the end of the input. */
Status parse_rows(Listing *listing, const char *first);

#endif
