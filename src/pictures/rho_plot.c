/* ρ(n) over a range. Where several n share a column, it shows every value that they take. */
#include "src/pictures/rho_plot.h"

#include <assert.h>
#include <math.h>

#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/pictures/chart.h"

enum { AXIS_ROWS = 2 };

/* Long numbers are labelled by their distance from the first. */
static bool is_far(const mpz_t from) { return mpz_cmp_ui(from, 100000000) > 0; }

static const char *axis_name(const mpz_t from) {
    return is_far(from) ? fmt("n − %s", number_brief(from, 40)) : "n";
}

static size_t tick_step(size_t span, int most) {
    return (size_t)fmax(1, round_step((double)span, MAX(most, 1)));
}

static size_t tick_base(const mpz_t from) { return is_far(from) ? 0 : mpz_get_ui(from); }

typedef struct {
    Box area;
    size_t span, columns;
    Id least, most;
    Id per_row; /* the values that share a row */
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

static const char *row_label(const Scale *scale, Id value) {
    const Id last = MIN(value + scale->per_row - 1, scale->most);
    return last == value ? value_text(value) : fmt("%u–%u", value, last);
}

static void draw_axes(Box box, const Scale *scale, const mpz_t from) {
    const int left = scale->area.left - box.left;
    const int bottom = scale->area.height;
    box_put(box, left - 1, 0, repeated("│\n", (size_t)bottom));
    box_put(box, left - 1, bottom, fmt("└%s", repeated("─", (size_t)scale->area.width)));
    for (Id value = scale->least; value <= scale->most; value += scale->per_row)
        box_put(box, 0, row_of_value(scale, value),
                right_aligned(fmt("%s ┤", row_label(scale, value)), (size_t)left));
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

static Id least_of(const Sample *sample, const Sample *other) {
    return other ? MIN(sample->least, other->least) : sample->least;
}

static Id most_of(const Sample *sample, const Sample *other) {
    return other ? MAX(sample->most, other->most) : sample->most;
}

Id rho_values_per_row(Box box, const Sample *sample, const Sample *other) {
    const Id rows = (Id)MAX(box.height - AXIS_ROWS, 1);
    return (most_of(sample, other) - least_of(sample, other)) / rows + 1;
}

const char *rho_mark(unsigned words) {
    if (words == OF_BOTH_WORDS)
        return "=";
    return words == OF_FIRST_WORD ? "●" : "○";
}

typedef struct {
    unsigned words; /* that have a value in the cell */
    Id value;
} Dot;

/* Counted row by row. */
static int cell_of(const Scale *scale, const Sample *sample, size_t place) {
    const int y = row_of_value(scale, sample->values.at[place]);
    return y * scale->area.width + column_of(scale, place);
}

static void add_dots(const Scale *scale, Dot *dots, const Sample *sample, unsigned word) {
    for (size_t place = 0; place < scale->span; place++) {
        Dot *dot = &dots[cell_of(scale, sample, place)];
        dot->words |= word;
        dot->value = sample->values.at[place];
    }
}

static void draw_dots(const Scale *scale, const Sample *sample, const Sample *other,
                      size_t cursor) {
    const Box area = scale->area;
    Dot *dots = scratch_allocate((size_t)area.width * (size_t)area.height, sizeof *dots);
    int picked = -1;
    int other_picked = -1;
    if (other)
        add_dots(scale, dots, other, OF_SECOND_WORD);
    add_dots(scale, dots, sample, OF_FIRST_WORD);
    if (cursor < scale->span) {
        picked = cell_of(scale, sample, cursor);
        other_picked = other ? cell_of(scale, other, cursor) : -1;
    }
    for (int cell = 0; cell < area.width * area.height; cell++) {
        const Dot *dot = &dots[cell];
        const int x = cell % area.width;
        const int y = cell / area.width;
        if (cell == picked || cell == other_picked)
            box_put_styled(area, x, y, STYLE_PICKED, rho_mark(dot->words));
        else if (dot->words != 0)
            box_put_hued(area, x, y, STYLE_PLAIN, hue_of_value(dot->value), rho_mark(dot->words));
    }
}

void rho_draw(Box box, const Sample *sample, const Sample *other, const mpz_t from, size_t cursor) {
    enum { TALLEST_ROW = 6 };
    Scale scale = {.span = sample->values.count,
                   .least = least_of(sample, other),
                   .most = most_of(sample, other),
                   .per_row = rho_values_per_row(box, sample, other)};
    assert(scale.per_row > 0);
    const int label_width = (int)width_of(fmt("%u", scale.most));
    const int left = (scale.per_row > 1 ? 2 * label_width + 1 : label_width) + 3;
    const int rows = (int)((scale.most - scale.least) / scale.per_row + 1);
    assert(!other || other->values.count == scale.span);
    scale.area = box_part(box, left, 0, box.width, box.height - AXIS_ROWS);
    if (scale.area.width == 0 || scale.area.height == 0)
        return;
    scale.columns = MIN(scale.span, (size_t)scale.area.width);
    scale.row_height = MIN(scale.area.height / rows, TALLEST_ROW);
    draw_axes(box, &scale, from);
    if (cursor < scale.span)
        box_put_styled(scale.area, column_of(&scale, cursor), 0, STYLE_ACCENT,
                       repeated("│\n", (size_t)scale.area.height));
    draw_dots(&scale, sample, other, cursor);
}

static void draw_figure(Figure *figure, const Word *word, const Sample *sample, const mpz_t from) {
    const size_t span = sample->values.count;
    Chart chart = {figure, .low = {-1 - (double)span / 100, sample->least - 0.7},
                   .high = {(double)span * 1.01, sample->most + 0.7}};
    chart_frame(&chart, fmt("The %s complexity (%s)", measure_name(word), seen_word_title(word)),
                axis_name(from), "ρ(n)");
    const size_t base = tick_base(from);
    const size_t step = tick_step(span, 6);
    for (size_t n = (base + step - 1) / step * step; n < base + span; n += step)
        chart_tick(&chart, true, (double)(n - base), fmt("%zu", n));
    const size_t rise = tick_step(sample_range(sample), 14);
    for (size_t value = (sample->least + rise - 1) / rise * rise; value <= sample->most;
         value += rise)
        chart_tick(&chart, false, (double)value, fmt("%zu", value));
    chart_sample(&chart, sample, NULL, fmin(fmax(CHART_WIDTH / (double)span * 0.84, 5), 14));
}

Status plot_rho(Plotting *plotting) {
    enum { GREATEST_HEIGHT = 100 };
    Study *study = plotting->study;
    mpz_srcptr from = plotting->n ? plotting->n : scratch_natural(1);
    Ids *values = scratch_ids(study->context);
    Sample sample = {0};
    const Status status = sample_take(study, plotting->stage, from, plotting->span, &sample);
    *values = sample.values;
    TRY(status);
    if (plotting->figure) {
        draw_figure(plotting->figure, &study->word, &sample, from);
        return STATUS_OK;
    }
    /* Text can scroll, so it gets a row for each value. */
    const int height = (int)MIN(sample_range(&sample) + AXIS_ROWS, GREATEST_HEIGHT);
    if (height > plotting->cells.height)
        plotting->cells = grid_new(plotting->cells.width, height);
    rho_draw(plotting->cells, &sample, NULL, from, SIZE_MAX);
    return STATUS_OK;
}
