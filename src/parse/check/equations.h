/* Values that are written out: ρ(1) = 3, a(2) = 3; or n = 1, rho = 3; or 1: 3 and 1 -> 3. */
#ifndef SRC_PARSE_CHECK_EQUATIONS_H
#define SRC_PARSE_CHECK_EQUATIONS_H

#include "src/parse/check/listing.h"

bool line_has_equations(const char *line);
Status parse_equations(Listing *listing, const char *line);

#endif
