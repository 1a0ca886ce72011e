#include "src/explain/table.h"

#include <assert.h>

Status table_row(const Table *table, size_t row, Cell **cells) {
    assert(table->fill && row < table->row_count);
    *cells = scratch_allocate(table->column_count, sizeof(Cell));
    return table->fill(table, row, *cells);
}

const char *column_heading(const Column *column) {
    return column->heading ? column->heading : column->name;
}

const char *cell_shown(const Column *column, Cell cell) {
    const char *symbol = column->symbol ? column->symbol : "";
    if (!cell || !*cell)
        return "–";
    if (column->kind == CELL_TEXT)
        return cell;
    return fmt("%s%s", symbol, replaced(cell, ";", fmt(" %s", symbol)));
}
