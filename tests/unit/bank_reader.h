/* A question bank as a course system reads it, with nothing from the writers. */
#ifndef TESTS_UNIT_BANK_READER_H
#define TESTS_UNIT_BANK_READER_H

#include "tests/unit/support.h"

enum { MOST_READ_OPTIONS = 40, MOST_READ_ITEMS = 2000 };

typedef enum { READ_TYPED, READ_GAPS, READ_SINGLE, READ_TICKS } ReadKind;

typedef struct {
    const char *text, *hint;
    double worth; /* as a share of the points */
} ReadOption;

typedef struct {
    ReadKind kind;
    const char *group, *html, *working;
    const char *text; /* without its tags; a | follows each cell of a table */
    double points;
    ReadOption options[MOST_READ_OPTIONS]; /* for gaps, the number of each */
    size_t count;
} ReadItem;

typedef struct {
    ReadItem *at;
    size_t count;
    const char *note;
} ReadBank;

/* Runs quiz with these arguments. A failure's message is the note. */
ReadBank bank_of(const char *arguments, bool is_qti);
const char *html_plain(const char *html);

#endif
