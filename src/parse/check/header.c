#include "src/parse/check/header.h"

#include <string.h>

#include "src/parse/check/column_names.h"

typedef struct {
    size_t at[MOST_BLOCKS];
    size_t count;
} Columns;

static Columns columns_meaning(Row row, Meaning meaning) {
    Columns columns = {.count = 0};
    for (size_t i = 0; i < row.count && columns.count < MOST_BLOCKS; i++)
        if (meaning_of(row.at[i]) == meaning)
            columns.at[columns.count++] = i;
    return columns;
}

/* Returns how many of the two kinds of name the row has. */
static int find_names(Row row, Header *header) {
    const Columns ns = columns_meaning(row, NAMES_N);
    Columns values = columns_meaning(row, NAMES_RHO);
    if (values.count == 0)
        values = columns_meaning(row, NAMES_VALUE);
    *header = (Header){
        .separator = row.separator, .width = row.count, .block_count = MAX(values.count, 1)};
    for (size_t i = 0; i < header->block_count; i++) {
        header->blocks[i].value = values.count > 0 ? values.at[i] : NO_COLUMN;
        header->blocks[i].n = ns.count > 0 ? ns.at[ns.count == values.count ? i : 0] : NO_COLUMN;
    }
    return (ns.count > 0) + (values.count > 0);
}

/* A title may have those names in it too, as "rho values" has. Beside a single name only a symbol
 * can stand, unless the name is the symbol n. */
static bool is_prose(Row row, int names) {
    enum { MOST_WORDS = 3 };
    if (row.separator != ' ')
        return false;
    if (names == 2)
        return row.count > MOST_WORDS;
    return row.count != 2 || (strlen(row.at[0]) > 1 && strlen(row.at[1]) > 1);
}

bool header_read(const char *line, Header *header) {
    const bool is_comment = skip_prefix(&line, "#");
    int most = is_comment ? 1 : 0; /* a comment counts only with both names */
    bool found = false;
    for (const char *separator = "\t;,| "; *separator; separator++) {
        const Row row = row_from(fields_by(line, *separator));
        Header candidate;
        const int names = find_names(row, &candidate);
        if (names > most && !is_prose(row, names) && row_leading_numbers(row) == 0) {
            most = names;
            *header = candidate;
            found = true;
        }
    }
    return found;
}

Row header_row(const Header *header, const char *line) {
    if (header->separator == ' ' || !strchr(line, header->separator))
        return row_of(line);
    return row_from(fields_by(line, header->separator));
}
