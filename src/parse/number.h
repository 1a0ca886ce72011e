/* Numbers as people type them: 2013, 10^100, 1e18, 3*10^20-7, 1,000,000; ranges; sizes. */
#ifndef SRC_PARSE_NUMBER_H
#define SRC_PARSE_NUMBER_H

#include "src/base/glyphs.h"

enum { MOST_DECIMAL_DIGITS = 100000, DEEPEST_NESTING = 64, MOST_OPERATIONS = 256 };

/* Whether n has at most MOST_DECIMAL_DIGITS digits. */
bool is_within_limit(const mpz_t n);

/* A number n ≥ 0. */
Status parse_number(Context *context, const char *text, mpz_t n);
/* A..B with A ≤ B, or one number, which is then both. */
Status parse_range(Context *context, const char *text, mpz_t from, mpz_t to);
/* A number within bounds. Above them the status is STATUS_LIMIT. `what` names it in messages. */
Status parse_bounded(Context *context, const char *text, const char *what, size_t least,
                     size_t most, size_t *value);
/* A value that ρ might take. */
Status parse_value(Context *context, const char *text, Id *value);
/* Bytes: 500M, 1.5G, 2GiB. */
Status parse_size(Context *context, const char *text, size_t *bytes);

#endif
