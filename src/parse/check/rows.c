#include "src/parse/check/rows.h"

#include <string.h>

#include "src/parse/check/column_names.h"

/* A row, taken apart into what it is called and its cells. */
typedef struct {
    const char *label;
    Fields cells;
} LabelledRow;

static LabelledRow labelled_row(const char *line) {
    const size_t head = strcspn(line, ":=");
    if (line[head] && !is_digit(*trimmed(line)) && !memchr(line, '#', head) &&
        is_digit(*trimmed(substring(line + head + 1, strnlen(line + head + 1, 16)))))
        return (LabelledRow){substring(line, head), fields_of(without_remarks(line + head + 1))};
    Fields rest = fields_of(line);
    const char *first = fields_next(&rest);
    while (!*first && !rest.ended)
        first = fields_next(&rest);
    if (cell_begins_with_digit(first))
        return (LabelledRow){"", fields_of(without_remarks(line))};
    rest.at = without_remarks(rest.at);
    return (LabelledRow){first, rest};
}

static size_t count_numbers(LabelledRow row) { return row_leading_numbers(row_from(row.cells)); }

bool line_is_a_named_row(const char *line) {
    const LabelledRow row = labelled_row(line);
    const bool is_named = meaning_of(row.label) == NAMES_N || names_values(row.label);
    const Row cells = row_from(row.cells);
    size_t numbers = 0;
    for (size_t i = cells.first; is_named && i < cells.count; i++)
        if (cell_looks_numeric(cells.at[i]))
            numbers++;
    return numbers > 1 && 2 * numbers > cells.count - cells.first;
}

bool line_is_a_row_of_n(const char *line) {
    return meaning_of(labelled_row(line).label) == NAMES_N;
}

bool line_is_a_labelled_row(const char *line) { return count_numbers(labelled_row(line)) > 2; }

/* The next record that has something in it. */
static Status next_filled(Input *input, const char **line) {
    do {
        TRY(input_record(input, line));
        if (*line)
            TRY(refuse_failed_cell(input, *line));
    } while (*line && line_is_void(*line));
    return STATUS_OK;
}

static const char *first_filled_cell(Fields *fields) {
    const char *cell = fields_next(fields);
    while (cell && !*cell)
        cell = fields_next(fields);
    return cell;
}

static Status pair_up(Listing *listing, Fields ns, Fields values) {
    const char *n = first_filled_cell(&ns);
    const char *value = first_filled_cell(&values);
    const ScratchMark mark = scratch_mark();
    while (n || value) {
        n = n ? n : "";
        value = value ? value : "";
        if ((*n || *value) && !is_ellipsis(n))
            TRY(listing_pair(listing, n, value));
        scratch_release(mark);
        n = fields_next(&ns);
        value = fields_next(&values);
    }
    return STATUS_OK;
}

/* Two rows belong together, of which one is called n. More such bands may follow. */
static Status read_bands(Listing *listing, const char *line) {
    for (const ScratchMark mark = scratch_mark(); line;) {
        const LabelledRow upper = labelled_row(fmt("%s", line));
        const bool n_is_above = meaning_of(upper.label) == NAMES_N;
        if (count_numbers(upper) == 0) {
            TRY(titles_pass_remark(&listing->titles, line));
        } else {
            const size_t upper_line = listing->input->line_number;
            TRY(next_filled(listing->input, &line));
            const LabelledRow lower = labelled_row(line ? line : "");
            if (!line || n_is_above == (meaning_of(lower.label) == NAMES_N) ||
                meaning_of(n_is_above ? lower.label : upper.label) == NAMES_OTHER)
                return FAIL_IN_LINE(listing->input, upper_line,
                                    "a table that runs across needs two rows at a time: one "
                                    "that is called n, and one of values");
            TRY(n_is_above ? pair_up(listing, upper.cells, lower.cells)
                           : pair_up(listing, lower.cells, upper.cells));
        }
        scratch_release(mark);
        TRY(next_filled(listing->input, &line));
    }
    return STATUS_OK;
}

enum { MOST_COMPARED = 12 };

typedef struct {
    Row rows[MOST_COMPARED];
    size_t count;
    bool run_on; /* all lines but the last end in a comma, and that does not */
    bool has_n_below;
} Opening;

bool line_ends_in_comma(const char *line) {
    line = trimmed(line);
    return *line && line[strlen(line) - 1] == ',';
}

