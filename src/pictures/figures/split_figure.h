/* Dec of a pair and each of its images, as two stacked rows with their cuts and names. */
#ifndef SRC_PICTURES_FIGURES_SPLIT_FIGURE_H
#define SRC_PICTURES_FIGURES_SPLIT_FIGURE_H

#include "src/formats/figure.h"
#include "src/study/study.h"

/* Pieces have the search's names, and those that it has not found are p1, p2 and so on. There
 * is a step for each pair of rows, and then one for each of its cuts. */
Status split_figure(const Study *study, Pair pair, Figure *figure);

#endif
