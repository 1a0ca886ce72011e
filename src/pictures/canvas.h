/* Lines between cells: in braille dots where the font has them, and otherwise in strokes. They go
 * only into cells that are blank or hold a line, so they never hide text. Points are in cells, and
 * a whole number is the middle of one. */
#ifndef SRC_PICTURES_CANVAS_H
#define SRC_PICTURES_CANVAS_H

#include "src/base/grid.h"
#include "src/formats/figure.h"

/* A line in STYLE_QUIET gives way to one in any other style. */
void canvas_line(Box box, Point from, Point to, Style style);
/* It passes through `middle`. */
void canvas_curve(Box box, Point from, Point middle, Point to, Style style);

#endif
