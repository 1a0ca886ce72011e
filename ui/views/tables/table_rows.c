#include "ui/views/tables/table_rows.h"

#include <string.h>

#include "src/explain/notation.h"
#include "ui/widgets/scrolling.h"

static const char *cell_on_screen(const Column *column, Cell cell) {
    uint64_t value = 0;
    if (column->is_value && skip_natural(&cell, &value))
        return value_text((Id)value);
    return cell_shown(column, cell);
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
            *next++ = cell_on_screen(&table->columns[i], cells[i]);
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

/* Neighbouring numbers differ at their ends. */
static const char *shortened(Cell cell, size_t width) {
    const size_t length = strlen(cell);
    const size_t kept = (width - width_of("…")) / 2;
    if (!all_digits(cell) || length <= width)
        return clipped(cell, width);
    return fmt("%.*s…%s", (int)kept, cell, cell + length - kept);
}

static const char *style_of_line(size_t line, size_t selected, const char *if_selected) {
    if (line == 0)
        return ACCENT;
    return line == selected ? if_selected : PLAIN;
}

Status draw_rows(Box box, const Table *table, size_t row, size_t scroll_x, Frame *frame) {
    enum { WIDEST_NAME = 24 };
    const size_t columns = table->column_count;
    const size_t top = list_top(table->row_count, row, box.height - 1);
    const size_t count = MIN(table->row_count - top, (size_t)MAX(box.height - 1, 0));
    const size_t selected = row - top + 1;
    Cell *cells = NULL;
    Text names = text_new();
    Text lines = text_new();
    size_t whole = 0;
    TRY(fetch_cells(table, top, count, &cells));
    if (count > 0) /* reversed, a colour would be a blot */
        cells[selected * columns] = unstyled(cells[selected * columns]);
    for (size_t i = 0; i < count; i++)
        hotspots_add_row(frame->hotspots, box, 0, 1 + (int)i, box.width,
                         event_to_pick(LIST_OF_ROWS, top + i));
    for (size_t line = 0; line <= count; line++)
        text_add(&names, "%s%s%s\n", style_of_line(line, selected, PICKED),
                 line == selected ? ">" : " ", shortened(cells[line * columns], WIDEST_NAME));
    const Box rest = box_part(box, (int)width_of(names.at) + 2, 0, box.width, box.height);
    const size_t fitting = fitting_width(table, cells, count + 1, (size_t)rest.width, &whole);
    for (size_t line = 0; line <= count; line++) {
        text_put(&lines, style_of_line(line, selected, STRONG));
        for (size_t i = 1; i < columns; i++) {
            const Cell cell = cells[line * columns + i];
            text_add(&lines, "%s%c", scroll_x > 0 || line == 0 ? cell : shortened(cell, fitting),
                     i + 1 < columns ? '\t' : '\n');
        }
    }
    box_put(box, 0, 0, names.at);
    box_lines(rest, scroll_x - MIN(scroll_x, SCROLL_STRIDE), tabulated(lines.at, ""));
    frame->extent.max_scroll_x =
        whole > (size_t)rest.width ? whole - (size_t)rest.width + SCROLL_STRIDE : 0;
    return STATUS_OK;
}
