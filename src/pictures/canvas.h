/* Lines between cells: in braille dots where the font has them, and otherwise in strokes. They go
 * only into cells that are blank or hold a line, so they never hide text. */
#ifndef SRC_PICTURES_CANVAS_H
#define SRC_PICTURES_CANVAS_H

#include "src/base/grid.h"

/* In cells. A whole number is the middle of one. */
typedef struct {
    double x, y;
} Position;

/* A line in STYLE_QUIET gives way to one in any other style. */
void canvas_line(Box box, Position from, Position to, Style style);
/* It passes through `middle`. */
void canvas_curve(Box box, Position from, Position middle, Position to, Style style);

#endif
