#include "src/fields.h"

#include <string.h>

/* No number is so long. The rest of such a cell is dropped, and a mark keeps it from being read. */
enum { LONGEST_CELL = 1 << 20 };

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
        else if (cell.count <= LONGEST_CELL)
            text_append(&cell, cell.count < LONGEST_CELL ? &c : "?", 1);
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

/* Scientific notation counts only if it has written out every digit, so that none was rounded. */
bool cell_integer(const char *cell, int64_t *value) {
    skip_prefix(&cell, "'");
    const bool negative = skip_prefix(&cell, "-");
    uint64_t size = 0;
    uint64_t exponent = 0;
    if (!negative)
        skip_prefix(&cell, "+");
    if (!skip_natural(&cell, &size))
        return false;
    const char *fraction = cell + (*cell == '.' || *cell == ',');
    const size_t places = strspn(fraction, "0123456789");
    cell = fraction + places;
    const bool scientific = skip_prefix(&cell, "E+") || skip_prefix(&cell, "e+");
    if ((scientific && !skip_natural(&cell, &exponent)) || *cell || exponent > places)
        return false;
    for (size_t i = 0; i < exponent && size <= INT32_MAX; i++)
        size = size * 10 + (uint64_t)(fraction[i] - '0');
    /* Three zeros could be a thousand. */
    if (size > INT32_MAX || strspn(fraction + exponent, "0") != places - exponent ||
        (places == 3 && !scientific))
        return false;
    *value = negative ? -(int64_t)size : (int64_t)size;
    return true;
}

bool row_has_a_term(Row row) {
    int64_t value = 0;
    return row.separator != ' ' && row.count == 2 && cell_integer(row.at[1], &value);
}
