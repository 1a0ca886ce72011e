#include "src/pictures/canvas.h"

#include <math.h>

enum {
    BRAILLE = 0x2800,
    BRAILLE_END = 0x2900,
    DOTS_ACROSS = 2,
    DOTS_DOWN = 4,
    MOST_SAMPLES = 4000
};

static bool holds_line(const GridCell *cell) {
    if (glyphs_are_rich())
        return cell->code >= BRAILLE && cell->code < BRAILLE_END;
    return cell->code == '-' || cell->code == '/' || cell->code == '\\' || cell->code == '|';
}

static CodePoint dot_at(Point within) {
    static const CodePoint BITS[DOTS_DOWN][DOTS_ACROSS] = {
        {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    return BRAILLE | BITS[MIN((int)(within.y * DOTS_DOWN), DOTS_DOWN - 1)]
                         [MIN((int)(within.x * DOTS_ACROSS), DOTS_ACROSS - 1)];
}

static CodePoint stroke_for(Point heading) {
    if (fabs(heading.y) * 5 < fabs(heading.x))
        return '-';
    if (fabs(heading.x) * 2 < fabs(heading.y))
        return '|';
    return heading.x * heading.y < 0 ? '/' : '\\';
}

static void plot(Box box, Point at, Point heading, Style style) {
    const Point corner = {floor(at.x + 0.5), floor(at.y + 0.5)};
    if (!(corner.x >= 0 && corner.y >= 0 && corner.x < box.width && corner.y < box.height))
        return;
    const GridCell *cell = box_cell(box, (int)corner.x, (int)corner.y);
    const bool is_blank = cell->code == ' ' && cell->style == STYLE_PLAIN;
    const bool joins = holds_line(cell) && cell->style == style;
    if (!is_blank && !joins && (!holds_line(cell) || style == STYLE_QUIET))
        return;
    CodePoint code = stroke_for(heading);
    if (glyphs_are_rich())
        code = dot_at((Point){at.x + 0.5 - corner.x, at.y + 0.5 - corner.y}) |
               (joins ? cell->code : 0);
    box_set_cell(box, (int)corner.x, (int)corner.y, (GridCell){.code = code, .style = style});
}

/* One sample for each dot, or each cell, along the longer side. */
static int samples_between(Point from, Point to) {
    const double across = fabs(to.x - from.x) * (glyphs_are_rich() ? DOTS_ACROSS : 1);
    const double down = fabs(to.y - from.y) * (glyphs_are_rich() ? DOTS_DOWN : 1);
    return (int)fmin(fmax(1, ceil(fmax(across, down))), MOST_SAMPLES);
}

void canvas_line(Box box, Point from, Point to, Style style) {
    const Point heading = {to.x - from.x, to.y - from.y};
    const int samples = samples_between(from, to);
    for (int i = 0; i <= samples; i++)
        plot(box, point_at(from, to, (double)i / samples), heading, style);
}

void canvas_curve(Box box, Point from, Point middle, Point to, Style style) {
    const Point pull = {2 * middle.x - (from.x + to.x) / 2, 2 * middle.y - (from.y + to.y) / 2};
    const int samples = samples_between(from, pull) + samples_between(pull, to);
    for (int i = 0; i <= samples; i++) {
        const double part = (double)i / samples;
        const Point early = point_at(from, pull, part);
        const Point late = point_at(pull, to, part);
        const Point heading = {late.x - early.x, late.y - early.y};
        plot(box, point_at(early, late, part), heading, style);
    }
}
