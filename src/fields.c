#include "src/fields.h"

#include <string.h>

Fields fields_of(const char *line) {
    bool semicolon = false;
    bool tab = false;
    bool comma = false;
    bool in_quotes = false;
    for (const char *at = line; *at && (in_quotes || *at != '#'); at++) {
        in_quotes ^= *at == '"';
        if (in_quotes)
            continue;
        semicolon |= *at == ';';
        comma |= *at == ',';
        /* A tab that only indents or trails, or follows a comma, is a blank. */
        tab |= *at == '\t' && at > line && !strchr(", \t", at[-1]) &&
               !strchr("#", at[strspn(at, " \t")]);
    }
    return (Fields){line, (char)(tab ? '\t' : semicolon ? ';' : comma ? ',' : ' '), false};
}

const char *fields_next(Fields *fields) {
    const bool by_blanks = fields->separator == ' ';
    if (fields->ended)
        return NULL;
    if (by_blanks)
        skip_blanks(&fields->at);
    Text cell = text_new();
    for (bool in_quotes = false;; fields->at++) {
        const char c = *fields->at;
        fields->ended = c == '\0' || (c == '#' && !in_quotes);
        if (fields->ended || (!in_quotes && by_blanks && skip_blanks(&fields->at)))
            break;
        if (!in_quotes && c == fields->separator) {
            fields->at++;
            break;
        }
        if (c == '"')
            in_quotes = !in_quotes;
        else
            text_append(&cell, &c, 1);
    }
    return trimmed(cell.at);
}

Row row_of(const char *line) {
    Fields fields = fields_of(line);
    const size_t most = strnlen(line, MOST_CELLS - 1) + 1;
    Row row = {scratch_allocate(most, sizeof(const char *)), 0, fields.separator};
    for (size_t i = 0; i < most && !fields.ended; i++) {
        row.at[i] = fields_next(&fields);
        row.count = *row.at[i] ? i + 1 : row.count;
    }
    return row;
}

const char *row_cell(Row row, size_t column) { return column < row.count ? row.at[column] : ""; }

size_t row_find(Row row, const char *names) {
    size_t column = 0;
    while (column < row.count && !strstr(names, fmt("|%s|", lower_case(row.at[column]))))
        column++;
    return column;
}

bool cell_integer(const char *cell, int64_t *value) {
    skip_prefix(&cell, "'");
    const bool negative = skip_prefix(&cell, "-");
    uint64_t size = 0;
    if (!negative)
        skip_prefix(&cell, "+");
    if (!skip_natural(&cell, &size) || size > INT32_MAX)
        return false;
    /* Three zeros could be a thousand. */
    if ((skip_prefix(&cell, ".") || skip_prefix(&cell, ",")) && strspn(cell, "0") != 3)
        cell += strspn(cell, "0");
    *value = negative ? -(int64_t)size : (int64_t)size;
    return !*cell;
}
