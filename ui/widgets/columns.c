#include "ui/widgets/columns.h"

enum { TABLE_GAP = 3, LINE_GAP = 2 };

static size_t columns_in(Box box, size_t width, size_t gap) {
    return MAX(((size_t)box.width + gap) / (width + gap), 1);
}

static const char *page_lines(const LongTable *table, size_t top, size_t end) {
    Text lines = text_new();
    text_add(&lines, "%s\n", table->heading);
    for (size_t row = top; row < end; row++)
        text_add(&lines, "%s\n", table->write(table->owner, row));
    return tabulated(lines.at, "");
}

/* A page turns only when the focus leaves it, so that the rows hold still. */
void columns_draw_table(Box box, const LongTable *table) {
    if (box.height < 2 || table->count == 0)
        return;
    const size_t rows = (size_t)box.height - 1;
    const char *lines = page_lines(table, table->count - 1, table->count);
    size_t columns = SIZE_MAX;
    while (columns > columns_in(box, width_of(lines), TABLE_GAP)) {
        columns = columns_in(box, width_of(lines), TABLE_GAP);
        const size_t size = rows * columns;
        const size_t end = MIN(table->focus / size * size + size, table->count);
        lines = page_lines(table, end - MIN(end, size), end);
    }
    const int width = (int)width_of(lines) + TABLE_GAP;
    const char *heading = next_line(&lines);
    for (size_t i = 0; *lines; i++) {
        const int x = (int)(i / rows) * width;
        if (i % rows == 0)
            box_put_styled(box, x, 0, STYLE_ACCENT, heading);
        box_put(box, x, 1 + (int)(i % rows), next_line(&lines));
    }
}

size_t columns_draw_lines(Box box, const char *lines, size_t top) {
    const size_t width = width_of(lines);
    const size_t count = line_count(lines);
    const size_t rows = (size_t)box.height;
    const size_t room = columns_in(box, width, LINE_GAP) * rows;
    const size_t depth = count - MIN(count, room);
    top = MIN(top, depth);
    for (size_t i = 0; i < top; i++)
        next_line(&lines);
    for (size_t i = 0; i < room && *lines; i++) {
        const char *line = next_line(&lines);
        if (i == 0 && top > 0)
            line = fmt(ACCENT "↑ %zu more", top + 1);
        else if (i + 1 == room && *lines)
            line = fmt(ACCENT "↓ %zu more", count - top - i);
        box_put(box, (int)(i / rows * (width + LINE_GAP)), (int)(i % rows), line);
    }
    return depth;
}
