#include "src/pictures/stars.h"

#include <math.h>
#include <string.h>

#include "src/explain/notation.h"

enum { UPPER_HALF = 0x2580, LOWER_HALF = 0x2584, FULL_BLOCK = 0x2588, SHADE_COUNT = 3 };

static bool has_half_blocks(void) { return glyphs_are_rich() && glyphs_have_colour(); }

/* The three commonest values get shades, the rarer the darker. The rest are written out. */
static const char *shade_of(const Stars *stars, Id value) {
    static const char *const RICH[SHADE_COUNT] = {"·", "▒", "█"};
    static const char *const POOR[SHADE_COUNT] = {".", "+", "#"};
    const size_t *counts = stars->counts;
    const size_t own = value - stars->sample->least;
    size_t commoner = 0;
    for (size_t rank = 0; rank < sample_range(stars->sample); rank++)
        if (counts[rank] > counts[own] || (counts[rank] == counts[own] && rank < own))
            commoner++;
    if (commoner >= SHADE_COUNT)
        return fractal_symbol(value);
    return glyphs_are_rich() ? RICH[commoner] : POOR[commoner];
}

static Id neighbour_of(const Camera *camera, const Id *pixels, int pixel) {
    static const int STEPS[][2] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
        const int x = pixel % camera->width + STEPS[i][0];
        const int y = pixel / camera->width + STEPS[i][1];
        const bool inside = x >= 0 && y >= 0 && x < camera->width && y < camera->height;
        if (inside && pixels[y * camera->width + x] != NO_VALUE)
            return pixels[y * camera->width + x];
    }
    return NO_VALUE;
}

/* Enlarged, the points lie further apart than the pixels, and so each is spread a little. */
static void close_gaps(const Fractal *fractal, const Camera *camera, Id *pixels) {
    const double bounds = (fractal->high.x - fractal->low.x) * (fractal->high.y - fractal->low.y);
    const long rounds = lround(sqrt(bounds / RAUZY_POINTS) * camera->scale);
    const int size = camera->width * camera->height;
    Id *before = scratch_allocate((size_t)size, sizeof *before);
    for (long round = 0; round < rounds; round++) {
        memcpy(before, pixels, (size_t)size * sizeof *before);
        for (int pixel = 0; pixel < size; pixel++)
            if (before[pixel] == NO_VALUE)
                pixels[pixel] = neighbour_of(camera, before, pixel);
    }
}

static GridCell cell_of_halves(Id upper, Id lower) {
    if (upper == NO_VALUE && lower == NO_VALUE)
        return (GridCell){.code = ' '};
    if (upper == NO_VALUE)
        return (GridCell){.code = LOWER_HALF, .hue = hue_of_value(lower)};
    if (lower == NO_VALUE)
        return (GridCell){.code = UPPER_HALF, .hue = hue_of_value(upper)};
    return (GridCell){.code = upper == lower ? FULL_BLOCK : UPPER_HALF,
                      .hue = hue_of_value(upper),
                      .ground = hue_of_value(lower)};
}

static void draw_halves(Box area, const Id *pixels) {
    for (int y = 0; y < area.height; y++)
        for (int x = 0; x < area.width; x++) {
            const int upper = 2 * y * area.width + x;
            box_set_cell(area, x, y, cell_of_halves(pixels[upper], pixels[upper + area.width]));
        }
}

static void draw_shades(const Stars *stars, const Id *pixels) {
    const Box area = stars->area;
    for (int cell = 0; cell < area.width * area.height; cell++)
        if (pixels[cell] != NO_VALUE)
            box_put_hued(area, cell % area.width, cell / area.width, STYLE_PLAIN,
                         hue_of_value(pixels[cell]), shade_of(stars, pixels[cell]));
}

Stars stars_draw(Box area, const Fractal *fractal, Point focus, size_t zoom) {
    const int per_cell = has_half_blocks() ? CELL_HEIGHT : 1;
    Stars stars = {.area = area,
                   .camera = fractal_camera(fractal, area.width, area.height * per_cell,
                                            CELL_HEIGHT / per_cell),
                   .sample = &fractal->sample,
                   .counts = sample_tally(&fractal->sample)};
    if (zoom > 0) {
        stars.camera.centre = focus;
        stars.camera.scale = ldexp(stars.camera.scale, (int)zoom);
    }
    Id *pixels = fractal_pixels(fractal, &stars.camera);
    close_gaps(fractal, &stars.camera, pixels);
    if (has_half_blocks())
        draw_halves(area, pixels);
    else
        draw_shades(&stars, pixels);
    return stars;
}

const char *stars_legend(const Stars *stars) {
    Text lines = text_new();
    for (size_t rank = 0; rank < sample_range(stars->sample); rank++) {
        const Id value = stars->sample->least + (Id)rank;
        const char *shade = has_half_blocks() ? "█" : shade_of(stars, value);
        const bool is_written = same_text(shade, fractal_symbol(value));
        if (stars->counts[rank] > 0)
            text_add(&lines, "%s ρ = %s" QUIET "%6zu×" PLAIN "\n",
                     painted(hue_of_value(value), fmt("%s%s", shade, is_written ? " " : shade)),
                     padded(value_text(value), 2), stars->counts[rank]);
    }
    return lines.at;
}

/* The label goes towards the nearer edge, to keep clear of the stars in the middle. */
void stars_mark(const Stars *stars, Point point, const char *sign, const char *label) {
    const Box area = stars->area;
    const int pixel = camera_pixel(&stars->camera, point);
    const int width = (int)width_of(label);
    if (pixel < 0)
        return;
    const int x = pixel % area.width;
    const int y = pixel / area.width * stars->camera.pixel_height / CELL_HEIGHT;
    const bool on_left = x >= width && (x < area.width / 2 || x + width >= area.width);
    box_put(area, x, y, sign);
    box_put(area, on_left ? x - width : x + 1, y, label);
}
