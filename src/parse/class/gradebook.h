/* Moodle's grading worksheet or gradebook export, or Canvas's gradebook: a table in which some
 * cells are to change, and every other byte is to stay. */
#ifndef SRC_PARSE_CLASS_GRADEBOOK_H
#define SRC_PARSE_CLASS_GRADEBOOK_H

#include "src/parse/class/headings.h"

#define NO_COLUMN SIZE_MAX

typedef struct {
    const char *text; /* as it stands, without its line end */
    const char *end;
    size_t line;
} BookRecord;

/* It lives in scratch memory. */
typedef struct {
    const Input *input;
    const char *mark; /* the byte order mark, or empty */
    BookRecord *records;
    size_t count, first; /* the first below the headings */
    Headings headings;
    size_t grade_column, feedback_column, maximum_column;
    const char *maximum; /* where one holds for the whole column; or NULL */
} Gradebook;

/* The column is named by some words of its heading, or is NULL if the file leaves no choice. */
Status gradebook_parse(Input *input, const char *column, Gradebook *book);
Row gradebook_row(const Gradebook *book, size_t record);
/* The maximum grade for that row, as the file spells it; NULL if it states none. */
const char *gradebook_maximum(const Gradebook *book, Row row);
/* A number such as 7, 7.5 or 7,50. Any further decimals are dropped. */
bool grade_in_hundredths(const char *cell, uint64_t *hundredths);
/* The text of a record with one cell changed, which it must have. */
const char *gradebook_with_cell(const Gradebook *book, const char *record, size_t column,
                                const char *cell);
/* Adds the bytes of the whole file. */
Status gradebook_bytes(const Gradebook *book, Text *bytes);

#endif
