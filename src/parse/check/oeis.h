/* An entry of the OEIS with its offset: in the internal format, in JSON, or copied from its page.
 */
#ifndef SRC_PARSE_CHECK_OEIS_H
#define SRC_PARSE_CHECK_OEIS_H

#include "src/parse/check/listing.h"

/* Whether only an entry has such a line. */
bool line_marks_an_oeis_entry(const char *line);
/* Reads the whole input. */
Status parse_oeis(Listing *listing);

#endif
