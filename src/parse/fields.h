/* The cells of one line of a b-file, or of one record of a spreadsheet's file (RFC 4180). */
#ifndef SRC_PARSE_FIELDS_H
#define SRC_PARSE_FIELDS_H

#include "src/base/input.h"

typedef struct {
    const char *at;
    char separator; /* a tab, a semicolon, a comma, a bar, or a space for any blanks */
    bool ends_at_hash;
    bool ended;
    bool has_stray_quote; /* some cell goes on after its closing quote */
} Fields;

/* The separator is the first of these five that the line has outside quotes, and # begins a
 * comment. */
Fields fields_of(const char *line);
/* For a table whose header has settled the separator. Here # is text. */
Fields fields_by(const char *line, char separator);
/* Without quotes or blanks; NULL after the last. */
const char *fields_next(Fields *fields);

enum { MOST_CELLS = MAX_ALL_IMAGES + 64 };

typedef struct {
    const char **at;
    size_t first; /* the first cell that is not empty */
    size_t count; /* without the empty ones at the end, and at most MOST_CELLS */
    size_t cells; /* with the empty ones */
    char separator;
    bool has_stray_quote;
} Row;

Row row_from(Fields fields);
static inline Row row_of(const char *line) { return row_from(fields_of(line)); }
/* The empty string if the row is too short. */
const char *row_cell(Row row, size_t column);
/* The first cell with that name, in any case; or the row's count. */
size_t row_find(Row row, const char *name);
/* How many cells from the first on are written like numbers. */
size_t row_leading_numbers(Row row);

/* The next line, with those that a quoted cell runs on to; NULL after the last. It is good until
 * the next call, or until scratch memory is released. */
Status input_record(Input *input, const char **record);
/* The same where a cell may begin only after one of these, and lines are joined by `joint`. */
Status input_record_by(Input *input, const char *separators, char joint, const char **record);
/* Of the record that a whole text begins with, without its line end; SIZE_MAX if a quote is never
 * closed. */
size_t record_length(const char *text, const char *separators);
/* Fails if the first # of the text is no comment but a spreadsheet's error, such as #N/A. */
Status refuse_failed_cell(const Input *input, const char *text);

/* A whole number, also as a spreadsheet may have dressed it: 4.0, 4,00, 1.2E+01 or '4. */
bool cell_integer(const char *cell, int64_t *value);
/* Perhaps after a sign or an apostrophe. */
bool cell_begins_with_digit(const char *cell);
/* Whether it is meant as a number, however faulty. A date is not. */
bool cell_looks_numeric(const char *cell);

#endif
