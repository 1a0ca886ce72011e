/* A record is an object, and a table an array of them, one to a line. */
#include "src/formats/json.h"

#include <string.h>

#include "src/formats/writers.h"

static bool needs_no_escape(const char *string) {
    for (; *string; string++)
        if (*string < ' ' || *string > '~' || *string == '"' || *string == '\\')
            return false;
    return true;
}

const char *json_escaped(const char *string) {
    Text text = text_new();
    while (*string) {
        const CodePoint code = next_code_point(&string);
        if (code == '"' || code == '\\' || code == '\n')
            text_add(&text, "\\%c", code == '\n' ? 'n' : (char)code);
        else if (is_control(code))
            text_add(&text, "\\u%04x", (unsigned)code);
        else
            text_put_code_point(&text, code);
    }
    return text.at;
}

static const char *escaped(const char *string) {
    if (needs_no_escape(string))
        return string;
    return json_escaped(printable(string));
}

static void put_between(Text *json, const char *before, const char *string, const char *after) {
    text_put(json, before);
    text_put(json, string);
    text_put(json, after);
}

/* Beyond 64 bits, which most readers would round or refuse. */
static bool is_huge(const char *number) {
    static const char LARGEST[] = "18446744073709551615";
    const size_t length = strlen(number);
    return all_digits(number) &&
           (length == strlen(LARGEST) ? strcmp(number, LARGEST) > 0 : length > strlen(LARGEST));
}

static void put_value(Text *json, CellKind kind, Cell cell) {
    if (!cell)
        text_put(json, "null");
    else if (kind == CELL_NUMBER && !is_huge(cell))
        text_put(json, cell);
    else if (kind == CELL_TEXT || kind == CELL_NUMBER)
        put_between(json, "\"", escaped(cell), "\"");
    else if (kind == CELL_NUMBERS || !*cell)
        put_between(json, "[", replaced(cell, ";", ","), "]");
    else
        put_between(json, "[\"", replaced(escaped(cell), ";", "\",\""), "\"]");
}

static void begin(Output *output, const Table *table) {
    if (!table->is_record)
        out(output, "[");
}

static void row(Output *output, const Table *table, size_t index, const Cell *cells) {
    Text *json = &output->buffer;
    if (!table->is_record)
        text_put(json, index > 0 ? ",\n" : "\n");
    text_put(json, "{");
    for (size_t i = 0; i < table->column_count; i++) {
        const Column *column = &table->columns[i];
        if (i > 0)
            text_put(json, ",");
        if (column->group && (i == 0 || !column[-1].group))
            put_between(json, "\"", column->group, "\":{");
        put_between(json, "\"", escaped(column->name), "\":");
        put_value(json, column->kind, cells[i]);
        if (column->group && (i + 1 == table->column_count || !column[1].group))
            text_put(json, "}");
    }
    text_put(json, "}");
}

static void end(Output *output, const Table *table) {
    out(output, "%s\n", table->is_record ? "" : "\n]");
}

const TableWriter JSON_WRITER = {.begin = begin, .row = row, .end = end, .copies_digits = true};
