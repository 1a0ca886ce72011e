/* A record is an object, and a table an array of them, one to a line. */
#include "src/formats.h"

static const char *json_string(const char *string) {
    return fmt("\"%s\"", replaced(replaced(printable(string), "\\", "\\\\"), "\"", "\\\""));
}

static const char *json_value(CellKind kind, Cell cell) {
    if (!cell)
        return "null";
    if (kind == CELL_NUMBER)
        return cell;
    if (kind == CELL_TEXT)
        return json_string(cell);
    if (kind == CELL_NUMBERS || !*cell)
        return fmt("[%s]", replaced(cell, ";", ","));
    return fmt("[%s]", replaced(json_string(cell), ";", "\",\""));
}

static void begin(Output *output, const Table *table) {
    if (!table->is_record)
        out(output, "[");
}

static void row(Output *output, const Table *table, size_t index, const Cell *cells) {
    out(output, "%s{", table->is_record ? "" : index > 0 ? ",\n" : "\n");
    for (size_t i = 0; i < table->column_count; i++) {
        const Column *column = &table->columns[i];
        const bool opens = column->group && (i == 0 || !column[-1].group);
        const bool closes = column->group && (i + 1 == table->column_count || !column[1].group);
        out(output, "%s%s%s:%s%s", i > 0 ? "," : "", opens ? fmt("\"%s\":{", column->group) : "",
            json_string(column->name), json_value(column->kind, cells[i]), closes ? "}" : "");
    }
    out(output, "}");
}

static void end(Output *output, const Table *table) {
    out(output, "%s\n", table->is_record ? "" : "\n]");
}

const TableWriter JSON_WRITER = {begin, row, end};
