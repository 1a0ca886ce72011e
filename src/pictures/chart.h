/* What the figures of the plots share: a titled page for a slide, axes, dots and a legend. */
#ifndef SRC_PICTURES_CHART_H
#define SRC_PICTURES_CHART_H

#include "src/formats/figure.h"
#include "src/pictures/sample.h"

enum { CHART_WIDTH = 680, CHART_HEIGHT = 400 }; /* of the drawing area, in pixels */

typedef struct {
    Figure *figure;
    Point low, high; /* the rectangle of the plot's own coordinates that fills the drawing area */
    int legend_rows;
} Chart;

/* Widens the rectangle so that a unit is as long across as it is up. */
void chart_keep_shapes(Chart *chart);
/* Begins the figure, with the title and the named axes. */
void chart_frame(const Chart *chart, const char *title, const char *across, const char *up);
Point chart_place(const Chart *chart, Point point);
void chart_tick(const Chart *chart, bool across, double at, const char *label);
/* A round distance that cuts the length into at most `most` parts. */
double round_step(double length, int most);

/* At a place on the page. Either ink may be INK_NONE. */
void chart_disc(const Chart *chart, Point place, double radius, Ink fill, Ink outline);
void chart_legend(Chart *chart, Ink fill, Ink outline, const char *label);
/* A dot for each value of the sample, in its colour, and their legend. They stand at the points, or
 * if those are NULL at the value's place and height. */
void chart_sample(Chart *chart, const Sample *sample, const Point *points, double width);

#endif
