/* A view's cells as HTML. Each word is real text with the width of its columns, and lies over a
 * figure of the lines, blocks and dots, so that neither depends on a font. */
#ifndef UI_WEB_CELLS_H
#define UI_WEB_CELLS_H

#include "src/base/grid.h"
#include "src/base/styles.h"

/* As it stands, but for the rule below it. */
const char *view_html(Context *context, Box view, Paper paper);
/* For a narrow screen: one panel below another, without their margins. Those that a lesson has
 * hidden or dimmed are left out. */
const char *panels_html(Context *context, Box view, Paper paper);

#endif
