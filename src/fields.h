/* The cells of one line of a b-file, or of what a spreadsheet saves. */
#ifndef SRC_FIELDS_H
#define SRC_FIELDS_H

#include "src/text.h"

typedef struct {
    const char *at;
    char separator; /* a tab, a semicolon, a comma, or a space for any blanks */
    bool ended;
} Fields;

/* The separator is the first of these four that the line has outside quotes. */
Fields fields_of(const char *line);
/* Without quotes, blanks or a trailing # comment; NULL after the last. */
const char *fields_next(Fields *fields);

enum { MOST_CELLS = MAX_ALL_IMAGES + 64 };

typedef struct {
    const char **at;
    size_t count; /* without the empty ones at the end, and at most MOST_CELLS */
    char separator;
} Row;

Row row_of(const char *line);
/* The empty string if the row is too short. */
const char *row_cell(Row row, size_t column);
/* The first cell with one of the names, which are given as "|a|b|"; or the row's count. */
size_t row_find(Row row, const char *names);

/* A whole number, also as a spreadsheet may have dressed it: 4.0, 4,00, 1.2E+01 or '4. */
bool cell_integer(const char *cell, int64_t *value);

/* Two cells that end in a number are a term, however faulty, and must not pass for a title. */
bool row_has_a_term(Row row);

#endif
