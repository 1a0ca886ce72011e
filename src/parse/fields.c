#include "src/parse/fields.h"

#include <string.h>

/* No number is so long. The rest of such a cell is dropped, and a mark keeps it from being read. */
enum { LONGEST_CELL = 1 << 20 };

/* Follows the quotes of a line. One opens only at the start of a cell, so that 5" is text. */
typedef struct {
    bool inside;
    bool may_open;
} Quoting;

/* Whether the character is quoted, or is such a quote itself. */
static bool follow_quotes(Quoting *quoting, char c, const char *separators) {
    if (c == '"' && (quoting->inside || quoting->may_open)) {
        quoting->inside = !quoting->inside;
        quoting->may_open = true; /* a doubled quote stands for one */
        return true;
    }
    if (!quoting->inside && c != ' ')
        quoting->may_open = strchr(separators, c) != NULL;
    return quoting->inside;
}

/* A tab that only indents or trails, or follows a comma, is a blank. */
static bool is_separating_tab(const char *line, const char *at) {
    return *at == '\t' && at > line && !strchr(", \t", at[-1]) &&
           !strchr("#", at[strspn(at, " \t")]);
}

Fields fields_of(const char *line) {
    static const char BY_RANK[] = "\t;,| ";
    Quoting quoting = {.may_open = true};
    size_t rank = strlen(BY_RANK) - 1;
    for (const char *at = line; *at; at++) {
        if (is_digit(*at) && !quoting.may_open)
            continue;
        if (follow_quotes(&quoting, *at, "\t;,|"))
            continue;
        if (*at == '#')
            break;
        const char *found = strchr(BY_RANK, *at);
        if (found && (*at != '\t' || is_separating_tab(line, at)))
            rank = MIN(rank, (size_t)(found - BY_RANK));
    }
    return (Fields){.at = line, .separator = BY_RANK[rank], .ends_at_hash = true};
}

Fields fields_by(const char *line, char separator) {
    return (Fields){.at = line, .separator = separator};
}

const char *fields_next(Fields *fields) {
    const bool by_blanks = fields->separator == ' ';
    Quoting quoting = {.may_open = true};
    if (fields->ended)
        return NULL;
    if (by_blanks)
        skip_blanks(&fields->at);
    Text cell = text_new();
    for (bool had_quotes = false;; fields->at++) {
        const char c = *fields->at;
        const bool is_doubled =
            c == '"' && !quoting.inside && cell.count > 0 && fields->at[-1] == '"';
        const bool is_quoted = c != '\0' && follow_quotes(&quoting, c, "\t");
        fields->ended = c == '\0' || (c == '#' && fields->ends_at_hash && !is_quoted);
        if (fields->ended || (!is_quoted && by_blanks && skip_blanks(&fields->at)))
            break;
        if (!is_quoted && c == fields->separator) {
            fields->at++;
            break;
        }
        fields->has_stray_quote |= had_quotes && !is_quoted && c != ' ';
        had_quotes |= is_quoted;
        if ((c != '"' || !is_quoted || is_doubled) && cell.count <= LONGEST_CELL)
            text_append(&cell, cell.count < LONGEST_CELL ? &c : "?", 1);
    }
    return trimmed(cell.at);
}

Row row_from(Fields fields) {
    const size_t most = strnlen(fields.at, MOST_CELLS - 1) + 1;
    Row row = {.at = scratch_allocate(most, sizeof(const char *)), .separator = fields.separator};
    for (size_t i = 0; i < most && !fields.ended; i++) {
        row.at[i] = fields_next(&fields);
        if (*row.at[i] && row.count == 0)
            row.first = i;
        if (*row.at[i])
            row.count = i + 1;
        row.cells = i + 1;
    }
    row.has_stray_quote = fields.has_stray_quote;
    return row;
}

const char *row_cell(Row row, size_t column) { return column < row.count ? row.at[column] : ""; }

size_t row_find(Row row, const char *name) {
    size_t column = 0;
    while (column < row.count && !same_text(lower_case(row.at[column]), name))
        column++;
    return column;
}

size_t row_leading_numbers(Row row) {
    size_t end = row.first;
    while (end < row.count && cell_looks_numeric(row.at[end]))
        end++;
    return end - row.first;
}

Status input_record(Input *input, const char **record) {
    return input_record_by(input, "\t;,", ' ', record);
}

Status input_record_by(Input *input, const char *separators, char joint, const char **record) {
    Quoting quoting = {.may_open = true};
    TRY(input_line(input, record));
    if (!*record || !strchr(*record, '"') || starts_with(*record, "# "))
        return STATUS_OK;
    const size_t first_line = input->line_number;
    Text joined = text_new();
    for (;; text_append(&joined, &joint, 1)) {
        text_put(&joined, *record);
        for (const char *at = *record; *at; at++)
            follow_quotes(&quoting, *at, separators);
        if (!quoting.inside)
            break;
        TRY(input_line(input, record));
        if (!*record && input->is_cut_short)
            return STATUS_OK;
        if (!*record)
            return FAIL_IN_LINE(input, first_line, "a quote is never closed");
    }
    *record = joined.at;
    return STATUS_OK;
}

size_t record_length(const char *text, const char *separators) {
    Quoting quoting = {.may_open = true};
    size_t length = 0;
    while (text[length] &&
           (follow_quotes(&quoting, text[length], separators) || !strchr("\r\n", text[length])))
        length++;
    return quoting.inside ? SIZE_MAX : length;
}

Status refuse_failed_cell(const Input *input, const char *text) {
    static const char *const ERRORS[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",  "#NAME?",
                                         "#NUM!", "#NULL!",  "#SPILL!", "#ERROR!"};
    const char *mark = strchr(text, '#');
    for (size_t i = 0; mark && i < COUNT_OF(ERRORS); i++)
        if (starts_with(mark, ERRORS[i]))
            return FAIL_AT_LINE(input, "a cell holds the spreadsheet error %s", ERRORS[i]);
    return STATUS_OK;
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

/* 2026-12-25 or 25.12.2026. */
static bool is_date(const char *cell) {
    size_t lengths[3];
    for (size_t part = 0; part < COUNT_OF(lengths); part++) {
        lengths[part] = strspn(cell, "0123456789");
        cell += lengths[part];
        if (part < 2 && !skip_prefix(&cell, "-") && !skip_prefix(&cell, "."))
            return false;
    }
    return lengths[1] <= 2 && MAX(lengths[0], lengths[2]) == 4 && MIN(lengths[0], lengths[2]) <= 2;
}

bool cell_begins_with_digit(const char *cell) { return is_digit(cell[strspn(cell, "'+-")]); }

bool cell_looks_numeric(const char *cell) {
    cell += strspn(cell, "'+-");
    if (!is_digit(*cell) || is_date(cell))
        return false;
    while (*cell) {
        if (!skip_blanks(&cell) && !strchr("0123456789^*+-eE().,_", *cell++))
            return false;
    }
    return true;
}
