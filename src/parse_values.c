#include "src/parse_values.h"

#include <string.h>

#include "src/fields.h"
#include "src/parse_number.h"

static const char N_NAMES[] = "|n|length|";
static const char VALUE_NAMES[] = "|rho|rho(n)|ρ|ρ(n)|a(n)|value|values|complexity|";

typedef enum { SHAPE_UNKNOWN, SHAPE_PAIRS, SHAPE_COLUMN, SHAPE_ROW } Shape;

typedef struct {
    Input *input;
    TermVisitor *visit;
    void *owner;
    Shape shape;
    bool named; /* a header has said which columns count */
    size_t n_column, value_column;
    mpz_ptr n;
    size_t rows;
    bool doubtful; /* the first row would also do as two bare terms */
    bool titled;
    Text header;
} Reader;

static size_t first_filled(Row row) {
    size_t column = 0;
    while (column < row.count && !*row.at[column])
        column++;
    return column;
}

static Status give(const Reader *reader, const char *cell) {
    int64_t value = 0;
    if (!*cell)
        return FAIL_AT_LINE(reader->input, "a value is missing");
    if (!cell_integer(cell, &value))
        return FAIL_AT_LINE(reader->input, "the value %s is not a whole number below 2^31",
                            quoted(cell));
    return reader->visit(reader->owner, reader->n, value);
}

static Status read_n(const Reader *reader, const char *cell) {
    Input *input = reader->input;
    int64_t small = 0;
    if (cell_integer(cell, &small) && small >= 0) {
        mpz_set_ui(reader->n, (unsigned long)small);
        return STATUS_OK;
    }
    if (!*cell)
        return FAIL_AT_LINE(input, "an n is missing");
    if (is_digit(*cell) && strpbrk(cell, ",_ ."))
        return FAIL_AT_LINE(
            input,
            "n = %s is ambiguous or rounded: in a list, write all its digits and no separators",
            quoted(cell));
    return input_blame(input, input->line_number, parse_number(input->context, cell, reader->n));
}

static Status read_row_of_terms(const Reader *reader, const char *line) {
    Fields fields = fields_of(line + (*line == '[' || *line == '{'));
    for (bool gap = false; !fields.ended;) {
        const ScratchMark mark = scratch_mark();
        const char *cell = fields_next(&fields);
        const size_t length = strlen(cell);
        const bool empty = !*cell || same_text(cell, "...") || same_text(cell, "…");
        if (!empty && gap)
            return FAIL_AT_LINE(reader->input, "a term is missing before %s", quoted(cell));
        gap = empty && mpz_sgn(reader->n) > 0;
        mpz_add_ui(reader->n, reader->n, !empty);
        if (!empty)
            TRY(give(reader,
                     substring(cell, length - (fields.ended && strchr("]}", cell[length - 1])))));
        scratch_release(mark);
    }
    return STATUS_OK;
}

static void read_header(Reader *reader, Row row, const char *line) {
    const size_t n_column = row_find(row, N_NAMES);
    const size_t value_column = row_find(row, VALUE_NAMES);
    reader->titled = true;
    /* A title may have those words in it too, but it has others. */
    if (n_column < row.count && value_column < row.count &&
        (row.separator != ' ' || row.count == 2)) {
        reader->named = true;
        reader->n_column = n_column;
        reader->value_column = value_column;
    }
    text_cut(&reader->header, 0);
    text_put(&reader->header, line);
}

static void find_shape(Reader *reader, Row row) {
    const size_t first = first_filled(row);
    const size_t filled = row.count - first;
    reader->shape = reader->named || filled == 2 ? SHAPE_PAIRS
                    : filled == 1                ? SHAPE_COLUMN
                                                 : SHAPE_ROW;
    if (reader->named)
        return;
    reader->n_column = first;
    reader->value_column = row.count - 1;
    reader->doubtful = reader->shape == SHAPE_PAIRS && row.separator == ',' && !reader->titled;
}

/* A slip in the first term must not pass for a title. */
static bool is_heading(const Reader *reader, Row row) {
    const char *cell = row.at[first_filled(row)];
    const char *last = row.at[row.count - 1];
    cell += strspn(cell, "[{'+-");
    if (reader->named)
        return !is_digit(*row_cell(row, reader->n_column)) &&
               !is_digit(*row_cell(row, reader->value_column));
    if (row_has_a_term(row) || (is_digit(*cell) && row.count == 2 && all_digits(last)))
        return false;
    if (row.separator == ' ' && strlen(last) > 3 && !strpbrk(last, "0123456789"))
        return true;
    return !is_digit(*cell) || strspn(cell, "0123456789^*+-eE().,_ ]}") < strlen(cell);
}

static Status read_line(Reader *reader, const char *line) {
    const Row row = row_of(line);
    if (reader->rows > 0 && row.count > 0 && strstr(line, "->") && !strchr(line, '#'))
        return FAIL_AT_LINE(reader->input, "this looks like an automaton, but a header such as "
                                           "msd_trib is missing before its first state");
    if (row.count == 0 || (reader->rows > 0 && same_text(line, reader->header.at)))
        return STATUS_OK;
    if (reader->rows == 0 && is_heading(reader, row)) {
        read_header(reader, row, line);
        return STATUS_OK;
    }
    if (reader->rows++ == 0)
        find_shape(reader, row);
    else if (reader->shape == SHAPE_ROW)
        return FAIL_AT_LINE(reader->input,
                            "bare terms must stand in one row or one column, and a table of more "
                            "than two columns needs the header n and rho");
    if (reader->shape == SHAPE_ROW)
        return read_row_of_terms(reader, line);
    if (!reader->named &&
        (row.count > reader->value_column + 1 || first_filled(row) < reader->n_column))
        return FAIL_AT_LINE(reader->input, "this row has more cells than the first: %s",
                            quoted(line));
    if (reader->shape == SHAPE_PAIRS)
        TRY(read_n(reader, row_cell(row, reader->n_column)));
    else
        mpz_add_ui(reader->n, reader->n, 1);
    return give(reader, row_cell(row, reader->value_column));
}

Status parse_values(Input *input, TermVisitor *visit, void *owner) {
    Reader reader = {input, visit, owner, .n = scratch_number(), .header = text_new()};
    for (;;) {
        const char *line = NULL;
        TRY(input_line(input, &line));
        if (!line)
            break;
        const ScratchMark mark = scratch_mark();
        TRY(read_line(&reader, line));
        scratch_release(mark);
    }
    if (reader.rows == 0)
        return FAIL(input->context, STATUS_INVALID, "%s holds no values and no automaton",
                    input->name);
    if (reader.rows == 1 && reader.doubtful)
        return FAIL(input->context, STATUS_INVALID,
                    "%s is ambiguous: its two numbers could be n and ρ(n), or the first two terms. "
                    "Add the header n,rho or put each term on a line",
                    input->name);
    return STATUS_OK;
}
