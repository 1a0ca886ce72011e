/* The tables in full. The spot's variant is the table and its step the selected row. Its number is
 * the first n of the table of digits, and its detail the latest search. */
#include <string.h>

#include "src/explain/paper_tables.h"
#include "src/parse/label.h"
#include "ui/app/pages.h"

enum { DIGIT_ROWS = 100000 };

static const char *const SECTIONS[TABLE_COUNT] = {"§4", "§4", "§4", "§5", "§6, §7", "§2", "§7, §8"};

static Status table_of(const Explorer *explorer, const Spot *spot, Table *table, Stage *stage) {
    TableChoice choice = {spot->variant,
                          spot->stage,
                          true,
                          true,
                          spot->number ? kept_number(explorer, spot->number) : scratch_natural(1),
                          DIGIT_ROWS};
    TRY(paper_table_prepare(explorer->study, &choice));
    *table = paper_table(explorer->study, &choice);
    *stage = choice.stage;
    return STATUS_OK;
}

static Status prepare(Explorer *explorer, Spot *spot, void *memo) {
    const ValueFacts *facts = NULL;
    Table table;
    Stage stage = STAGE_DEFAULT;
    (void)memo;
    spot->variant %= TABLE_COUNT;
    TRY(table_of(explorer, spot, &table, &stage));
    spot->step = MIN(spot->step, MAX(table.row_count, 1) - 1);
    for (size_t row = 0; spot->variant == TABLE_VALUES && row < table.row_count; row++)
        TRY(study_facts(explorer->study, explorer->study->values.at[row], &facts));
    return STATUS_OK;
}

static Status open_row(Explorer *explorer, const Spot *spot) {
    Table table;
    Stage stage = STAGE_DEFAULT;
    Cell *cells = NULL;
    Label label;
    TRY(table_of(explorer, spot, &table, &stage));
    if (table.row_count == 0 || spot->variant == TABLE_VECTORS)
        return STATUS_OK;
    if (spot->variant == TABLE_ROUNDS)
        return open_round(explorer, spot->step);
    if (spot->variant == TABLE_VALUES)
        return open_value(explorer, explorer->study->values.at[spot->step]);
    TRY(table_row(&table, spot->step, &cells));
    if (spot->variant == TABLE_DIGITS)
        return open_walk(explorer, kept_number(explorer, keep_text(explorer, cells[0])));
    TRY(parse_label(explorer->context, cell_shown(&table.columns[0], cells[0]), &label));
    return open_portrait(explorer, label, stage);
}

static Status act(Explorer *explorer, Spot *spot, void *memo, Press press) {
    const size_t page = (size_t)MAX(explorer->body_rows - 3, 1);
    const bool turns_back = press.key == PRESSED_LEFT;
    (void)memo;
    if (press.action == ACTION_OPEN)
        return open_row(explorer, spot);
    if (press.action == ACTION_AUTOMATON && spot->variant == TABLE_AUTOMATON)
        return view_next_stage(explorer->study, &spot->stage);
    if (press.action == ACTION_FIND) {
        explorer->prompt = PROMPT_FIND;
    } else if (press.action == ACTION_VARIANT || press.key == PRESSED_RIGHT || turns_back) {
        spot->variant += turns_back ? TABLE_COUNT - 1 : 1;
        spot->step = spot->sideways = 0;
    } else if (is_page_key(press.key)) {
        spot->step =
            press.key == PRESSED_PAGE_DOWN ? spot->step + page : spot->step - MIN(spot->step, page);
    } else {
        press.action = press.action == ACTION_DOWN ? ACTION_STEP
                       : press.action == ACTION_UP ? ACTION_BACK
                                                   : press.action;
        return view_act(explorer, spot, press);
    }
    return STATUS_OK;
}

/* A name such as Z27 must not find Z277. */
static bool has_match(const char *text, const char *query, bool is_name) {
    for (const char *at = strstr(text, query); at; at = strstr(at + 1, query))
        if (!is_name || !is_digit(at[strlen(query)]))
            return true;
    return false;
}

