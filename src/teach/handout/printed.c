#include "src/teach/handout/printed.h"

#include <string.h>

#include "src/base/glyphs.h"

const char *bare_row(const char *line) {
    Text row = text_new();
    line = unstyled(line);
    for (skip_blanks(&line); *line; skip_blanks(&line))
        text_join(&row, " ", take_up_to(&line, " \t"));
    return row.at;
}

const char *bare_table(const char *lines) {
    Text table = text_new();
    text_put(&table, "\n");
    while (*lines) {
        const char *row = bare_row(next_line(&lines));
        if (*row)
            text_add(&table, "%s\n", row);
    }
    return table.at;
}

bool table_has_row(const char *table, const char *row) {
    return strstr(table, fmt("\n%s\n", row)) != NULL;
}

void printed_add(Printed *printed, const char *table) {
    text_append(printed, table, strlen(table) + 1);
}

/* It stops counting beyond `most`. */
static size_t rows_missing(const char *table, const char *const *rows, size_t count, size_t most) {
    size_t missing = 0;
    for (size_t i = 0; i < count && missing <= most; i++)
        missing += !strstr(table, rows[i]);
    return missing;
}

NearestTable printed_nearest(const Printed *printed, const char *table) {
    const size_t count = line_count(++table);
    const char **rows = scratch_allocate(count, sizeof *rows);
    for (size_t i = 0; i < count; i++)
        rows[i] = fmt("\n%s\n", next_line(&table));
    NearestTable nearest = {0, "\n", 0, count};
    size_t number = 1;
    for (const char *at = printed->at; at < printed->at + printed->count; number++) {
        const size_t missing = rows_missing(at, rows, count, nearest.other_rows);
        if (missing <= nearest.other_rows && missing < count)
            nearest = (NearestTable){number, at, count - missing, missing};
        at += strlen(at) + 1;
    }
    nearest.table = fmt("%s", nearest.table);
    return nearest;
}
