/* A table in columns, for people. */
#include <assert.h>

#include "src/formats/writers.h"

/* One long cell should not push every row apart. */
enum { WIDEST_COLUMN = 50 };

/* Line 0 has the headings. */
static Status row_shown(const Table *table, size_t line, Cell **cells) {
    if (line == 0) {
        *cells = scratch_allocate(table->column_count, sizeof(Cell));
        for (size_t i = 0; i < table->column_count; i++)
            (*cells)[i] = column_heading(&table->columns[i]);
        return STATUS_OK;
    }
    TRY(table_row(table, line - 1, cells));
    for (size_t i = 0; i < table->column_count; i++)
        (*cells)[i] = cell_shown(&table->columns[i], (*cells)[i]);
    return STATUS_OK;
}

/* The last column is not padded, so it is not measured. */
static Status measure_line(Output *output, const Table *table, size_t line, size_t *widths) {
    const ScratchMark mark = scratch_mark();
    Cell *cells = NULL;
    TRY(row_shown(table, line, &cells));
    for (size_t i = 0; i + 1 < table->column_count; i++) {
        const size_t width = width_of(cells[i]);
        widths[i] = MAX(widths[i], MIN(width, WIDEST_COLUMN));
    }
    scratch_release(mark);
    return output_pace(output);
}

static Status write_line(Output *output, const Table *table, size_t line, const size_t *widths) {
    const ScratchMark mark = scratch_mark();
    Cell *cells = NULL;
    TRY(row_shown(table, line, &cells));
    for (size_t i = 0; i + 1 < table->column_count; i++)
        out(output, "%s  ", padded(cells[i], widths[i]));
    out(output, "%s\n", cells[table->column_count - 1]);
    scratch_release(mark);
    return output_pace(output);
}

/* Of a very long table, only the beginning and the last row are measured. */
Status write_text_table(Output *output, const Table *table) {
    enum { MEASURED_ROWS = 100000 };
    assert(table->column_count > 0);
    size_t *widths = scratch_allocate(table->column_count, sizeof *widths);
    for (size_t line = 0; line <= MIN(table->row_count, (size_t)MEASURED_ROWS); line++)
        TRY(measure_line(output, table, line, widths));
    if (table->row_count > MEASURED_ROWS)
        TRY(measure_line(output, table, table->row_count, widths));
    for (size_t line = 0; line <= table->row_count; line++)
        TRY(write_line(output, table, line, widths));
    return STATUS_OK;
}