static Status row_matches(const Table *table, size_t row, const char *query, bool *matches) {
    const ScratchMark mark = scratch_mark();
    Cell *cells = NULL;
    TRY(table_row(table, row, &cells));
    *matches = false;
    for (size_t i = 0; i < table->column_count && !*matches; i++)
        *matches = has_match(cell_shown(&table->columns[i], cells[i]), query, !is_digit(*query));
    scratch_release(mark);
    return STATUS_OK;
}

/* Rows are numbered in order, so the one that a query names is found without a search. */
static Status find_by_name(const Table *table, const char *query, size_t *row) {
    const char *symbol = table->columns[0].symbol ? table->columns[0].symbol : "";
    const char *digits = query;
    uint64_t wanted = 0;
    uint64_t first = 0;
    Cell *cells = NULL;
    skip_prefix(&digits, symbol);
    if (table->row_count == 0 || !all_digits(digits) || (digits[0] == '0' && digits[1]))
        return STATUS_OK;
    TRY(table_row(table, 0, &cells));
    skip_natural(&digits, &wanted);
    skip_natural(&cells[0], &first);
    if (wanted < first || wanted - first >= table->row_count)
        return STATUS_OK;
    const size_t guess = (size_t)(wanted - first);
    TRY(table_row(table, guess, &cells));
    if (skip_natural(&cells[0], &first) && first == wanted)
        *row = guess;
    return STATUS_OK;
}

Status find_in_table(Explorer *explorer, const char *query) {
    enum { WORK_PER_ROW = 4096 };
    Spot *spot = explorer_spot(explorer);
    Table table;
    Stage stage = STAGE_DEFAULT;
    size_t found = SIZE_MAX;
    const bool repeats = !*query;
    query = repeats ? kept_text(explorer, spot->detail) : query;
    query = replaced(replaced(replaced(query, "zeta", "ζ"), "theta", "θ"), "psi", "ψ");
    query = *query == 'z' && all_digits(query + 1) ? fmt("Z%s", query + 1) : query;
    if (!*query)
        return STATUS_OK;
    spot->detail = keep_text(explorer, query);
    TRY(table_of(explorer, spot, &table, &stage));
    if (!repeats)
        TRY(find_by_name(&table, query, &found));
    const bool hopeless = spot->variant == TABLE_DIGITS && query[strspn(query, "0123456789[]")];
    for (size_t i = 1; i <= table.row_count && found == SIZE_MAX && !hopeless; i++) {
        bool matches = false;
        context_report(explorer->context, "rows", i);
        TRY(context_spend(explorer->context, WORK_PER_ROW));
        TRY(row_matches(&table, (spot->step + i) % table.row_count, query, &matches));
        found = matches ? (spot->step + i) % table.row_count : found;
    }
    if (found == SIZE_MAX)
        return FAIL(explorer->context, STATUS_INVALID, "no row of this table has %s",
                    quoted(query));
    spot->step = found;
    return STATUS_OK;
}

static void draw_names(Box box, const Study *study, TableId current) {
    const Search *search = exploration_latest(&study->exploration);
    int x = 1;
    for (TableId id = 0; id < TABLE_COUNT; id++)
        x = box_put(box, x, 0,
                    fmt(id == current ? STRONG "[%s]" : " %s ",
                        id == TABLE_PAIRS && search ? search_elements(search)->kind->plural
                                                    : TABLE_NAMES[id]));
}

/* The headings, and then `count` rows from `top` on. */
static Status fetch_cells(const Table *table, size_t top, size_t count, Cell **fetched) {
    Cell *next = *fetched = scratch_allocate((count + 1) * table->column_count, sizeof(Cell));
    for (size_t i = 0; i < table->column_count; i++)
        *next++ = column_heading(&table->columns[i]);
    for (size_t row = top; row < top + count; row++) {
        Cell *cells = NULL;
        TRY(table_row(table, row, &cells));
        for (size_t i = 0; i < table->column_count; i++)
            *next++ = cell_shown(&table->columns[i], cells[i]);
    }
    return STATUS_OK;
}

/* Of the columns after the first, with cells cut to `most`. Headings are never cut. */
static size_t total_width(const Table *table, const size_t *headings, const size_t *widths,
                          size_t most) {
    enum { GAP = 2 };
    size_t total = 0;
    for (size_t i = 1; i < table->column_count; i++)
        total += MAX(MIN(widths[i], most), headings[i]) + (i > 1 ? GAP : 0);
    return total;
}

