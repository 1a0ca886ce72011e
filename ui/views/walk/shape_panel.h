/* The vectors of the walk's set as points on the lattice, with the loops of its pairs through them.
 */
#ifndef UI_VIEWS_WALK_SHAPE_PANEL_H
#define UI_VIEWS_WALK_SHAPE_PANEL_H

#include "src/base/grid.h"
#include "src/study/walk.h"

/* Whether the set, its members and its vectors have the numbers that the search gave them. */
bool walk_has_names(const Walk *walk);
/* The set before the last digit, or NO_ID if that is not kept. */
Id walk_set_before(const Walk *walk);
/* The name of a vector in the colour of ρ(n). One that the last digit has brought stands out. */
const char *walk_lit(const Walk *walk, const char *name, bool is_new);

/* The columns that the picture takes at that height, up to `most`; 0 if it cannot be drawn. */
int shape_width(const Walk *walk, int most, int height);
/* Returns the legend of what the last digit has changed, which may be empty. */
const char *shape_draw(Box box, const Walk *walk);

#endif
