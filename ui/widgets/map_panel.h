/* The map as a part of a view: where it goes on the screen, and what stands round it. */
#ifndef UI_WIDGETS_MAP_PANEL_H
#define UI_WIDGETS_MAP_PANEL_H

#include "ui/widgets/frame.h"
#include "ui/widgets/map_state.h"

typedef enum { MAP_HIDDEN, MAP_INSTEAD, MAP_BESIDE, MAP_BELOW } MapPlace;

typedef struct {
    MapPlace place;
    Box whole; /* of the working and the map together */
} MapRoom;

/* Leaves the working its part of the frame. `is_due` says that the map has more to show now. */
MapRoom map_make_room(const MapState *state, bool is_due, Frame *frame);
/* After the working has been drawn, this draws the map in the rest, or offers its key. */
Status map_draw_in_room(MapRoom room, const MapState *state, const MapScene *scene, Frame *frame);

/* In the place of the working. The box goes from a rule to the one below the body. With no title,
 * the legend is in that rule. Call it last, since it adds to the hints and the sentence. */
void map_draw(Box box, const char *title, const MapState *state, const MapScene *scene,
              Frame *frame);

#endif