/* The widest that a cell may be for all columns after the first to fit. `whole` gets their width
 * with nothing left out. */
static size_t fitting_width(const Table *table, const Cell *cells, size_t lines, size_t room,
                            size_t *whole) {
    enum { NARROWEST = 9 };
    const size_t columns = table->column_count;
    size_t *headings = scratch_allocate(columns, sizeof *headings);
    size_t *widths = scratch_allocate(columns, sizeof *widths);
    for (size_t i = 0; i < columns; i++) {
        headings[i] = width_of(cells[i]);
        for (size_t line = 1; line < lines; line++) {
            const size_t width = width_of(cells[line * columns + i]);
            widths[i] = MAX(widths[i], width);
        }
    }
    *whole = total_width(table, headings, widths, SIZE_MAX);
    size_t most = NARROWEST;
    while (most < room && total_width(table, headings, widths, most + 1) <= room)
        most++;
    return most;
}

/* The first column stays in place when the others scroll sideways. Until they do, long cells are
 * shortened so that every column is in sight. */
static Status draw_rows(Box box, const Table *table, const Spot *spot, size_t *reach) {
    enum { WIDEST_NAME = 24 };
    const size_t columns = table->column_count;
    const size_t top = list_top(table->row_count, spot->step, box.height - 1);
    const size_t count = MIN(table->row_count - top, (size_t)MAX(box.height - 1, 0));
    const size_t selected = spot->step - top + 1;
    Cell *cells = NULL;
    Text names = text_new();
    Text lines = text_new();
    size_t whole = 0;
    TRY(fetch_cells(table, top, count, &cells));
    for (size_t line = 0; line <= count; line++)
        text_add(&names, "%s%s\n",
                 line == 0          ? ACCENT " "
                 : line == selected ? PICKED ">"
                                    : PLAIN " ",
                 clipped(cells[line * columns], WIDEST_NAME));
    const Box rest = box_part(box, (int)width_of(names.at) + 2, 0, box.width, box.height);
    const size_t fitting = fitting_width(table, cells, count + 1, (size_t)rest.width, &whole);
    for (size_t line = 0; line <= count; line++) {
        text_put(&lines, line == 0 ? ACCENT : line == selected ? STRONG : PLAIN);
        for (size_t i = 1; i < columns; i++) {
            const Cell cell = cells[line * columns + i];
            text_add(&lines, "%s%c",
                     spot->sideways > 0 || line == 0 ? cell : clipped(cell, fitting),
                     i + 1 < columns ? '\t' : '\n');
        }
    }
    box_put(box, 0, 0, names.at);
    box_lines(rest, spot->sideways - MIN(spot->sideways, SCROLL_STRIDE), tabulated(lines.at, ""));
    *reach = whole > (size_t)rest.width ? whole - (size_t)rest.width + SCROLL_STRIDE : 0;
    return STATUS_OK;
}

static Status draw(const Explorer *explorer, const Spot *spot, const void *memo, Frame *frame) {
    Table table;
    Stage stage = STAGE_DEFAULT;
    (void)memo;
    TRY(table_of(explorer, spot, &table, &stage));
    TRY(draw_rows(box_below(frame->body, 1), &table, spot, &frame->reach));
    draw_names(frame->body, explorer->study, spot->variant);
    frame_title(frame, fmt("%s  %s", SECTIONS[spot->variant], table.title));
    frame->sentence = fmt("Row %zu of %zu.%s%s%s", MIN(spot->step + 1, table.row_count),
                          table.row_count, spot->variant == TABLE_VECTORS ? "" : " Enter opens it.",
                          frame->reach > 0 && spot->sideways == 0
                              ? " The key > writes long cells out, and then scrolls."
                              : "",
                          spot->variant == TABLE_AUTOMATON && !explorer->study->by_signatures
                              ? " The key a turns to the full, reduced or minimal automaton."
                              : "");
    frame->keys = fmt("↑↓ row  ←→ table  Enter open  / search%s  Tab view",
                      frame->reach > 0 ? "  < > scroll" : "");
    return STATUS_OK;
}

const View TABLES_VIEW = {"Tables", 0, prepare, act, draw, NULL, NULL, false};
