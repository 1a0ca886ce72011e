/* A screen as it looks on a light terminal. Rules, braille, blocks and marks are drawn, so that
 * they join whatever fonts the reader has. */
#ifndef SRC_FORMATS_SCREEN_FIGURE_H
#define SRC_FORMATS_SCREEN_FIGURE_H

#include "src/base/grid.h"
#include "src/formats/figure.h"

Figure screen_figure(Box screen);

#endif
