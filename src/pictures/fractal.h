/* The Rauzy fractal, coloured by ρ(n), in cells or as a figure. */
#ifndef SRC_PICTURES_FRACTAL_H
#define SRC_PICTURES_FRACTAL_H

#include "engine/numeration/rauzy.h"
#include "src/pictures/plotting.h"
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

/* A rectangle of pixels, and the part of the plane that it shows. */
typedef struct {
    int width, height;
    int pixel_height; /* in widths of a pixel */
    Point centre;
    double scale; /* pixels across for each unit */
} Camera;

enum { CELL_HEIGHT = 2, NO_VALUE = 0 };

/* It shows the whole fractal. */
Camera fractal_camera(const Fractal *fractal, int width, int height, int pixel_height);
/* Counted row by row, or -1 for a point that is out of sight. */
int camera_pixel(const Camera *camera, Point point);
/* The commonest value in each pixel, or NO_VALUE, in scratch memory. A value that wins nowhere gets
 * the pixel where it comes closest. */
Id *fractal_pixels(const Fractal *fractal, const Camera *camera);
/* One character for a value. */
const char *fractal_symbol(Id value);

/* As text, it has the symbol of a value in each cell. */
Plotter plot_rauzy;

#endif
