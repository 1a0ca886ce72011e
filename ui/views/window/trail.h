/* The positions that a window has passed, each with the number of its vector. */
#ifndef UI_VIEWS_WINDOW_TRAIL_H
#define UI_VIEWS_WINDOW_TRAIL_H

#include "engine/words/window_scan.h"
#include "ui/widgets/hotspots.h"

/* The box begins with a rule. As many of the latest positions are shown as fit. A click on a letter
 * picks its position, unless `hotspots` is NULL. */
void trail_draw(Box box, const Word *word, const WindowScan *scan, size_t position,
                Hotspots *hotspots);

#endif
