/* A small automaton in a row, with every arrow drawn in full. */
#ifndef SRC_MAP_ROW_FIGURE_H
#define SRC_MAP_ROW_FIGURE_H

#include "src/formats/formats.h"

void draw_in_row(Figure *figure, const Export *export, const DiagramRow *row);

#endif
