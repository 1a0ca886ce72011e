/* The word in a line, with a frame around the window. */
#ifndef UI_VIEWS_WINDOW_STRIP_H
#define UI_VIEWS_WINDOW_STRIP_H

#include "engine/words/window_scan.h"
#include "src/base/grid.h"

/* It takes three rows from `top` on. Each further spelling of the word needs a row above them. */
void strip_draw(Box whole, int top, const Word *word, const WindowScan *scan, size_t position);

#endif
