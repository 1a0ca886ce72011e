#include "src/parse/check/columns.h"

#include <string.h>

#include "src/parse/check/column_names.h"
#include "src/parse/check/equations.h"
#include "src/parse/check/header.h"
#include "src/parse/check/rows.h"

typedef struct {
    Listing *listing;
    Input *input;
    bool has_header;
    Header header; /* without one, its first block still says where the numbers are */
    Text heading;  /* the header, or the last title; it may come again further down */
    bool has_begun;
    size_t rows;
    bool could_be_two_terms; /* if it stays the only row */
    size_t closing_line;     /* of a remark after bare terms, which must then have ended */
} ColumnReader;

/* Numbers, and perhaps a remark. One number and a remark count only if that is in brackets. */
static bool is_numbers(const char *line) {
    const Row row = row_of(without_remarks(line));
    const size_t numbers = row_leading_numbers(row);
    return numbers > 1 || (numbers == 1 && row.count == row.first + 1);
}

bool line_begins_a_table(const char *line) {
    return is_numbers(line) || line_has_equations(line) || line_is_a_named_row(line);
}

static const char *cell_of(Row row, size_t column) {
    const char *cell = column == NO_COLUMN ? "" : row_cell(row, column);
    if (!cell_begins_with_digit(cell) || !strpbrk(cell, "#("))
        return cell;
    return trimmed(without_remarks(up_to(cell, "#")));
}

static bool fills_named_columns(const ColumnReader *reader, const char *line) {
    const Row row = header_row(&reader->header, line);
    const ColumnPair block = reader->header.blocks[0];
    /* In any other first column, # is text. */
    if (*trimmed(line) == '#' && (block.n == 0 || block.value == 0 || row.separator == ' '))
        return false;
    return cell_begins_with_digit(cell_of(row, block.n)) ||
           cell_begins_with_digit(cell_of(row, block.value));
}

/* The one column of the first row, other than that, which holds a number. */
static Status find_other_column(const ColumnReader *reader, Row row, size_t known, size_t *other) {
    *other = NO_COLUMN;
    for (size_t column = 0; column < row.count; column++) {
        if (column == known || !cell_begins_with_digit(row.at[column]))
            continue;
        if (*other != NO_COLUMN)
            return FAIL_AT_LINE(reader->input,
                                "the layout is ambiguous: several columns hold numbers, and the "
                                "header does not call one n and one rho");
        *other = column;
    }
    return STATUS_OK;
}

/* ρ(0) is 1, so a column that begins with 0 beside another value may count rows. */
static Status refuse_row_count(const ColumnReader *reader, Row row, ColumnPair block) {
    int64_t n = 0;
    int64_t value = 0;
    if (!cell_integer(cell_of(row, block.n), &n) || n != 0 ||
        (cell_integer(cell_of(row, block.value), &value) && value == 1))
        return STATUS_OK;
    return FAIL_AT_LINE(reader->input,
                        "the layout is ambiguous: column %zu starts at 0 and is not called n, so "
                        "it may be n or a row count. Call it n, or leave it out",
                        block.n + 1);
}

/* Finds the column that the header leaves unnamed. */
static Status complete_header(ColumnReader *reader, const char *line) {
    const Row names = header_row(&reader->header, reader->heading.at);
    const Row row = header_row(&reader->header, line);
    ColumnPair *block = &reader->header.blocks[0];
    if (block->n == NO_COLUMN) {
        TRY(find_other_column(reader, row, block->value, &block->n));
        const bool may_count =
            block->n != NO_COLUMN && meaning_of(row_cell(names, block->n)) == NAMES_ROW_COUNT;
        return may_count ? refuse_row_count(reader, row, *block) : STATUS_OK;
    }
    TRY(find_other_column(reader, row, block->n, &block->value));
    if (block->value == NO_COLUMN)
        return FAIL_AT_LINE(reader->input, "there is an n here, but no value");
    if (meaning_of(row_cell(names, block->value)) == NAMES_OTHER)
        return FAIL_AT_LINE(reader->input, "the column beside n holds %s, and not values of ρ",
                            quoted(row_cell(names, block->value)));
    return STATUS_OK;
}