static Status look_ahead(Input *input, const char *first, Opening *opening) {
    Input *preview = NULL;
    bool last_ran_on = true;
    TRY(input_preview(input, &preview));
    *opening = (Opening){.run_on = true};
    for (const char *line = first; line && opening->count < MOST_COMPARED;) {
        const LabelledRow row = labelled_row(line);
        opening->has_n_below |= opening->count == 1 && meaning_of(row.label) == NAMES_N;
        if (count_numbers(row) == 0)
            break;
        opening->rows[opening->count++] = row_from(row.cells);
        opening->run_on &= last_ran_on;
        last_ran_on = line_ends_in_comma(line);
        TRY(next_filled(preview, &line));
    }
    opening->run_on &= !last_ran_on;
    return STATUS_OK;
}

/* Whether the second cell is a number greater than the first. */
static bool rises(const char *lower, const char *higher) {
    int64_t values[2];
    if (!cell_integer(lower, &values[0]))
        return cell_looks_numeric(lower) && cell_looks_numeric(higher);
    return cell_integer(higher, &values[1]) ? values[0] < values[1] : cell_looks_numeric(higher);
}

static bool row_rises(Row row) {
    for (size_t i = row.first + 1; i < row.count; i++)
        if (!rises(row.at[i - 1], row.at[i]))
            return false;
    return true;
}

static bool column_rises(const Opening *opening, size_t column) {
    for (size_t i = 1; i < opening->count; i++)
        if (!rises(row_cell(opening->rows[i - 1], column), row_cell(opening->rows[i], column)))
            return false;
    return true;
}

/* Rising numbers could be n. In two or three long rows a column rises by chance, unless it counts
 * from 0 or 1. */
static bool could_be_a_table(const Opening *opening) {
    enum { NARROW = 4, MANY_ROWS = 4 };
    const Row top = opening->rows[0];
    if (opening->count < 2 || opening->run_on)
        return false;
    if (top.count == opening->rows[1].count && (row_rises(top) || row_rises(opening->rows[1])))
        return true;
    for (size_t column = top.first; column < top.count; column++) {
        const bool counts = same_text(top.at[column], "0") || same_text(top.at[column], "1");
        if ((counts || top.count - top.first <= NARROW || opening->count >= MANY_ROWS) &&
            column_rises(opening, column))
            return true;
    }
    return false;
}

/* `gap` says that no more terms can come, since their n would not be known. */
static Status read_terms(Listing *listing, Fields fields, bool *gap) {
    const ScratchMark mark = scratch_mark();
    size_t empty = 0;
    for (const char *cell = first_filled_cell(&fields); cell; cell = fields_next(&fields)) {
        const char *dots = strstr(cell, "...");
        if (*cell && !is_ellipsis(cell) && (*gap || empty > 0))
            return FAIL_AT_LINE(listing->input, "a term is missing before %s", quoted(cell));
        if (*cell && !is_ellipsis(cell))
            TRY(listing_bare_term(listing, dots && is_ellipsis(dots)
                                               ? trimmed(substring(cell, (size_t)(dots - cell)))
                                               : cell));
        *gap |= dots || is_ellipsis(cell);
        empty += !*cell;
        scratch_release(mark);
    }
    *gap |= empty > 1;
    return STATUS_OK;
}

static Status read_wrapped(Listing *listing, const char *line) {
    bool gap = false;
    for (const ScratchMark mark = scratch_mark(); line;) {
        const LabelledRow row = labelled_row(line);
        if (listing->terms > 0 && *row.label) {
            if (!is_ellipsis(row.label) || count_numbers(row) > 0)
                TRY(titles_pass_remark(&listing->titles, line));
            gap = true;
        } else {
            TRY(read_terms(listing, row.cells, &gap));
        }
        scratch_release(mark);
        TRY(next_filled(listing->input, &line));
    }
    return STATUS_OK;
}

Status parse_rows(Listing *listing, const char *first) {
    Opening opening;
    if (line_is_a_row_of_n(first))
        return read_bands(listing, first);
    TRY(look_ahead(listing->input, first, &opening));
    if (opening.has_n_below)
        return read_bands(listing, first);
    if (could_be_a_table(&opening))
        return FAIL_AT_LINE(listing->input,
                            "the layout is ambiguous: these rows could be bare terms that are "
                            "wrapped, or a table with n in it. Call n and rho by name, or end each "
                            "line of terms but the last with a comma");
    return read_wrapped(listing, first);
}
