#include "src/explain/table.h"

#include "src/formats/formats.h"

Status table_row(const Table *table, size_t row, Cell **cells) {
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
    Column *columns = scratch_allocate(count, sizeof *columns);
    Cell *cells = scratch_allocate(count, sizeof *cells);
    for (size_t i = 0; i < count; i++) {
        columns[i] = fields[i].column;
        cells[i] = fields[i].cell;
    }
    const Table table = {title, columns, count, .row_count = 1, .is_record = true};
    writer->begin(output, &table);
    writer->row(output, &table, 0, cells);
    writer->end(output, &table);
}
