#include "src/formats/tables.h"

#include <assert.h>

#include "src/formats/writers.h"

Status table_write(Output *output, const Table *table) {
    const TableWriter *writer = FORMATS[output->format].table;
    if (!writer)
        return write_text_table(output, table);
    writer->begin(output, table);
    for (size_t row = 0; row < table->row_count; row++) {
        const ScratchMark mark = scratch_mark();
        Cell *cells = NULL;
        TRY(table_row(table, row, &cells));
        writer->row(output, table, row, cells);
        scratch_release(mark);
        TRY(output_pace(output));
    }
    writer->end(output, table);
    return STATUS_OK;
}

void record_write(Output *output, const char *title, const Field *fields, size_t count) {
    const TableWriter *writer = FORMATS[output->format].table;
    assert(writer); /* as text, each command words its own result */
    Column *columns = scratch_allocate(count, sizeof *columns);
    Cell *cells = scratch_allocate(count, sizeof *cells);
    for (size_t i = 0; i < count; i++) {
        columns[i] = fields[i].column;
        cells[i] = fields[i].cell;
    }
    const Table table = {.title = title,
                         .columns = columns,
                         .column_count = count,
                         .row_count = 1,
                         .is_record = true};
    writer->begin(output, &table);
    writer->row(output, &table, 0, cells);
    writer->end(output, &table);
}
