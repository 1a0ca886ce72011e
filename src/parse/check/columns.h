/* Values that run down the page: a b-file, a spreadsheet's columns, or one bare term to a line.
 * It also finds out if they run across instead. */
#ifndef SRC_PARSE_CHECK_COLUMNS_H
#define SRC_PARSE_CHECK_COLUMNS_H

#include "src/parse/check/listing.h"

/* Whether a line is data beyond doubt, or the header of a table. */
bool line_begins_a_table(const char *line);
/* Reads the whole input, with its titles. */
Status parse_columns(Listing *listing);

#endif