static Status take_columns_in_order(ColumnReader *reader, const char *line) {
    const Row row = row_of(without_remarks(line));
    const Row names = row_of(reader->heading.at);
    const bool is_pair = row_leading_numbers(row) == 2;
    ColumnPair *block = &reader->header.blocks[0];
    *block = (ColumnPair){is_pair ? row.first : NO_COLUMN, is_pair ? row.first + 1 : row.first};
    if (!is_pair && names.count == row.count && same_text(row_cell(names, row.first), "n"))
        return FAIL_AT_LINE(reader->input, "the one column is called n, so the values are missing");
    reader->could_be_two_terms = is_pair && row.separator == ',' && reader->heading.count == 0;
    if (is_pair && names.count == row.count && names.separator == row.separator &&
        meaning_of(names.at[block->n]) == NAMES_ROW_COUNT)
        return refuse_row_count(reader, row, *block);
    return STATUS_OK;
}

static Status read_named_row(ColumnReader *reader, const char *line) {
    const Row row = header_row(&reader->header, line);
    for (size_t i = 0; i < reader->header.block_count; i++) {
        const ColumnPair block = reader->header.blocks[i];
        const char *n = cell_of(row, block.n);
        const char *value = cell_of(row, block.value);
        if (block.n == NO_COLUMN)
            TRY(listing_bare_term(reader->listing, value));
        else if (i == 0 || *n || *value)
            TRY(listing_pair(reader->listing, n, value));
    }
    if (row.count > reader->header.width && cell_looks_numeric(row.at[row.count - 1]))
        return FAIL_AT_LINE(
            reader->input, "this row has more numbers than the header has names: %s", quoted(line));
    return STATUS_OK;
}

/* After its numbers a row may have a remark, in which no cell is a number. */
static Status read_plain_row(ColumnReader *reader, const char *line) {
    const Row row = row_of(without_remarks(line));
    const ColumnPair block = reader->header.blocks[0];
    bool has_more = row.first < MIN(block.n, block.value);
    for (size_t column = block.value + 1; column < row.count; column++)
        has_more |= cell_begins_with_digit(row.at[column]) || stands_for_a_number(row.at[column]);
    if (has_more)
        return FAIL_AT_LINE(reader->input, "this row has more cells than the first: %s",
                            quoted(line));
    if (block.n == NO_COLUMN)
        return listing_bare_term(reader->listing, row_cell(row, block.value));
    return listing_unnamed_pair(reader->listing, row_cell(row, block.n),
                                row_cell(row, block.value));
}

/* Words alone, in a number that no row of the table has. */
static bool is_remark(const char *line) {
    return !strpbrk(line, "0123456789") && row_of(line).separator == ' ' && row_of(line).count > 1;
}

static Status read_later_line(ColumnReader *reader, const char *line) {
    const bool is_row = (is_digit(*line) && !line[strspn(line, "0123456789 \t,;")]) ||
                        (reader->has_header && fills_named_columns(reader, line));
    if (!is_row) {
        TRY(refuse_failed_cell(reader->input, line));
        if (line_is_void(line) || same_text(line, reader->heading.at) || is_ellipsis(trimmed(line)))
            return STATUS_OK;
        if (strstr(up_to(line, "#("), "->"))
            return FAIL_AT_LINE(reader->input, "this looks like an automaton, but a header such as "
                                               "msd_trib is missing before its first state");
        if (line_has_equations(without_remarks(line)))
            return parse_equations(reader->listing, line);
        if (is_remark(line)) {
            reader->closing_line = reader->input->line_number;
            return titles_pass_remark(&reader->listing->titles, line);
        }
    }
    if (reader->closing_line > 0 && reader->header.blocks[0].n == NO_COLUMN)
        return FAIL_IN_LINE(reader->input, reader->closing_line,
                            "words stand between bare terms, where a term may be meant");
    reader->rows++;
    return reader->has_header ? read_named_row(reader, line) : read_plain_row(reader, line);
}

/* The next line that has a digit, or NULL. The input stays where it is. */
static Status peek_at_digits(Input *input, const char **line) {
    Input *preview = NULL;
    TRY(input_preview(input, &preview));
    do
        TRY(input_content(preview, line));
    while (*line && !strpbrk(*line, "0123456789"));
    return STATUS_OK;
}

