#include "src/base/grid.h"

#include <stdio.h>
#include <string.h>

Box grid_new(int width, int height) {
    const size_t count = (size_t)width * (size_t)height;
    Grid *grid = scratch_allocate(1, sizeof *grid);
    *grid = (Grid){
        .width = width, .height = height, .cells = scratch_allocate(count, sizeof(GridCell))};
    for (size_t i = 0; i < count; i++)
        grid->cells[i].code = ' ';
    return (Box){grid, 0, 0, width, height};
}

void text_put_cell(Text *text, const GridCell *cell) {
    if (cell->code)
        text_put_code_point(text, cell->code);
    if (cell->accent)
        text_put_code_point(text, cell->accent);
}

const char *grid_text(const Grid *grid) {
    Text text = text_new();
    const GridCell *cell = grid->cells;
    for (int y = 0; y < grid->height; y++) {
        size_t end = text.count;
        for (int x = 0; x < grid->width; x++, cell++) {
            text_put_cell(&text, cell);
            end = cell->code == ' ' ? end : text.count;
        }
        text_cut(&text, end);
        text_put(&text, "\n");
    }
    return text.at;
}

static int clamped(int value, int most) { return MAX(0, MIN(value, most)); }

Box box_part(Box box, int x, int y, int width, int height) {
    x = clamped(x, box.width);
    y = clamped(y, box.height);
    return (Box){box.grid, box.left + x, box.top + y, clamped(width, box.width - x),
                 clamped(height, box.height - y)};
}

Box box_below(Box box, int y) { return box_part(box, 0, y, box.width, box.height); }

static GridCell *cell_at(Box box, int x, int y) {
    if (x < 0 || y < 0 || x >= box.width || y >= box.height)
        return NULL;
    return &box.grid->cells[(box.top + y) * box.grid->width + box.left + x];
}

/* Blanks the other half of any wide character that is overwritten. */
static void set_cell(const Grid *grid, GridCell *cell, GridCell content) {
    if (cell->code == 0)
        cell[-1] = (GridCell){.code = ' '};
    if (cell + 1 < grid->cells + (ptrdiff_t)grid->width * grid->height && cell[1].code == 0)
        cell[1].code = ' ';
    *cell = content;
}

static void mark_overflow(Box box, int y, Style style) {
    GridCell *cell = cell_at(box, box.width - 1, y);
    if (cell)
        set_cell(box.grid, cell,
                 (GridCell){.code = glyphs_are_ascii() ? '~' : 0x2026, .style = style});
}

const GridCell *box_cell(Box box, int x, int y) { return cell_at(box, x, y); }

void box_set_cell(Box box, int x, int y, GridCell cell) {
    GridCell *place = cell_at(box, x, y);
    if (place)
        set_cell(box.grid, place, cell);
}

int box_put_hued(Box box, int x, int y, Style style, Hue usual_hue, const char *text) {
    Hue next_hue = usual_hue;
    const ScratchMark mark = scratch_mark();
    const int left = x;
    for (text = shown(text); *text;) {
        const CodePoint code = next_code_point(&text);
        const int width = (int)code_point_width(code);
        GridCell *first = cell_at(box, width ? x : x - 1, y);
        GridCell *last = cell_at(box, x + width - 1, y);
        const Hue hue = next_hue;
        next_hue = is_hue_mark(code) ? (Hue)(code - HUE_MARK) : usual_hue;
        x += width;
        if (is_hue_mark(code))
            continue;
        if (is_mark(code)) {
            style = (Style)(code - FIRST_MARK);
        } else if (code == '\n') {
            x = left;
            y++;
        } else if (first && width == 0) {
            first->accent = code;
        } else if (first && last) {
            set_cell(box.grid, first, (GridCell){.code = code, .style = style, .hue = hue});
            if (last != first)
                set_cell(box.grid, last, (GridCell){.style = style, .hue = hue});
        } else if (x > box.width && left < box.width && code != ' ') {
            mark_overflow(box, y, style);
        }
    }
    scratch_release(mark);
    return x;
}

int box_put_styled(Box box, int x, int y, Style style, const char *text) {
    return box_put_hued(box, x, y, style, NO_HUE, text);
}

int box_put(Box box, int x, int y, const char *text) {
    return box_put_styled(box, x, y, STYLE_PLAIN, text);
}

int box_paragraph(Box box, int y, const char *text) {
    text = wrapped(text, (size_t)box.width);
    box_put(box, 0, y, text);
    return y + (int)line_count(text);
}

