#include "src/pictures/figures/state_shapes.h"
#include "src/explain/counter_text.h"

#include <math.h>
#include <string.h>

static bool is_bare(const Export *export) {
    return export->is_acceptor || (export->counters && has_one_output(export->counters));
}

/* q5/4, or where that says nothing q5. */
static const char *state_label(const Export *export, Id state) {
    if (is_bare(export))
        return fmt("%c%u", export->symbol, state);
    if (export->counters)
        return fmt("%c%u/%s", export->symbol, state, output_text(export->counters, state));
    return fmt("%c%u/%u", export->symbol, state, export->automaton->output.at[state]);
}

double state_width(const Export *export, double text_size) {
    const size_t size = automaton_size(export->automaton);
    Id largest = 0;
    size_t longest = 0;
    for (Id state = 0; state < size; state++) {
        largest = MAX(largest, export->automaton->output.at[state]);
        if (export->counters)
            longest = MAX(longest, strlen(output_text(export->counters, state)));
    }
    const double number = (double)strlen(fmt("%zu", size - 1));
    const double value =
        is_bare(export) ? 1 : 0.7 + (double)MAX(longest, strlen(fmt("%u", largest)));
    return text_size * (1.15 + 0.43 * number + 0.54 * value);
}

double widest_update(const Export *export, double text_size) {
    double widest = 0;
    for (Id state = 0; export->counters && state < automaton_size(export->automaton); state++) {
        const Arrows arrows = arrows_with_updates(export->automaton, export->counters, state);
        for (size_t i = 0; i < arrows.count; i++)
            widest = fmax(widest, figure_text_width(arrows.at[i].label, text_size));
    }
    return widest;
}

static FigureBox grown(FigureBox box, double by) {
    box.size = (Point){box.size.x + 2 * by, box.size.y + 2 * by};
    box.radius += by;
    return box;
}

void draw_halo(Figure *figure, const Export *export, Id state, FigureBox box) {
    if (!trail_visits(&export->trail, state))
        return;
    box.radius = fmin(box.size.x, box.size.y) / 2;
    box.fill = INK_LIT;
    figure_box(figure, grown(box, state == export->trail.end ? 5 : 2.8));
}

void draw_outline(Figure *figure, const Export *export, Id state, FigureBox box) {
    const Id value = export->automaton->output.at[state];
    const bool is_lit = trail_visits(&export->trail, state);
    box.radius = fmin(box.size.x, box.size.y) / 2;
    box.ink = export->is_acceptor ? INK_BLACK : ink_of_hue(hue_of_value(value));
    box.fill = export->is_acceptor ? INK_WHITE : ink_paled(box.ink);
    box.pen = 0.8;
    FigureBox outline = box;
    if (is_lit) {
        outline.ink = INK_BLACK;
        outline.pen = 1.7;
    }
    figure_box(figure, outline);
    if (export->is_acceptor && value)
        figure_box(figure, grown(box, -2.2));
}

void draw_state(Figure *figure, const Export *export, Id state, FigureBox box, double text_size) {
    draw_outline(figure, export, state, box);
    figure_text(figure, (FigureText){.at = {box.centre.x, box.centre.y - 0.06 * text_size},
                                     .text = state_label(export, state),
                                     .size = text_size,
                                     .has_names = true});
}

void draw_arrow(Figure *figure, FigureCurve curve, bool is_lit) {
    curve.pen = is_lit ? 1.7 : 0.7;
    if (is_lit) {
        FigureCurve band = curve;
        band.ink = INK_LIT;
        band.pen = 6;
        band.is_dashed = false;
        figure_curve(figure, band);
    }
    figure_arrow(figure, curve);
}

void draw_result(Figure *figure, const char *text, Id value) {
    enum { SIZE = 14 };
    const Point size = {figure_text_width(text, SIZE) + 16, SIZE + 10};
    const Point place = {figure->low.x + size.x / 2, figure->high.y + 8 + size.y / 2};
    const Ink ink = ink_of_hue(hue_of_value(value));
    figure_box(figure, (FigureBox){place, size, 4, ink_paled(ink), ink, 1.2});
    figure_text(figure, (FigureText){.at = place, .text = text, .size = SIZE});
    figure->high.y += 6;
}
