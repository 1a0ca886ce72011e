/* RFC 4180 with plain newlines. A list inside a cell is joined by semicolons. */
#include <string.h>

#include "src/formats/writers.h"

/* An apostrophe keeps a spreadsheet from taking a user's letters for a formula. */
static const char *csv_text(const char *text) {
    if (*text && strchr("=+-@", *text))
        text = fmt("'%s", text);
    if (!strpbrk(text, ",\""))
        return text;
    return fmt("\"%s\"", replaced(text, "\"", "\"\""));
}

static void begin(Output *output, const Table *table) {
    for (size_t i = 0; i < table->column_count; i++)
        out(output, "%s%c", csv_text(table->columns[i].name),
            i + 1 < table->column_count ? ',' : '\n');
}

static void row(Output *output, const Table *table, size_t index, const Cell *cells) {
    (void)index;
    for (size_t i = 0; i < table->column_count; i++) {
        const char *cell = cells[i] ? cells[i] : "";
        const bool is_text =
            table->columns[i].kind == CELL_TEXT || table->columns[i].kind == CELL_TEXTS;
        text_put(&output->buffer, is_text ? csv_text(cell) : cell);
        text_put(&output->buffer, i + 1 < table->column_count ? "," : "\n");
    }
}

static void end(Output *output, const Table *table) {
    (void)output;
    (void)table;
}

const TableWriter CSV_WRITER = {.begin = begin, .row = row, .end = end, .copies_digits = true};
