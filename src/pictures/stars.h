/* The Rauzy fractal as areas, in which the larger values show as nested stars. A cell has two
 * pixels in colour where the terminal allows that, and otherwise one shade. */
#ifndef SRC_PICTURES_STARS_H
#define SRC_PICTURES_STARS_H

#include "src/pictures/fractal.h"

/* It lives in scratch memory. */
typedef struct {
    Box area;
    Camera camera;
    const Sample *sample;
    const size_t *counts; /* of each value of the sample */
} Stars;

/* Each level of zoom doubles the scale around the focus. */
Stars stars_draw(Box area, const Fractal *fractal, Point focus, size_t zoom);
/* A line for each value: how it is drawn, and how many n have it. */
const char *stars_legend(const Stars *stars);
/* Puts a sign of one column at the point, with a label beside it unless that is empty. */
void stars_mark(const Stars *stars, Point point, const char *sign, const char *label);

#endif
