#include "ui/widgets/map_state.h"

void map_prepare(Context *context, MapMemo *memo, size_t subject, const Automaton *automaton) {
    if (memo->subject == subject && layout_size(&memo->layout) == automaton_size(automaton))
        return;
    memo->subject = subject;
    (void)layout_make(context, automaton, &memo->layout);
}

void map_forget(Context *context, MapMemo *memo) { layout_free(context, &memo->layout); }

Id map_selected(const MapState *state, const MapScene *scene) {
    if (state->selection > 0 && state->selection <= map_states(scene))
        return (Id)state->selection - 1;
    return map_centre(scene);
}

/* The first state on show from that rank on, going down or up; or NO_ID. */
static Id first_on_show(const MapScene *scene, IdSpan column, size_t rank, bool downwards) {
    for (; rank < column.count; rank = downwards ? rank + 1 : rank - 1)
        if (column.at[rank] < map_states(scene))
            return column.at[rank];
    return NO_ID;
}

/* NO_ID at the edge of the map. */
static Id neighbour_of(const MapScene *scene, Id state, Action action) {
    const MapLayout *layout = scene->layout;
    const size_t column = layout_column_of(layout, state);
    const size_t rank = layout_rank_of(layout, state);
    if (action == ACTION_UP)
        return first_on_show(scene, layout_column(layout, column), rank - 1, false);
    if (action == ACTION_DOWN)
        return first_on_show(scene, layout_column(layout, column), rank + 1, true);
    if (action == ACTION_BACK)
        return layout->origins.at[state].from;
    if (column + 1 == map_columns(scene))
        return NO_ID;
    const IdSpan next = layout_column(layout, column + 1);
    const size_t ahead = layout_rank_of(layout, layout_ahead_of(layout, state));
    const Id below = first_on_show(scene, next, ahead, true);
    return below != NO_ID ? below : first_on_show(scene, next, ahead, false);
}

static void turn(MapState *state) {
    if (state->wish == MAP_TURNED_TO)
        *state = (MapState){.wish = MAP_TURNED_FROM};
    else
        *state = (MapState){.wish = MAP_TURNED_TO,
                            .scale = state->scale,
                            .has_focus = true,
                            .selection = state->selection};
}

static void change_scale(MapState *state) {
    state->scale = state->scale == SCALE_FAR ? SCALE_CLOSEST_FIT : state->scale + 1;
    if (state->wish != MAP_TURNED_TO)
        state->wish = MAP_PASSING;
}

/* A second click on a state opens it. */
static void pick(MapState *state, const MapScene *scene, size_t item, Outcome *outcome) {
    if (item != NO_ID && state->has_focus && state->selection == item + 1)
        outcome_go(outcome, target_state(scene->names.stage, map_selected(state, scene)));
    else if (item != NO_ID)
        state->selection = item + 1;
    state->has_focus = true;
}

static bool act_in_focus(MapState *state, const MapScene *scene, const Event *event,
                         Outcome *outcome) {
    const Id selected = map_selected(state, scene);
    if (event->action == ACTION_UP || event->action == ACTION_DOWN || event->key == PRESSED_LEFT ||
        event->key == PRESSED_RIGHT) {
        const Id neighbour = neighbour_of(scene, selected, event->action);
        state->selection = (size_t)(neighbour == NO_ID ? selected : neighbour) + 1;
    } else if (event->action == ACTION_OPEN) {
        outcome_go(outcome, target_state(scene->names.stage, selected));
    } else if (event->action == ACTION_CANCEL) {
        *state = (MapState){.wish = state->wish == MAP_TURNED_TO ? MAP_TURNED_FROM : state->wish};
    } else {
        state->selection = 0;
        return false;
    }
    return true;
}

bool map_act(MapState *state, const MapScene *scene, const Event *event, bool is_playing,
             Outcome *outcome) {
    if (event->action == ACTION_MAP) {
        turn(state);
    } else if (event->action == ACTION_ZOOM) {
        change_scale(state);
    } else if (event->action == ACTION_PICK && event->list == MAP_LIST) {
        pick(state, scene, event->item, outcome);
    } else {
        if (event->action == ACTION_PICK)
            state->has_focus = state->wish == MAP_TURNED_TO;
        if (state->wish == MAP_UNASKED || state->wish == MAP_PASSING)
            state->wish = is_playing ? MAP_PASSING : MAP_UNASKED;
        return state->has_focus && act_in_focus(state, scene, event, outcome);
    }
    return true;
}
