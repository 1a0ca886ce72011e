/* What a view keeps for its map, and what keys and clicks do to that. */
#ifndef UI_WIDGETS_MAP_STATE_H
#define UI_WIDGETS_MAP_STATE_H

#include "src/map/drawing.h"
#include "ui/widgets/event.h"
#include "ui/widgets/outcome.h"
#include "ui/widgets/state.h"

typedef enum {
    MAP_UNASKED, /* it comes by itself when it has most to show */
    MAP_PASSING, /* it came with play or a change of scale, and stays until the next key */
    MAP_TURNED_TO,
    MAP_TURNED_FROM
} MapWish;

typedef struct {
    MapWish wish;
    MapScale scale;
    bool has_focus;
    size_t selection; /* a state plus one, or 0 to follow the view */
} MapState;

/* For a state that has a MapState called `map`. */
#define MAP_FIELDS(Type)                                                                           \
    {FIELD(Type, map.wish)}, {FIELD(Type, map.scale)}, {FIELD(Type, map.has_focus)}, {             \
        FIELD(Type, map.selection)                                                                 \
    }

/* For a view that turns to something new: a map that the user has turned to stays. */
static inline MapState map_carried_over(const MapState *state) {
    if (state->wish != MAP_TURNED_TO)
        return (MapState){.wish = MAP_UNASKED};
    return (MapState){.wish = MAP_TURNED_TO, .scale = state->scale, .has_focus = true};
}

/* Zeroed, it is empty. */
typedef struct {
    size_t subject; /* the view's own number for the automaton that is laid out */
    MapLayout layout;
} MapMemo;

/* Without the memory for it there is no map, which is no failure of the view. */
void map_prepare(Context *context, MapMemo *memo, size_t subject, const Automaton *automaton);
void map_forget(Context *context, MapMemo *memo);
static inline bool map_is_ready(const MapMemo *memo) { return layout_size(&memo->layout) > 0; }

/* The list that a click on the map picks from. Its items are states, and NO_ID for the ground. */
#define MAP_LIST SIZE_MAX

/* Gets every event before the view, and says whether it has taken it. To open a state it goes to
 * that of the scene's stage; a view whose states have no such page then puts the outcome right. */
bool map_act(MapState *state, const MapScene *scene, const Event *event, bool is_playing,
             Outcome *outcome);
Id map_selected(const MapState *state, const MapScene *scene);

#endif
