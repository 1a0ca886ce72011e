/* What the plot command asks of a picture, and gets back. Each has a file and a row in PLOTS. */
#ifndef SRC_PICTURES_PLOTTING_H
#define SRC_PICTURES_PLOTTING_H

#include "src/base/grid.h"
#include "src/formats/figure.h"
#include "src/study/study.h"

typedef struct {
    Study *study;
    Stage stage;
    mpz_srcptr n; /* the first of the range, or the one to show; NULL if none was named */
    size_t span;
    Figure *figure;      /* to be made; NULL if the plot is wanted as text */
    Box cells;           /* for that text, which may be replaced by larger ones */
    const char *heading; /* above them, which may be replaced too */
} Plotting;

typedef Status Plotter(Plotting *plotting);

#endif
