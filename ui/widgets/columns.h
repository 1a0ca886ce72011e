/* Lists that are longer than their box is high, set out in as many columns as fit. */
#ifndef UI_WIDGETS_COLUMNS_H
#define UI_WIDGETS_COLUMNS_H

#include "src/base/grid.h"

/* A line of tab-separated cells, without its newline. */
typedef const char *RowWriter(const void *owner, size_t row);

typedef struct {
    const char *heading; /* it stands over every column */
    size_t count, focus;
    RowWriter *write;
    const void *owner;
} LongTable;

/* Draws the page of the table on which the focus lies. Only those rows are asked for. */
void columns_draw_table(Box box, const LongTable *table);

/* Draws the lines from line `top` on, or from an earlier one if that still shows the last. It says
 * how many are left out at either end, and returns the largest `top` that makes a difference. */
size_t columns_draw_lines(Box box, const char *lines, size_t top);

#endif
