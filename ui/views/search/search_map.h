/* The map in the Search view: the automaton as far as it has been found. */
#ifndef UI_VIEWS_SEARCH_SEARCH_MAP_H
#define UI_VIEWS_SEARCH_SEARCH_MAP_H

#include "ui/views/view.h"
#include "ui/widgets/map_panel.h"

/* The step is counted through all attempts. The search first runs a little ahead, so that the marks
 * can be put where they will stay. */
Status search_map_prepare(Study *study, size_t step, MapMemo *memo);
/* The latest union is its lit arrow. */
MapScene search_map_scene(const SearchScene *search, const MapMemo *memo);
/* In the place of the working. The frame has its hints. */
Status search_map_draw(const MapState *state, const MapScene *scene, Frame *frame);

#endif
