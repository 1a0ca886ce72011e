/* A table in columns, for people. */
#include "src/formats/writers.h"

/* One long cell should not push every row apart. */
enum { WIDEST_COLUMN = 50 };

static Status row_shown(const Table *table, size_t line, Cell **cells) {
    *cells = scratch_allocate(table->column_count, sizeof(Cell));
    if (line > 0)
        TRY(table_row(table, line - 1, cells));
    for (size_t i = 0; i < table->column_count; i++)
        (*cells)[i] = line > 0 ? cell_shown(&table->columns[i], (*cells)[i])
                               : column_heading(&table->columns[i]);
    return STATUS_OK;
}

Status write_text_table(Output *output, const Table *table) {
    enum { MEASURED_ROWS = 100000 };
    size_t *widths = scratch_allocate(table->column_count, sizeof *widths);
    for (int pass = 0; pass < 2; pass++)
        for (size_t line = 0; line <= table->row_count; line++) {
            const ScratchMark mark = scratch_mark();
            Cell *cells = NULL;
            if (pass == 0 && line > MEASURED_ROWS)
                line = table->row_count;
            TRY(row_shown(table, line, &cells));
            for (size_t i = 0; i + 1 < table->column_count; i++) {
                const size_t width = pass == 0 ? width_of(cells[i]) : 0;
                widths[i] = MAX(widths[i], MIN(width, WIDEST_COLUMN));
                if (pass == 1)
                    out(output, "%s  ", padded(cells[i], widths[i]));
            }
            if (pass == 1)
                out(output, "%s\n", cells[table->column_count - 1]);
            scratch_release(mark);
            TRY(output_pace(output));
        }
    return STATUS_OK;
}
