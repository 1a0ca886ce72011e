#include "ui/widgets/map_panel.h"

#include "src/map/paint.h"
#include "src/map/words.h"

/* The working keeps the room that it has at 80×24. */
enum { WORKING_WIDTH = 80, WORKING_HEIGHT = 20, LEAST_WIDTH = 70, LEAST_HEIGHT = 11 };

static MapPlace place_with_the_working(const Frame *frame) {
    if (frame->whole.width >= WORKING_WIDTH + LEAST_WIDTH)
        return MAP_BESIDE;
    if (frame->whole.height + frame->lost_rows >= WORKING_HEIGHT + LEAST_HEIGHT)
        return MAP_BELOW;
    return MAP_HIDDEN;
}

static MapPlace place_of(const MapState *state, Frame *frame, bool is_due) {
    if (state->wish == MAP_TURNED_TO)
        return MAP_INSTEAD;
    if (place_with_the_working(frame) != MAP_HIDDEN && frame_offers_details(frame))
        return place_with_the_working(frame);
    if (state->has_focus || state->wish == MAP_PASSING || (is_due && state->wish == MAP_UNASKED))
        return MAP_INSTEAD;
    return MAP_HIDDEN;
}

MapRoom map_make_room(const MapState *state, bool is_due, Frame *frame) {
    const MapPlace place = place_of(state, frame, is_due);
    const Box whole = frame->whole;
    if (place == MAP_BESIDE)
        frame->whole = box_part(whole, 0, 0, MAX(WORKING_WIDTH, whole.width * 2 / 5), whole.height);
    if (place == MAP_BELOW) {
        frame->whole =
            box_part(whole, 0, 0, whole.width,
                     MAX(WORKING_HEIGHT, (whole.height + frame->lost_rows) / 2) - frame->lost_rows);
        box_rule(frame->whole, frame->whole.height - 1, "");
    }
    frame->body = box_part(frame->whole, 0, 1, frame->whole.width, frame->whole.height - 2);
    frame->extent.rows = frame->body.height;
    return (MapRoom){place, whole};
}

static const char *scale_hint(MapScale asked, MapScale drawn) {
    static const char *const NEXT[] = {[SCALE_CLOSEST_FIT] = "all arrows",
                                       [SCALE_NEAR] = "middle",
                                       [SCALE_MIDDLE] = "far",
                                       [SCALE_FAR] = "best fit"};
    return asked == SCALE_CLOSEST_FIT && drawn == SCALE_NEAR ? "stay near" : NEXT[asked];
}

static void add_hints(const MapState *state, MapScale drawn, Hints *hints) {
    const bool steps = hints->count > 0 && hints->at[0].keys == KEYS_STEP;
    const Hint step = hints->at[0];
    if (!state->has_focus) {
        hints_insert(hints, AFTER_THE_STEPS, (Hint){KEYS_MAP, "explore"});
        hints_insert(hints, MOST_HINTS - 1, (Hint){KEYS_ZOOM, scale_hint(state->scale, drawn)});
        return;
    }
    hints->count = 0;
    hints_add(hints, KEYS_ARROWS, "select");
    hints_add(hints, KEYS_OPEN, "open");
    hints_add(hints, KEYS_ZOOM, scale_hint(state->scale, drawn));
    hints_add(hints, state->wish == MAP_TURNED_TO ? KEYS_MAP : KEYS_CANCEL, "leave");
    if (steps)
        hints_add(hints, step.keys, step.label);
    hints_add(hints, KEYS_PLAY, "play");
}

static void add_hotspots(Box box, const MapDrawing *drawing, Hotspots *hotspots) {
    hotspots_add(hotspots, box, event_to_pick(MAP_LIST, NO_ID));
    for (size_t i = 0; i < drawing->node_count; i++) {
        const MapNode *node = &drawing->nodes[i];
        hotspots_add_row(hotspots, box, node->x, node->y, (int)width_of(node->label),
                         event_to_pick(MAP_LIST, node->state));
    }
}

/* Returns the scale that it has taken. */
static MapScale draw_picture(Box box, const char *title, const MapState *state,
                             const MapScene *given, Frame *frame) {
    enum { ROWS_WITH_A_RULER = 15 };
    MapScene scene = *given;
    /* A growing map leaves a row for a long sentence, so that its marks do not move with one. */
    const int spare = title && scene.search && frame->lost_rows == 0 ? 1 : 0;
    const int rows = box.height - (title ? 3 : 2) - spare;
    const int ruler = rows >= ROWS_WITH_A_RULER && !scene.counters;
    const Box picture = box_part(box, 1, 1 + ruler, box.width - 2, rows - ruler);
    if (state->has_focus && state->selection > 0) {
        scene.current = map_selected(state, given);
        frame->sentence = map_state_sentence(&scene, scene.current);
    }
    if (picture.width <= 0 || picture.height <= 0) {
        frame->sentence = "The map needs a taller terminal.";
        return SCALE_CLOSEST_FIT;
    }
    const MapDrawing drawing = map_arrange(&scene, state->scale, picture.width, picture.height);
    const char *legend = map_legend(&drawing, (size_t)MAX(box.width - 4, 0));
    map_paint(picture, &drawing);
    if (ruler)
        map_paint_ruler(box_part(box, 1, 1, picture.width, 1), &drawing);
    if (title) {
        box_rule(box, 0, title);
        box_put(box, 1, box.height - 2, legend);
    } else {
        box_name_rule(box, 0, map_title(&scene));
        box_put(box, 1, 0, fmt(" %s ", legend));
    }
    add_hotspots(picture, &drawing, frame->hotspots);
    return drawing.scale;
}

void map_draw(Box box, const char *title, const MapState *state, const MapScene *scene,
              Frame *frame) {
    box_rule(box, 0, "");
    const MapScale drawn = draw_picture(box, title, state, scene, frame);
    add_hints(state, drawn, &frame->hints);
}

Status map_draw_in_room(MapRoom room, const MapState *state, const MapScene *scene, Frame *frame) {
    const Box whole = room.whole;
    const Box working = frame->whole;
    MapScale drawn = SCALE_CLOSEST_FIT;
    if (room.place == MAP_BESIDE) {
        drawn = draw_picture(box_part(whole, working.width + 1, 0, whole.width, whole.height),
                             map_title(scene), state, scene, frame);
        box_divide(whole, working.width);
    } else if (room.place == MAP_BELOW) {
        drawn = draw_picture(box_below(whole, working.height - 1), NULL, state, scene, frame);
    }
    if (room.place == MAP_HIDDEN)
        hints_insert(&frame->hints, AFTER_THE_STEPS, (Hint){KEYS_MAP, "map"});
    else
        add_hints(state, drawn, &frame->hints);
    return STATUS_OK;
}
