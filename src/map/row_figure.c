#include "src/map/row_figure.h"

#include <math.h>

#include "src/pictures/figures/state_shapes.h"

enum { TEXT_SIZE = 12, LABEL_SIZE = 11, LOOP_HEIGHT = 30 };

typedef struct {
    Figure *figure;
    const Export *export;
    const DiagramRow *row;
    double radius, pitch;
} Line;

static Point centre_of(const Line *line, Id state) {
    if (state == line->row->dead)
        return (Point){line->pitch * (double)(line->row->count - 1) / 2, 1.3 * line->pitch};
    return (Point){line->pitch * (double)diagram_place(line->row, state), 0};
}

static FigureBox box_of(const Line *line, Id state) {
    return (FigureBox){.centre = centre_of(line, state),
                       .size = {2 * line->radius, 2 * line->radius}};
}

static Point towards(Point from, Point to, double length) {
    return point_at(from, to, length / hypot(to.x - from.x, to.y - from.y));
}

/* Arrows back bend above the row, and higher than a loop. Those that skip ahead bend below it,
 * unless the dead state is there. */
static FigureCurve route(const Line *line, Id from, Id to) {
    const Point start = centre_of(line, from);
    const Point end = centre_of(line, to);
    const double span = (end.x - start.x) / line->pitch;
    Point first;
    Point second;
    if (from == to) {
        const double height = (from == line->row->dead ? 1 : -1) * (line->radius + LOOP_HEIGHT);
        first = (Point){start.x - 16, start.y + height};
        second = (Point){start.x + 16, start.y + height};
    } else if (to != line->row->dead && fabs(span - 1) > 0.5) {
        const bool is_above = span < 0 || line->row->dead != NO_ID;
        const double rise = fabs(span) < 1.5 ? 26 : 36 + 20 * fabs(span) + (span > 0 ? 10 : 0);
        const double height = is_above ? -rise : 0.6 * rise;
        const double inset = copysign(fmax(0.35 * line->pitch, 0.6 * rise), span);
        first = (Point){start.x + inset, height};
        second = (Point){end.x - inset, height};
    } else {
        return curve_straight(towards(start, end, line->radius), towards(end, start, line->radius));
    }
    return (FigureCurve){.at = {towards(start, first, line->radius), first, second,
                                towards(end, second, line->radius)}};
}

static void draw_arrows_from(const Line *line, Id state) {
    const Arrows arrows =
        arrows_with_updates(line->export->automaton, line->export->counters, state);
    for (const Arrow *arrow = arrows.at; arrow < arrows.at + arrows.count; arrow++) {
        const FigureCurve curve = route(line, state, arrow->to);
        const Point place = curve_point(&curve, 0.5);
        const Point size = {figure_text_width(arrow->label, LABEL_SIZE) + 4, LABEL_SIZE};
        draw_arrow(line->figure, curve, trail_takes(&line->export->trail, state, arrow->to));
        figure_box(line->figure, (FigureBox){place, size, 3, .fill = INK_WHITE});
        figure_text(line->figure,
                    (FigureText){.at = place, .text = arrow->label, .size = LABEL_SIZE});
    }
}

void draw_in_row(Figure *figure, const Export *export, const DiagramRow *row) {
    const double width = state_width(export, TEXT_SIZE) + 2;
    const double gap =
        fmax(export->automaton->digit_count > 2 ? 56 : 42, 24 + widest_update(export, LABEL_SIZE));
    const Line line = {figure, export, row, width / 2, width + gap};
    for (Id state = 0; state < automaton_size(export->automaton); state++)
        draw_halo(figure, export, state, box_of(&line, state));
    draw_arrow(figure, curve_straight((Point){-line.radius - 20, 0}, (Point){-line.radius, 0}),
               false);
    for (Id state = 0; state < automaton_size(export->automaton); state++)
        draw_arrows_from(&line, state);
    for (Id state = 0; state < automaton_size(export->automaton); state++)
        draw_state(figure, export, state, box_of(&line, state), TEXT_SIZE);
    figure->high.y += 8;
}
