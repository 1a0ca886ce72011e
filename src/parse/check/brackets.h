/* Lists as programs print them: [3, 3, 4], [(1, 3), (2, 3)], {1: 3, 2: 3}, {{1, 3}, {2, 3}},
 * <|1 -> 3|>, array([3, 3, 4]), a matrix of two columns, and the JSON of `abelia rho`. */
#ifndef SRC_PARSE_CHECK_BRACKETS_H
#define SRC_PARSE_CHECK_BRACKETS_H

#include "src/parse/check/listing.h"

/* Whether such a list begins in the line, perhaps after "rho =" or "Out[3]=". */
bool line_opens_brackets(const char *line);
/* Reads from the next line, which is such a one, to the end of the input. */
Status parse_brackets(Listing *listing);

#endif
