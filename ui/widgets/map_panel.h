/* The map as a part of a view: where it goes on the screen, and what stands round it. */
#ifndef UI_WIDGETS_MAP_PANEL_H
#define UI_WIDGETS_MAP_PANEL_H

#include "ui/widgets/frame.h"
#include "ui/widgets/map_state.h"

typedef enum { MAP_HIDDEN, MAP_INSTEAD, MAP_BESIDE, MAP_BELOW } MapPlace;

/* `is_due` says that the map has more to show now than the working. */
MapPlace map_place(const MapState *state, const Frame *frame, bool is_due);

/* Gives the working its part of the frame. */
void map_make_room(MapPlace place, Frame *frame);
/* After the working has been drawn, this draws the map in the rest of `whole`, or offers its key.
 */
void map_draw_in_room(MapPlace place, Box whole, const MapState *state, const MapScene *scene,
                      Frame *frame);

/* In the place of the working. The box goes from a rule to the one below the body. With no title,
 * the legend is in that rule. Call it last, since it adds to the hints and the sentence. */
void map_draw(Box box, const char *title, const MapState *state, const MapScene *scene,
              Frame *frame);

#endif
