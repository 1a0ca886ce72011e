/* ρ(n) over a range. Where several n share a column, it shows every value that they take. */
#include "src/pictures/rho_plot.h"

#include <math.h>

#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/formats/svg.h"

enum { AXIS_ROWS = 2 };

/* Long numbers are labelled by their distance from the first. */
static bool is_far(const mpz_t from) { return mpz_cmp_ui(from, 100000000) > 0; }

static const char *axis_name(const mpz_t from) {
    return is_far(from) ? fmt("n − %s", number_brief(from, 40)) : "n";
}

static size_t tick_step(size_t span, int most) {
    return (size_t)fmax(1, svg_round_step((double)span, MAX(most, 1)));
}

static size_t tick_base(const mpz_t from) { return is_far(from) ? 0 : mpz_get_ui(from); }

typedef struct {
    Box area;
    size_t span, columns;
    Id least, per_row; /* the values that share a row */
    int row_height;
} Scale;

static int column_of(const Scale *scale, size_t place) {
    const size_t spacing = MAX((size_t)scale->area.width / scale->span, 1);
    return (int)((uint64_t)place * scale->columns / scale->span * spacing);
}

static int row_of_value(const Scale *scale, Id value) {
    return scale->area.height - 1 -
           (int)((value - scale->least) / scale->per_row) * scale->row_height;
}

static const char *row_label(const Sample *sample, Id value, Id per_row) {
    const Id last = MIN(value + per_row - 1, sample->most);
    return last == value ? fmt("%u", value) : fmt("%u–%u", value, last);
}

static void draw_axes(Box box, const Scale *scale, const Sample *sample, const mpz_t from) {
    const int left = scale->area.left - box.left;
    const int bottom = scale->area.height;
    box_put(box, left - 1, 0, repeated("│\n", (size_t)bottom));
    box_put(box, left - 1, bottom, fmt("└%s", repeated("─", (size_t)scale->area.width)));
    for (Id value = sample->least; value <= sample->most; value += scale->per_row)
        box_put(box, 0, row_of_value(scale, value),
                right_aligned(fmt("%s ┤", row_label(sample, value, scale->per_row)), (size_t)left));
    box_put(box, 0, bottom, STRONG "ρ");
    const size_t base = tick_base(from);
    const size_t step =
        tick_step(scale->span, scale->area.width / (base + scale->span > 9999 ? 11 : 7));
    for (size_t n = (base + step - 1) / step * step; n < base + scale->span; n += step) {
        const int x = left + column_of(scale, n - base);
        const char *label = fmt("%zu", n);
        const int width = (int)width_of(label);
        box_put(box, x, bottom, "┬");
        box_put(box, MIN(x - width / 2, box.width - width), bottom + 1, label);
    }
    const char *name = axis_name(from);
    box_put_styled(box, box.width - (int)width_of(name) - 1, bottom, STYLE_STRONG,
                   fmt(" %s", name));
}

int rho_full_height(const Sample *sample) { return (int)sample_range(sample) + AXIS_ROWS; }

Id rho_values_per_row(Box box, const Sample *sample) {
    return (sample->most - sample->least) / (Id)MAX(box.height - AXIS_ROWS, 1) + 1;
}

void rho_draw(Box box, const Sample *sample, const mpz_t from, size_t cursor) {
    enum { TALLEST_ROW = 6 };
    const Id per_row = rho_values_per_row(box, sample);
    const int label_width = (int)width_of(fmt("%u", sample->most));
    const int left = (per_row > 1 ? 2 * label_width + 1 : label_width) + 3;
    const size_t range = sample_range(sample);
    Scale scale = {box_part(box, left, 0, box.width, box.height - AXIS_ROWS), sample->values.count,
                   .least = sample->least, .per_row = per_row};
    if (scale.area.width == 0 || scale.area.height == 0)
        return;
    scale.columns = MIN(scale.span, (size_t)scale.area.width);
    scale.row_height = MIN(scale.area.height / (int)((range - 1) / per_row + 1), TALLEST_ROW);
    draw_axes(box, &scale, sample, from);
    if (cursor < scale.span)
        box_put_styled(scale.area, column_of(&scale, cursor), 0, STYLE_ACCENT,
                       repeated("│\n", (size_t)scale.area.height));
    int *drawn_at = scratch_allocate(range, sizeof *drawn_at);
    for (size_t place = 0; place < scale.span; place++) {
        const Id value = sample->values.at[place];
        const int x = column_of(&scale, place);
        if (drawn_at[value - sample->least] <= x)
            box_put_hued(scale.area, x, row_of_value(&scale, value), STYLE_PLAIN,
                         hue_of_value(value), "●");
        drawn_at[value - sample->least] = x + 1;
    }
    if (cursor < scale.span)
        box_put(scale.area, column_of(&scale, cursor),
                row_of_value(&scale, sample->values.at[cursor]), PICKED "●");
}

void rho_svg(Output *output, const Word *word, const Sample *sample, const mpz_t from) {
    const size_t span = sample->values.count;
    const size_t range = sample_range(sample);
    Svg svg = svg_begin(output, fmt("The abelian complexity (%s)", word_title(word)),
                        (Point){-1 - (double)span / 100, sample->least - 0.7},
                        (Point){(double)span * 1.01, sample->most + 0.7});
    svg_axes(&svg, axis_name(from), "ρ(n)");
    const size_t base = tick_base(from);
    const size_t step = tick_step(span, 6);
    for (size_t n = (base + step - 1) / step * step; n < base + span; n += step)
        svg_tick(&svg, true, (double)(n - base), fmt("%zu", n));
    for (size_t value = sample->least; value <= sample->most; value += tick_step(range, 14))
        svg_tick(&svg, false, (double)value, fmt("%zu", value));
    const double radius = fmin(fmax(SVG_AREA_WIDTH / (double)span * 0.42, 2.5), 7);
    double *drawn_at = scratch_allocate(range, sizeof *drawn_at);
    for (size_t place = 0; place < span; place++) {
        const size_t rank = sample->values.at[place] - sample->least;
        const Point at = svg_place(&svg, (Point){(double)place, sample->values.at[place]});
        if (at.x < drawn_at[rank] + 0.5)
            continue;
        svg_dot(&svg, at, radius, svg_colour(rank), "none");
        drawn_at[rank] = at.x;
    }
    for (size_t rank = range; rank-- > 0;)
        if (drawn_at[rank] > 0)
            svg_legend(&svg, svg_colour(rank), "none", fmt("ρ(n) = %zu", sample->least + rank));
    svg_end(&svg);
}
