/* The lower part of the Walk view: the set of the number read so far, the shape that its loops
 * make, and its vectors. */
#ifndef UI_VIEWS_WALK_SET_PANEL_H
#define UI_VIEWS_WALK_SET_PANEL_H

#include "src/study/walk.h"
#include "ui/widgets/frame.h"

typedef struct {
    size_t x, y;
} Scroll;

/* The box goes down to the rule below the body. Returns how far its lists can scroll. */
Scroll walk_draw_set(Box box, const Walk *walk, Scroll scroll, bool hidden, Hotspots *hotspots);
/* The same without the details: the number so far, and the vectors of its set. */
Scroll walk_draw_vectors(Box box, const Walk *walk, Scroll scroll);

#endif
