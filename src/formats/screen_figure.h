/* A screen as it looks on a light terminal. Rules, braille, blocks and marks are drawn, so that
 * they join whatever fonts the reader has. */
#ifndef SRC_FORMATS_SCREEN_FIGURE_H
#define SRC_FORMATS_SCREEN_FIGURE_H

#include "src/base/grid.h"
#include "src/base/styles.h"
#include "src/formats/figure.h"

Figure screen_figure(Box screen);
/* The same without its letters, to lie under them where they are real text. */
Figure screen_underlay(Box screen, Paper paper);
/* Whether these figures draw the character themselves, since fonts do not fit it to its cell. */
bool is_drawn_as_shape(CodePoint code);

#endif
