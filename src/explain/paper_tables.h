/* The paper's tables. */
#ifndef SRC_EXPLAIN_PAPER_TABLES_H
#define SRC_EXPLAIN_PAPER_TABLES_H

#include "src/explain/table.h"

typedef enum {
    TABLE_PAIRS,
    TABLE_SETS,
    TABLE_ROUNDS,
    TABLE_VECTORS,
    TABLE_AUTOMATON,
    TABLE_DIGITS,
    TABLE_VALUES,
    TABLE_COUNT
} TableId;

extern const char *const TABLE_NAMES[TABLE_COUNT];

typedef struct {
    TableId id;
    Stage stage; /* of the automaton; preparing replaces STAGE_DEFAULT by the one that is taken */
    bool for_people;  /* it may have columns that the formats for programs lack */
    bool in_explorer; /* where no script splits a row at its spaces */
    bool so_far;      /* a search that is not small need not close first */
    mpz_srcptr first; /* the digits table has these numbers */
    size_t count;
} TableChoice;

/* Works out all that the table needs, and settles the stage. */
Status paper_table_prepare(Study *study, TableChoice *choice);
/* For a choice that has been prepared. */
Table paper_table(const Study *study, const TableChoice *choice);

#endif
