/* The Rauzy fractal, coloured by ρ(n), in cells or as SVG. */
#ifndef SRC_PICTURES_FRACTAL_H
#define SRC_PICTURES_FRACTAL_H

#include "engine/numeration/rauzy.h"
#include "src/base/grid.h"
#include "src/base/output.h"
#include "src/pictures/sample.h"

enum { RAUZY_POINTS = 100000 };

/* The points of n = 1 to RAUZY_POINTS. */
typedef struct {
    Rauzy rauzy;
    ARRAY(Point) points;
    Sample sample;
    Point low, high;
} Fractal;

/* One number, picked out. */
typedef struct {
    const char *name;
    Point point;
    Id value;
} Marker;

Status fractal_make(Study *study, Fractal *fractal);
void fractal_free(Context *context, Fractal *fractal);
Status fractal_marker(Study *study, const Fractal *fractal, const mpz_t n, Marker *marker);
/* Each level of zoom doubles the scale around the marker, which may be NULL at level 0. */
void fractal_draw(Box box, const Fractal *fractal, const Marker *marker, size_t zoom);
void fractal_svg(Output *output, const Word *word, const Fractal *fractal, const Marker *marker);

#endif
