#include "src/pictures/chart.h"

#include <math.h>

enum { LEFT = 90, TOP = 64, BOTTOM = TOP + CHART_HEIGHT, RIGHT = LEFT + CHART_WIDTH };

void chart_keep_shapes(Chart *chart) {
    const Point size = {chart->high.x - chart->low.x, chart->high.y - chart->low.y};
    const double unit = fmax(size.x / CHART_WIDTH, size.y / CHART_HEIGHT);
    const Point more = {(unit * CHART_WIDTH - size.x) / 2, (unit * CHART_HEIGHT - size.y) / 2};
    chart->low = (Point){chart->low.x - more.x, chart->low.y - more.y};
    chart->high = (Point){chart->high.x + more.x, chart->high.y + more.y};
}

/* With its margin the page has 960 by 540 pixels, unless a text needs more. */
void chart_frame(const Chart *chart, const char *title, const char *across, const char *up) {
    Figure *figure = chart->figure;
    *figure = (Figure){.title = title, .is_in_pixels = true};
    figure_stroke(figure, (Brush){.pen = 1},
                  (Point[]){{LEFT, TOP}, {LEFT, BOTTOM}, {RIGHT, BOTTOM}}, 3);
    figure->low = (Point){10, 10};
    figure->high = (Point){950, 530};
    figure_text(figure, (FigureText){{480, 31}, title, .size = 25});
    figure_text(figure, (FigureText){{(LEFT + RIGHT) / 2.0, BOTTOM + 52}, across, .size = 20});
    if (*up)
        figure_text(figure,
                    (FigureText){{22, (TOP + BOTTOM) / 2.0}, up, .size = 20, .runs_up = true});
}

Point chart_place(const Chart *chart, Point point) {
    const Point size = {chart->high.x - chart->low.x, chart->high.y - chart->low.y};
    return (Point){LEFT + (point.x - chart->low.x) / size.x * CHART_WIDTH,
                   BOTTOM - (point.y - chart->low.y) / size.y * CHART_HEIGHT};
}

static void chart_label(const Chart *chart, Point place, TextAnchor anchor, const char *text) {
    figure_text(chart->figure, (FigureText){place, text, .size = 17.5, .anchor = anchor});
}

void chart_tick(const Chart *chart, bool across, double at, const char *label) {
    const Point place = chart_place(chart, (Point){at, at});
    if (across) {
        figure_stroke(chart->figure, (Brush){.pen = 1},
                      (Point[]){{place.x, BOTTOM}, {place.x, BOTTOM + 6}}, 2);
        chart_label(chart, (Point){place.x, BOTTOM + 21}, ANCHOR_MIDDLE, label);
    } else {
        figure_stroke(chart->figure, (Brush){.pen = 1},
                      (Point[]){{LEFT, place.y}, {LEFT - 6, place.y}}, 2);
        chart_label(chart, (Point){LEFT - 11, place.y}, ANCHOR_END, label);
    }
}

double round_step(double length, int most) {
    const double least = length / most;
    const double power = pow(10, floor(log10(least)));
    if (least <= power)
        return power;
    if (least <= 2 * power)
        return 2 * power;
    return least <= 5 * power ? 5 * power : 10 * power;
}

void chart_disc(const Chart *chart, Point place, double radius, Ink fill, Ink outline) {
    const Point size = {2 * radius, 2 * radius};
    figure_box(chart->figure,
               (FigureBox){place, size, radius, fill, outline, outline == INK_NONE ? 0 : 2.5});
}

void chart_legend(Chart *chart, Ink fill, Ink outline, const char *label) {
    enum { ROWS = 17, ROW_HEIGHT = 26 };
    const int row = chart->legend_rows++;
    const Point place = {RIGHT + 28, TOP + 12 + row * ROW_HEIGHT};
    if (row < ROWS)
        chart_disc(chart, place, 8, fill, outline);
    if (row <= ROWS)
        chart_label(chart, (Point){place.x + 16, place.y}, ANCHOR_START,
                    row < ROWS ? label : "and so on");
}

/* Dots of one value that overlap in a row. */
typedef struct {
    Point ends[2];
    size_t rank;
} Streak;

/* What TeX has memory for, with room to spare. */
enum { MOST_STREAKS = 15000 };

typedef struct {
    const Chart *chart;
    const Sample *sample;
    const Point *points;
    const size_t *tally;
    Streak *streaks;
    size_t count;
} Cloud;

static Streak dot_of(const Cloud *cloud, size_t index) {
    const Id value = cloud->sample->values.at[index];
    const Point place = chart_place(cloud->chart, cloud->points ? cloud->points[index]
                                                                : (Point){(double)index, value});
    return (Streak){{place, place}, value - cloud->sample->least};
}

/* Keeps the dot of the rarest value in each square of that side, and joins those that are left.
 * False if that gives too many streaks. */
static bool gather(Cloud *cloud, double grain) {
    const size_t columns = (size_t)(CHART_WIDTH / grain) + 1;
    const size_t size = columns * ((size_t)(CHART_HEIGHT / grain) + 1);
    Id *squares = scratch_allocate(size, sizeof *squares); /* one more than the dot's index */
    for (size_t i = 0; i < cloud->sample->values.count; i++) {
        const Streak dot = dot_of(cloud, i);
        Id *square = &squares[(size_t)((dot.ends[0].y - TOP) / grain) * columns +
                              (size_t)((dot.ends[0].x - LEFT) / grain)];
        if (!*square ||
            cloud->tally[dot.rank] <
                cloud->tally[cloud->sample->values.at[*square - 1] - cloud->sample->least])
            *square = (Id)i + 1;
    }
    cloud->count = 0;
    for (size_t square = 0, before = 0; square < size; square++) {
        if (!squares[square])
            continue;
        const Streak dot = dot_of(cloud, squares[square] - 1);
        Streak *last = cloud->count > 0 ? &cloud->streaks[cloud->count - 1] : NULL;
        if (last && last->rank == dot.rank && square - before <= 2 &&
            square / columns == before / columns)
            last->ends[1].x = dot.ends[0].x;
        else if (cloud->count < MOST_STREAKS)
            cloud->streaks[cloud->count++] = dot;
        else
            return false;
        before = square;
    }
    return true;
}

/* A rare value gets larger dots. The least one is often the rarest, and goes on top. */
void chart_sample(Chart *chart, const Sample *sample, const Point *points, double width) {
    enum { RARE = 100, RARE_WIDTH = 5 };
    const size_t range = sample_range(sample);
    Cloud cloud = {chart, sample, points, sample_tally(sample),
                   .streaks = scratch_allocate(MOST_STREAKS, sizeof(Streak))};
    double grain = 1;
    while (!gather(&cloud, grain))
        grain *= 1.25;
    for (size_t turn = 1; turn <= range; turn++) {
        const size_t rank = turn % range;
        const Brush brush = {.ink = ink_of_hue(hue_of_value(sample->least + (Id)rank)),
                             .pen =
                                 fmax(width, cloud.tally[rank] < RARE ? RARE_WIDTH : 2.4 * grain)};
        chart->figure->layer = NULL;
        for (size_t i = 0; i < cloud.count; i++)
            if (cloud.streaks[i].rank == rank)
                figure_stroke(chart->figure, brush, cloud.streaks[i].ends, 2);
    }
    for (Id value = sample->most; value >= sample->least && value > 0; value--)
        if (cloud.tally[value - sample->least] > 0)
            chart_legend(chart, ink_of_hue(hue_of_value(value)), INK_NONE, fmt("ρ(n) = %u", value));
}
