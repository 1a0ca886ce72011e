/* Rows of results, in a form that every format can write and the Tables view can show. A table
 * lives in scratch memory, and makes each row when it is asked for. */
#ifndef SRC_EXPLAIN_TABLE_H
#define SRC_EXPLAIN_TABLE_H

#include "src/explain/digit_cursor.h"
#include "src/study/study.h"

typedef enum {
    CELL_NUMBER, /* or true or false */
    CELL_TEXT,
    CELL_NUMBERS, /* a list, joined by semicolons */
    CELL_TEXTS,
} CellKind;

typedef struct {
    const char *name;    /* in JSON and CSV */
    const char *heading; /* for people; NULL if it is the name */
    const char *symbol;  /* what people see before each number; may be NULL */
    const char *group;   /* the JSON object that holds it; may be NULL */
    CellKind kind;
    bool wide;     /* it may need several lines in print */
    bool is_value; /* of ρ, which has its colour on the screen */
} Column;

/* NULL is a figure that was not computed, or does not exist. */
typedef const char *Cell;

typedef struct Table Table;
struct Table {
    const char *title;
    const Column *columns;
    size_t column_count, row_count;
    size_t skipped; /* the rows before its first, which `fill` counts too */
    bool is_record; /* one result, and no list */
    Status (*fill)(const Table *table, size_t row, Cell *cells);

    /* For `fill`. */
    const Study *study;
    const Search *search;
    const Elements *elements;
    const Automaton *automaton;
    DigitCursor *cursor;
    const void *subject; /* for a table that is about none of these */
    bool for_people, in_explorer;
};

/* One field of a record. */
typedef struct {
    Column column;
    Cell cell;
} Field;

Status table_row(const Table *table, size_t row, Cell **cells);
/* Keeps the rows whose first cells are in the range. Those must be numbers that rise. */
Status table_narrow(Context *context, Table *table, const mpz_t first, const mpz_t last);
const char *column_heading(const Column *column);
/* A cell as people read it. */
const char *cell_shown(const Column *column, Cell cell);

#endif
