#include "src/formats/figure.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#include "src/formats/formats.h"
#include "src/formats/latex.h"

static void cover(Figure *figure, Point centre, Point size) {
    figure->low.x = fmin(figure->low.x, centre.x - size.x / 2);
    figure->low.y = fmin(figure->low.y, centre.y - size.y / 2);
    figure->high.x = fmax(figure->high.x, centre.x + size.x / 2);
    figure->high.y = fmax(figure->high.y, centre.y + size.y / 2);
}

static Shape *add(Figure *figure, Shape shape, Point start) {
    Shape *kept = scratch_allocate(1, sizeof *kept);
    *kept = shape;
    kept->step = figure->step;
    if (figure->last) {
        figure->last->next = kept;
    } else {
        figure->first = kept;
        figure->low = figure->high = start;
    }
    return figure->last = kept;
}

void figure_at_step(Figure *figure, size_t step) {
    figure->step = step;
    figure->last_step = MAX(figure->last_step, step);
    figure->layer = NULL;
}

void figure_box(Figure *figure, FigureBox box) {
    add(figure, (Shape){.kind = SHAPE_BOX, .box = box}, box.centre);
    cover(figure, box.centre, box.size);
}

void figure_curve(Figure *figure, FigureCurve curve) {
    enum { SAMPLES = 8 };
    add(figure, (Shape){.kind = SHAPE_CURVE, .curve = curve}, curve.at[0]);
    for (int i = 0; i <= SAMPLES; i++)
        cover(figure, curve_point(&curve, (double)i / SAMPLES), (Point){curve.pen, curve.pen});
}

static FigurePath *path_for(Figure *figure, Brush brush, Point start) {
    for (FigurePath *path = figure->layer; path; path = path->older)
        if (path->brush.ink == brush.ink && path->brush.pen == brush.pen &&
            path->brush.is_tiled == brush.is_tiled)
            return path;
    FigurePath *path = &add(figure, (Shape){.kind = SHAPE_PATH}, start)->path;
    *path = (FigurePath){.brush = brush, .mark = scratch_mark(), .older = figure->layer};
    path->steps = scratch_allocate(1, sizeof *path->steps);
    return figure->layer = path;
}

void figure_stroke(Figure *figure, Brush brush, const Point *points, size_t count) {
    FigurePath *path = path_for(figure, brush, points[0]);
    if (path->count + count > path->capacity) {
        path->capacity = 2 * path->count + count;
        path->steps = scratch_resize(path->mark, path->capacity * sizeof *path->steps);
    }
    for (size_t i = 0; i < count; i++) {
        path->steps[path->count++] = (PathStep){points[i], .is_start = i == 0};
        cover(figure, points[i], (Point){brush.pen, brush.pen});
    }
}

void figure_dot(Figure *figure, Point centre, double width, Ink ink) {
    figure_stroke(figure, (Brush){.ink = ink, .pen = width}, (Point[]){centre, centre}, 2);
}

/* Typewritten text keeps to cells that are covered already. */
void figure_text(Figure *figure, FigureText text) {
    static const double TO_MIDDLE[] = {[ANCHOR_START] = 0.5, [ANCHOR_END] = -0.5};
    add(figure, (Shape){.kind = SHAPE_TEXT, .text = text}, text.at);
    if (figure->pitch > 0)
        return;
    const Point size = {figure_text_width(text.text, text.size), 1.2 * text.size};
    if (text.runs_up)
        cover(figure, text.at, (Point){size.y, size.x});
    else
        cover(figure, (Point){text.at.x + TO_MIDDLE[text.anchor] * size.x, text.at.y}, size);
}

void figure_paragraph(Figure *figure, const char *text, Ink ink, bool has_names) {
    enum { SIZE = 10 };
    const double width = figure->line_width > 0 ? figure->line_width : PAGE_WIDTH;
    Text line = text_new();
    while (*text) {
        const char *word = substring(text, strcspn(text, " "));
        text += strlen(word);
        text += strspn(text, " ");
        text_join(&line, " ", word);
        const char *longer = fmt("%s %.*s", line.at, (int)strcspn(text, " "), text);
        if (*text && figure_text_width(longer, SIZE) <= width)
            continue;
        figure_text(figure, (FigureText){.at = {figure->low.x, figure->high.y + 0.8 * SIZE},
                                         .text = fmt("%s", line.at),
                                         .size = SIZE,
                                         .ink = ink,
                                         .anchor = ANCHOR_START,
                                         .has_names = has_names});
        text_cut(&line, 0);
    }
}

Point point_at(Point from, Point to, double part) {
    return (Point){from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part};
}

FigureCurve curve_straight(Point from, Point to) {
    return (FigureCurve){.at = {from, point_at(from, to, 0.25), point_at(from, to, 0.5), to},
                         .pen = 0.7};
}

Point curve_point(const FigureCurve *curve, double part) {
    const Point *at = curve->at;
    const Point middle = point_at(at[1], at[2], part);
    return point_at(point_at(point_at(at[0], at[1], part), middle, part),
                    point_at(middle, point_at(at[2], at[3], part), part), part);
}

void figure_arrow(Figure *figure, FigureCurve curve) {
    const Point tip = curve.at[3];
    const double length = 4 + 1.5 * curve.pen;
    const double last_leg = hypot(tip.x - curve.at[2].x, tip.y - curve.at[2].y);
    assert(last_leg > 0);
    const Point base = point_at(tip, curve.at[2], length / last_leg);
    const Point aside = {0.4 * (base.y - tip.y), 0.4 * (tip.x - base.x)};
    const Point head[] = {
        tip, {base.x + aside.x, base.y + aside.y}, {base.x - aside.x, base.y - aside.y}};
    figure->layer = NULL;
    figure_stroke(figure, (Brush){.ink = curve.ink}, head, COUNT_OF(head));
    curve.at[3] = point_at(tip, base, 0.9);
    figure_curve(figure, curve);
}

/* LaTeX writes out the code of a character that it has no font for. */
double figure_text_width(const char *text, double size) {
    enum { CODE_WIDTH = sizeof "U+0000" - 1 };
    size_t columns = 0;
    for (; *text; next_code_point(&text))
        columns += (unsigned char)*text < 0x80 || latex_character(text) ? 1 : CODE_WIDTH;
    return 0.54 * size * (double)columns;
}

Ink ink_of_hue(Hue hue) { return fine_colour_rgb(hue_fine(hue)); }

Ink ink_paled(Ink ink) {
    Ink pale = 0;
    for (int shift = 0; shift < 24; shift += 8)
        pale |= (0xff - (0xff - (ink >> shift & 0xff)) / 5) << shift;
    return pale;
}

const char *figure_size_note(const Figure *figure) {
    static const double POINTS_PER_CM = 72 / 2.54, FAIR_REDUCTION = 1.2;
    const Point size = {figure->high.x - figure->low.x, figure->high.y - figure->low.y};
    if (fmax(size.x, size.y) <= FAIR_REDUCTION * PAGE_HEIGHT &&
        fmin(size.x, size.y) <= FAIR_REDUCTION * PAGE_WIDTH)
        return NULL;
    return fmt("This figure is larger than a page: about %.0f by %.0f cm.", size.x / POINTS_PER_CM,
               size.y / POINTS_PER_CM);
}

Status figure_write(Output *output, const Figure *figure) {
    assert(FORMATS[output->format].figure);
    return FORMATS[output->format].figure(output, figure);
}
