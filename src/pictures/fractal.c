/* The Rauzy fractal, with each n coloured by ρ(n). As text the value is written out. */
#include "src/pictures/fractal.h"

#include <math.h>

#include "engine/numeration/expansion.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/pictures/chart.h"
#include "src/study/sweep.h"

/* The shape comes from φ, so a refusal says if that is not the user's. */
static Status make_shape(Context *context, const Word *word, Rauzy *rauzy) {
    const Status status = rauzy_make(context, word, rauzy);
    if (status != STATUS_INVALID || !has_new_rules(word))
        return status;
    return FAIL(context, status, "%s",
                fmt("%s. %s of its rewriting: see the command rewriting", context->message,
                    word_letter_count(word) == RAUZY_LETTERS ? "That is the matrix"
                                                             : "Those are the letters"));
}

Status fractal_make(Study *study, Fractal *fractal) {
    Context *context = study->context;
    Letters *letters = scratch_letters(context);

    TRY(make_shape(context, &study->word, &fractal->rauzy));
    if (study->word.measure.kind == FACTOR_MEASURE.kind)
        return FAIL(context, STATUS_INVALID,
                    "the fractal shows which n share a value, and the number of factors rises with "
                    "every n unless the word is periodic: choose another measure, or plot rho");
    TRY(word_beginning(context, &study->word, RAUZY_POINTS, letters));
    TRY(ARRAY_RESERVE(context, &fractal->points, RAUZY_POINTS));
    TRY(sample_take(study, STAGE_DEFAULT, scratch_natural(1), RAUZY_POINTS, &fractal->sample));
    Point point = {0, 0};
    fractal->low = (Point){-0.01, -0.01};
    fractal->high = (Point){0.01, 0.01};
    for (size_t i = 0; i < RAUZY_POINTS; i++) {
        const Point step = fractal->rauzy.step[letters->at[i]];
        point = fractal->points.at[i] = (Point){point.x + step.x, point.y + step.y};
        fractal->low = (Point){MIN(fractal->low.x, point.x), MIN(fractal->low.y, point.y)};
        fractal->high = (Point){MAX(fractal->high.x, point.x), MAX(fractal->high.y, point.y)};
    }
    fractal->points.count = RAUZY_POINTS;
    return STATUS_OK;
}

void fractal_free(Context *context, Fractal *fractal) {
    ARRAY_FREE(context, &fractal->points);
    ARRAY_FREE(context, &fractal->sample.values);
}

Status fractal_marker(Study *study, const Fractal *fractal, const mpz_t n, Marker *marker) {
    Digits *digits = scratch_digits(study->context);
    TRY(numeration_digits(study->context, &study->word, n, digits));
    marker->name = fmt("n = %s", number_brief(n, 20));
    marker->point = rauzy_point(&study->word, &fractal->rauzy, digits_numeral(digits));
    return complexity_of(study, n, &marker->value);
}

