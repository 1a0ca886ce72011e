/* Digits such as 10[12]3, and patterns of digits such as (1000)^j0. */
#ifndef SRC_PARSE_PATTERN_H
#define SRC_PARSE_PATTERN_H

#include "src/base/glyphs.h"

enum { LONGEST_NUMERAL = 1000000 };

/* Whether the digits suit a word is not looked at here. */
Status parse_digits(Context *context, const char *text, Digits *digits);
Status parse_pattern(Context *context, const char *text, Pattern *pattern);

#endif
