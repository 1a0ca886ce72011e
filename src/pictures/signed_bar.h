/* A bar that goes left or right from an upright line. */
#ifndef SRC_PICTURES_SIGNED_BAR_H
#define SRC_PICTURES_SIGNED_BAR_H

#include "src/base/glyphs.h"

/* What the bars of one picture must have room for, in `width` columns. */
typedef struct {
    double least, most; /* 0 lies between them */
    size_t width;
} BarScale;

void bar_scale_widen(BarScale *scale, double value);
const char *signed_bar(const BarScale *scale, double value);

#endif
