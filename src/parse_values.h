/* A list of values: a b-file, two columns of a spreadsheet, or bare terms counted from n = 1. */
#ifndef SRC_PARSE_VALUES_H
#define SRC_PARSE_VALUES_H

#include "src/input.h"

typedef Status TermVisitor(void *owner, const mpz_t n, int64_t value);

/* Hands each term on as it is read. */
Status parse_values(Input *input, TermVisitor *visit, void *owner);

#endif
