/* What the three scales share while they fill a drawing. */
#ifndef SRC_MAP_PLACING_H
#define SRC_MAP_PLACING_H

#include "src/map/drawing.h"

#define NO_NODE SIZE_MAX
/* Of a long path, only so many of the latest digits have their arrows lit. */
enum { MOST_LIT_ARROWS = 48 };

/* Each fills an empty drawing. */
void arrange_near(MapDrawing *drawing);
void arrange_middle(MapDrawing *drawing);
void arrange_far(MapDrawing *drawing);

/* There is room for a node in each cell. The role and the column are filled in. */
size_t add_node(MapDrawing *drawing, MapNode node);
void add_arrow(MapDrawing *drawing, size_t from, size_t to, Digit digit);
/* The node that is no echo, or NO_NODE. */
size_t node_of_state(const MapDrawing *drawing, Id state);
/* Moves the nodes from `first` on apart. Each stays as near its row as the others let it. */
void spread_column(MapDrawing *drawing, size_t first);

#endif
