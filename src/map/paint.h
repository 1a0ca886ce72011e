/* A map's drawing in character cells. */
#ifndef SRC_MAP_PAINT_H
#define SRC_MAP_PAINT_H

#include "src/base/grid.h"
#include "src/map/drawing.h"

void map_paint(Box box, const MapDrawing *drawing);
/* One row that numbers the columns. */
void map_paint_ruler(Box row, const MapDrawing *drawing);

#endif
