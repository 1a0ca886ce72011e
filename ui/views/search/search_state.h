/* The state of the Search view. */
#ifndef UI_VIEWS_SEARCH_SEARCH_STATE_H
#define UI_VIEWS_SEARCH_SEARCH_STATE_H

#include "ui/views/search/lists.h"
#include "ui/widgets/map_state.h"
#include "ui/widgets/slow_motion.h"

typedef struct {
    size_t step;     /* through all attempts; with counters it is a stop */
    SearchList list; /* in which a row is selected */
    size_t row;
    size_t scroll_x;
    size_t scroll_y; /* of the working, while a question stands */
    SlowMotion slow;
    MapState map;
    bool lights_cycle;
} SearchState;

#endif
