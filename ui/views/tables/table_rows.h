/* The rows of a table around the selected one. The first column stays in place when the others
 * scroll sideways. Until they do, long cells are shortened so that every column is in sight. */
#ifndef UI_VIEWS_TABLES_TABLE_ROWS_H
#define UI_VIEWS_TABLES_TABLE_ROWS_H

#include "src/explain/table.h"
#include "ui/widgets/frame.h"

/* What a click can pick. */
enum { LIST_OF_ROWS, LIST_OF_TABLES };

Status draw_rows(Box box, const Table *table, size_t row, size_t scroll_x, Frame *frame);

#endif