static const char *squeezed(const char *lines, size_t height) {
    Text text = text_new();
    size_t count = line_count(lines);
    for (const char *at = lines; *at; at++)
        if (count > height && *at == '\n' && (at == lines || at[-1] == '\n'))
            count--;
        else
            text_append(&text, at, 1);
    return text.at;
}

size_t box_lines(Box box, size_t sideways, const char *lines) {
    lines = shown(squeezed(lines, (size_t)box.height));
    const size_t widest = width_of(lines);
    const size_t max_scroll_x = widest - MIN(widest, (size_t)box.width);
    sideways = MIN(sideways, max_scroll_x);
    box_put(box, -(int)sideways, 0, lines);
    for (int y = 0; y < box.height && *lines; y++) {
        size_t width = 0;
        while (*lines && !skip_prefix(&lines, "\n"))
            width += code_point_width(next_code_point(&lines));
        if (width > 0 && sideways > 0)
            box_put(box, 0, y, ACCENT "‹");
        if (width > sideways + (size_t)box.width)
            box_put(box, box.width - 1, y, ACCENT "›");
    }
    if (*lines)
        box_put(box, box.width - 1, box.height - 1, ACCENT "↓");
    return max_scroll_x;
}

static void note_rule(Grid *grid, Rule rule, const char *title) {
    if (grid->rule_count == MOST_RULES || rule.length == 0)
        return;
    snprintf(rule.title, sizeof rule.title, "%s", title);
    grid->rules[grid->rule_count++] = rule;
}

void box_name_rule(Box box, int y, const char *title) {
    if (y >= 0 && y < box.height)
        note_rule(box.grid, (Rule){.x = box.left, .y = box.top + y, .length = box.width}, title);
}

const char *without_section(const char *title) {
    const char *sign = strstr(title, "§");
    const char *gap = strstr(title, "  ");
    return sign && gap && sign < gap ? gap + strlen("  ") : title;
}

void box_rule(Box box, int y, const char *title) {
    box_name_rule(box, y, title);
    title = without_section(title);
    box_put(box, 0, y, repeated("─", (size_t)box.width));
    if (*title)
        box_put_styled(box, 1, y, STYLE_STRONG,
                       fmt(" %s ", clipped(title, (size_t)MAX(box.width - 3, 0))));
}

static bool is_rule(const GridCell *cell) {
    return cell && cell->code == (glyphs_are_ascii() ? '-' : 0x2500);
}

static const char *junction(bool left, bool right, bool is_top, bool is_bottom) {
    if (!left)
        return right ? "├" : "│";
    if (!right)
        return "┤";
    if (is_top)
        return "┬";
    return is_bottom ? "┴" : "┼";
}

void box_divide(Box box, int x) {
    note_rule(box.grid,
              (Rule){.x = box.left + x, .y = box.top, .length = box.height, .is_upright = true},
              "");
    for (int y = 0; y < box.height; y++) {
        const bool left = is_rule(cell_at(box, x - 1, y));
        const bool right = is_rule(cell_at(box, x + 1, y));
        box_put(box, x, y, junction(left, right, y == 0, y == box.height - 1));
    }
}

bool rule_covers(const Rule *rule, int x, int y) {
    if (rule->is_upright)
        return rule->x == x && y >= rule->y && y < rule->y + rule->length;
    return rule->y == y && x >= rule->x && x < rule->x + rule->length;
}

bool grid_has_rule(const Grid *grid, int x, int y, bool is_upright) {
    for (size_t i = 0; i < grid->rule_count; i++)
        if (grid->rules[i].is_upright == is_upright && rule_covers(&grid->rules[i], x, y))
            return true;
    return false;
}

Box box_shorten(Box box, int rows) {
    const int last = box.height - 1;
    if (rows == 0)
        return box;
    for (int x = 0; x < box.width; x++) {
        box_set_cell(box, x, last - rows, *box_cell(box, x, last));
        for (int y = last - rows + 1; y <= last; y++)
            box_set_cell(box, x, y, (GridCell){.code = ' '});
    }
    for (Rule *rule = box.grid->rules; rule < box.grid->rules + box.grid->rule_count; rule++) {
        if (rule->is_upright)
            rule->length = MIN(rule->length, box.top + box.height - rows - rule->y);
        else if (rule->y == box.top + last)
            rule->y -= rows;
    }
    return box_part(box, 0, 0, box.width, box.height - rows);
}

size_t list_top(size_t count, size_t focus, int height) {
    const size_t rows = (size_t)MAX(height, 1);
    return MIN(focus - MIN(focus, rows / 2), count - MIN(count, rows));
}
