#include "src/explain/marks.h"

#include <assert.h>
#include <string.h>

enum { DOTS_IN_A_CELL = 8, BRAILLE = 0x2800 };

MarkScale marks_for_all(size_t count, size_t width) {
    const size_t cells = MAX(width, 1);
    size_t per_cell = MAX((count + cells - 1) / cells, 1);
    /* Dots come in two columns. */
    if (glyphs_are_rich() && per_cell > 1 && per_cell < DOTS_IN_A_CELL)
        per_cell += per_cell % 2;
    return (MarkScale){.places = count, .per_cell = per_cell};
}

static size_t cell_count(const MarkScale *scale) {
    return (scale->places + scale->per_cell - 1) / scale->per_cell;
}

static Id element_at(const MarkScale *scale, size_t place) {
    return scale->chosen.count > 0 ? scale->chosen.at[place] : (Id)place;
}

size_t marks_width(const MarkScale *scale) { return cell_count(scale) * (1 + scale->gap); }

static size_t number_width(const MarkScale *scale) {
    return strlen(fmt("%u", element_at(scale, MAX(scale->places, 1) - 1) + 1));
}

void marks_spread(MarkScale *scale, size_t width) {
    if (scale->per_cell == 1 && scale->places > 0 && scale->places <= width)
        scale->gap = MIN(width / scale->places - 1, MAX(number_width(scale), 2));
}

bool marks_are_numbered_downwards(const MarkScale *scale) {
    return scale->chosen.count > 0 && scale->per_cell == 1 && scale->gap < number_width(scale);
}

typedef struct {
    size_t count;
    unsigned pattern; /* a bit for each of its first places */
} MarkCell;

static const MarkCell *cells_of(const MarkScale *scale, IdSpan members) {
    MarkCell *cells = scratch_allocate(cell_count(scale), sizeof *cells);
    size_t next_chosen = 0;
    for (size_t i = 0; i < members.count; i++) {
        while (next_chosen < scale->chosen.count && scale->chosen.at[next_chosen] < members.at[i])
            next_chosen++;
        const size_t place = scale->chosen.count > 0 ? next_chosen : members.at[i];
        if (place >= scale->places || element_at(scale, place) != members.at[i])
            continue;
        MarkCell *cell = &cells[place / scale->per_cell];
        cell->count++;
        if (place % scale->per_cell < DOTS_IN_A_CELL)
            cell->pattern |= 1U << place % scale->per_cell;
    }
    return cells;
}

/* Down the left column, and then down the right one. */
static CodePoint dots_of(unsigned pattern, size_t per_cell) {
    static const CodePoint DOTS[2][DOTS_IN_A_CELL / 2] = {{0x01, 0x02, 0x04, 0x40},
                                                          {0x08, 0x10, 0x20, 0x80}};
    const size_t height = per_cell / 2;
    CodePoint code = BRAILLE;
    assert(height > 0 && per_cell % 2 == 0);
    for (size_t place = 0; place < per_cell; place++)
        if (pattern >> place & 1)
            code |= DOTS[place / height][place % height];
    return code;
}

static void put_mark(Text *row, MarkCell cell, size_t per_cell) {
    static const char *const HALVES[] = {"", "⠆", "⠰", "⠶"};
    static const char *const BARS[] = {"▂", "▄", "▆", "█"};
    if (per_cell == 1)
        text_put(row, "■");
    else if (per_cell == 2 && glyphs_are_rich())
        text_put(row, HALVES[cell.pattern]);
    else if (per_cell <= DOTS_IN_A_CELL && glyphs_are_rich())
        text_put_code_point(row, dots_of(cell.pattern, per_cell));
    else
        text_put(row, BARS[(cell.count * COUNT_OF(BARS) - 1) / per_cell]);
}

const char *marks_row(const MarkScale *scale, IdSpan members, IdSpan stressed, const char *style) {
    const MarkCell *cells = cells_of(scale, members);
    const char *gap = repeated(" ", scale->gap);
    const MarkCell *stresses = cells_of(scale, stressed);
    Text row = text_new();
    for (size_t i = 0; i < cell_count(scale); i++) {
        if (cells[i].count == 0) {
            text_put(&row, QUIET "·");
        } else {
            text_put(&row, stresses[i].count > 0 ? style : PLAIN);
            put_mark(&row, cells[i], scale->per_cell);
        }
        text_put(&row, gap);
    }
    text_put(&row, PLAIN);
    return row.at;
}

const char *marks_pointers(const MarkScale *scale, IdSpan members) {
    const MarkCell *cells = cells_of(scale, members);
    Text row = text_new();
    for (size_t i = 0; i < cell_count(scale); i++)
        text_put(&row, padded(cells[i].count > 0 ? "▲" : "", 1 + scale->gap));
    return row.at;
}

static const char *stacked_numbers(const MarkScale *scale) {
    const int height = (int)number_width(scale);
    Text lines = text_new();
    for (int line = 0; line < height; line++) {
        for (size_t place = 0; place < scale->places; place++)
            text_add(&lines, "%c%*s", fmt("%*u", height, element_at(scale, place) + 1)[line],
                     (int)scale->gap, "");
        text_put(&lines, "\n");
    }
    return lines.at;
}

const char *marks_ruler(const MarkScale *scale) {
    enum { USUAL_STRIDE = 5 };
    const size_t stride = scale->gap >= number_width(scale) ? 1 : USUAL_STRIDE;
    Text line = text_new();
    if (marks_are_numbered_downwards(scale))
        return stacked_numbers(scale);
    for (size_t cell = 0; cell < cell_count(scale); cell++) {
        const size_t x = cell * (1 + scale->gap);
        const size_t counted_from = scale->per_cell == 1 ? cell + 1 : cell;
        if (cell > 0 && (counted_from % stride != 0 || line.count >= x))
            continue;
        text_add(&line, "%*s%u", (int)(x - line.count), "",
                 element_at(scale, cell * scale->per_cell) + 1);
    }
    return fmt("%s\n", line.at);
}

IdSpan members_without(IdSpan members, IdSpan others) {
    Id *kept = scratch_allocate(members.count, sizeof *kept);
    size_t count = 0;
    size_t other = 0;
    for (size_t i = 0; i < members.count; i++) {
        while (other < others.count && others.at[other] < members.at[i])
            other++;
        if (other == others.count || others.at[other] != members.at[i])
            kept[count++] = members.at[i];
    }
    return (IdSpan){kept, count};
}
