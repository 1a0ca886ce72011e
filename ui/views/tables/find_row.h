/* Searching a table. */
#ifndef UI_VIEWS_TABLES_FIND_ROW_H
#define UI_VIEWS_TABLES_FIND_ROW_H

#include "src/explain/table.h"

/* As the table spells it: zeta7 is ζ7. */
const char *query_as_shown(const char *query);
/* These two leave `row` alone if they find none. The first finds the row that the query names, and
 * the second the next after `start` that has it anywhere. */
Status find_by_name(const Table *table, const char *query, size_t *row);
Status find_next(const Table *table, const char *query, size_t start, size_t *row);

#endif