/* Three numbers or more, also if some are missing. */
static bool is_row_of_terms(const char *line) {
    const Row row = row_of(without_remarks(line));
    size_t numbers = 0;
    for (size_t i = row.first; i < row.count && (!*row.at[i] || cell_looks_numeric(row.at[i])); i++)
        if (*row.at[i])
            numbers++;
    return numbers > 2;
}

/* "Tribonacci: 3, 3, 4" is the data if its terms go on, or if nothing else is. */
static Status runs_across(const ColumnReader *reader, const char *line, bool *across) {
    const char *next = NULL;
    *across = line_is_a_named_row(line) || (!reader->has_header && is_row_of_terms(line));
    if (*across || reader->has_header || is_numbers(line) || !line_is_a_labelled_row(line))
        return STATUS_OK;
    TRY(peek_at_digits(reader->input, &next));
    if (next && line_is_a_row_of_n(next))
        *across = true;
    else if (strpbrk(line, ":="))
        *across = !next || line_ends_in_comma(line);
    return STATUS_OK;
}

static bool names_both(const Header *header) {
    return header->blocks[0].n != NO_COLUMN && header->blocks[0].value != NO_COLUMN;
}

/* With only one of the two names, a line is a header only if the first row has its shape. */
static Status is_header(const ColumnReader *reader, const char *line, Header *header,
                        bool *is_one) {
    const char *next = NULL;
    *is_one = header_read(line, header);
    if (!*is_one || names_both(header))
        return STATUS_OK;
    TRY(peek_at_digits(reader->input, &next));
    *is_one = next && header->width > 1 && !(reader->has_header && names_both(&reader->header));
    if (*is_one) {
        const Row row = header_row(header, without_remarks(next));
        *is_one = row.separator == header->separator && row.count <= header->width &&
                  (row.count > 1 || row.separator != ' ');
    }
    return STATUS_OK;
}

static Status take_heading(ColumnReader *reader, const char *line) {
    Header header;
    bool is_one = false;
    TRY(is_header(reader, line, &header, &is_one));
    if (is_one) {
        reader->has_header = true;
        reader->header = header;
    } else {
        TRY(titles_pass(&reader->listing->titles, line));
    }
    if (is_one || (!reader->has_header && !line_is_void(line))) {
        text_cut(&reader->heading, 0);
        text_put(&reader->heading, line);
    }
    return STATUS_OK;
}

/* Before the first row of the table. `ended` is set if the rest of the input has been read. */
static Status read_early_line(ColumnReader *reader, const char *line, bool *ended) {
    const bool is_named_row = reader->has_header && fills_named_columns(reader, line) &&
                              header_row(&reader->header, line).count > 1;
    if (!is_named_row) {
        TRY(refuse_failed_cell(reader->input, line));
        if (line_is_void(line))
            return take_heading(reader, line);
        if (line_has_equations(line) && !is_numbers(line))
            return parse_equations(reader->listing, line);
        TRY(runs_across(reader, line, ended));
        if (*ended)
            return parse_rows(reader->listing, line);
        if (!is_numbers(line))
            return take_heading(reader, line);
    }
    reader->has_begun = true;
    if (!reader->has_header)
        TRY(take_columns_in_order(reader, line));
    else if (!names_both(&reader->header))
        TRY(complete_header(reader, line));
    return read_later_line(reader, line);
}

Status parse_columns(Listing *listing) {
    ColumnReader reader = {.listing = listing, .input = listing->input, .heading = text_new()};
    const ScratchMark mark = scratch_mark();
    for (bool ended = false; !ended; scratch_release(mark)) {
        const char *line = NULL;
        TRY(input_record(reader.input, &line));
        if (!line)
            break;
        TRY(reader.has_begun ? read_later_line(&reader, line)
                             : read_early_line(&reader, line, &ended));
    }
    if (reader.rows == 1 && reader.could_be_two_terms)
        return FAIL(reader.input->context, STATUS_INVALID,
                    "%s is ambiguous: its two numbers could be n and ρ(n), or the first two terms. "
                    "Add the header n,rho or put each term on a line",
                    reader.input->name);
    return STATUS_OK;
}
