/* What styles and hues look like on this terminal. */
#ifndef UI_TERMINAL_LOOKS_H
#define UI_TERMINAL_LOOKS_H

#include "src/base/grid.h"

/* After the screen has been opened. It tells the glyphs what the terminal can show. */
void looks_begin(void);
void looks_put_cell(int x, int y, const GridCell *cell);

#endif