const char *fractal_symbol(Id value) {
    static const char SYMBOLS[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ+";
    return fmt("%c", SYMBOLS[MIN(value, sizeof SYMBOLS - 2)]);
}

Camera fractal_camera(const Fractal *fractal, int width, int height, int pixel_height) {
    const Point size = {fractal->high.x - fractal->low.x, fractal->high.y - fractal->low.y};
    return (Camera){.width = width,
                    .height = height,
                    .pixel_height = pixel_height,
                    .centre = {fractal->low.x + size.x / 2, fractal->low.y + size.y / 2},
                    .scale = 0.99 * fmin(width / size.x, pixel_height * height / size.y)};
}

int camera_pixel(const Camera *camera, Point point) {
    const double x = (point.x - camera->centre.x) * camera->scale + camera->width / 2.0;
    const double y =
        (camera->centre.y - point.y) * camera->scale / camera->pixel_height + camera->height / 2.0;
    if (!(x >= 0 && y >= 0 && x < camera->width && y < camera->height))
        return -1;
    return (int)y * camera->width + (int)x;
}

Id *fractal_pixels(const Fractal *fractal, const Camera *camera) {
    const Sample *sample = &fractal->sample;
    const size_t range = sample_range(sample);
    const size_t size = (size_t)camera->width * (size_t)camera->height;
    Id *pixels = scratch_allocate(size, sizeof *pixels);
    uint32_t *counts = scratch_allocate(capped_size((uint64_t)size * range), sizeof *counts);
    size_t *best_pixel = scratch_allocate(range, sizeof *best_pixel);
    bool *has_won = scratch_allocate(range, sizeof *has_won);
    for (size_t i = 0; i < fractal->points.count; i++) {
        const int pixel = camera_pixel(camera, fractal->points.at[i]);
        if (pixel >= 0)
            counts[(size_t)pixel * range + sample->values.at[i] - sample->least]++;
    }
    for (size_t pixel = 0; pixel < size; pixel++) {
        const uint32_t *own = counts + pixel * range;
        size_t winner = 0;
        for (size_t rank = 0; rank < range; rank++) {
            if (own[rank] > own[winner])
                winner = rank;
            if (own[rank] > counts[best_pixel[rank] * range + rank])
                best_pixel[rank] = pixel;
        }
        if (own[winner] > 0) {
            has_won[winner] = true;
            pixels[pixel] = sample->least + (Id)winner;
        }
    }
    for (size_t rank = 0; rank < range && size > 0; rank++)
        if (!has_won[rank] && counts[best_pixel[rank] * range + rank] > 0)
            pixels[best_pixel[rank]] = sample->least + (Id)rank;
    return pixels;
}

static void draw_legend(Box box, const Sample *sample, const Marker *marker) {
    const size_t *counts = sample_tally(sample);
    int y = 0;
    box_put(box, 0, y++, fmt(STRONG "n = 1 to %d", RAUZY_POINTS));
    for (size_t rank = 0; rank < sample_range(sample); rank++) {
        const Id value = sample->least + (Id)rank;
        if (counts[rank] == 0)
            continue;
        box_put(box, 0, y, fractal_symbol(value));
        box_put(box, 2, y++, fmt("ρ = %-2u %6zu×", value, counts[rank]));
    }
    if (marker)
        box_put(box, 0, MIN(y + 1, box.height - 1),
                padded(fmt(PICKED "@" PLAIN " %s", marker->name), (size_t)box.width));
}

static void draw_cells(Box box, const Fractal *fractal, const Marker *marker) {
    enum { LEGEND_WIDTH = 21 };
    const Box area = box_part(box, 0, 0, box.width - LEGEND_WIDTH, box.height);
    const Camera camera = fractal_camera(fractal, area.width, area.height, CELL_HEIGHT);
    const Id *pixels = fractal_pixels(fractal, &camera);
    const int marked = marker ? camera_pixel(&camera, marker->point) : -1;
    for (int cell = 0; cell < area.width * area.height; cell++)
        if (cell == marked || pixels[cell] != NO_VALUE)
            box_put(area, cell % area.width, cell / area.width,
                    cell == marked ? "@" : fractal_symbol(pixels[cell]));
    draw_legend(box_part(box, area.width + 1, 0, LEGEND_WIDTH, box.height), &fractal->sample,
                marker);
}

static void draw_ticks(const Chart *chart, bool across, double low, double high) {
    const double step = round_step(high - low, 8);
    for (long i = lround(ceil(low / step)); (double)i * step <= high; i++)
        chart_tick(chart, across, (double)i * step, fmt("%g", (double)i * step));
}

static void draw_figure(Figure *figure, const Word *word, const Fractal *fractal,
                        const Marker *marker) {
    const double margin = (fractal->high.y - fractal->low.y) / 30;
    Chart chart = {figure, .low = {fractal->low.x - margin, fractal->low.y - margin},
                   .high = {fractal->high.x + margin, fractal->high.y + margin}};
    chart_keep_shapes(&chart);
    chart_frame(&chart, fmt("The Rauzy fractal (%s), n = 1 to %d", word_title(word), RAUZY_POINTS),
                "real part", "imaginary part");
    draw_ticks(&chart, true, chart.low.x, chart.high.x);
    draw_ticks(&chart, false, chart.low.y, chart.high.y);
    if (marker)
        chart_legend(&chart, INK_NONE, INK_BLACK, marker->name);
    chart_sample(&chart, &fractal->sample, fractal->points.at, 2);
    if (marker)
        chart_disc(&chart, chart_place(&chart, marker->point), 8, INK_NONE, INK_BLACK);
}

static void release_fractal(Context *context, void *fractal) { fractal_free(context, fractal); }

Status plot_rauzy(Plotting *plotting) {
    Study *study = plotting->study;
    Fractal *fractal = scratch_object(study->context, sizeof *fractal, release_fractal);
    Marker *marker = plotting->n ? scratch_allocate(1, sizeof *marker) : NULL;
    TRY(fractal_make(study, fractal));
    if (marker)
        TRY(fractal_marker(study, fractal, plotting->n, marker));
    if (plotting->figure)
        draw_figure(plotting->figure, &study->word, fractal, marker);
    else
        draw_cells(plotting->cells, fractal, marker);
    return STATUS_OK;
}
