#include "src/map/drawing.h"

#include <assert.h>

#include "src/base/scratch.h"
#include "src/map/placing.h"

/* False if the drawing does not have that arrow. */
static bool light_arrow(MapDrawing *drawing, Origin leaving, ArrowKind kind) {
    for (size_t i = 0; i < drawing->arrow_count; i++) {
        MapArrow *arrow = &drawing->arrows[i];
        if (drawing->nodes[arrow->from].state == leaving.from && arrow->digit == leaving.digit) {
            arrow->kind = MAX(arrow->kind, kind);
            return true;
        }
    }
    return false;
}

static void light_path(MapDrawing *drawing) {
    const MapScene *scene = drawing->scene;
    const size_t steps = MAX(scene->path.count, 1) - 1;
    for (size_t step = steps - MIN(steps, MOST_LIT_ARROWS); step < steps; step++) {
        const Origin leaving = {scene->path.at[step], scene->digits[step]};
        const bool goes_round = step >= scene->cycle_begin && step < scene->cycle_end;
        const ArrowKind kind = goes_round ? ARROW_CYCLE : ARROW_LIT;
        if (light_arrow(drawing, leaving, kind) || drawing->scale == SCALE_NEAR)
            continue;
        const size_t from = node_of_state(drawing, leaving.from);
        const size_t to = node_of_state(drawing, scene->path.at[step + 1]);
        if (from == NO_NODE || to == NO_NODE)
            continue;
        add_arrow(drawing, from, to, leaving.digit);
        light_arrow(drawing, leaving, kind);
    }
}

/* The nodes that are not found yet have kept the others in place, and now go. */
static void drop_unknown(MapDrawing *drawing) {
    const MapScene *scene = drawing->scene;
    bool *is_reached = scratch_allocate(drawing->node_count, sizeof *is_reached);
    size_t *kept_as = scratch_allocate(drawing->node_count, sizeof *kept_as);
    size_t arrows = 0;
    size_t nodes = 0;
    for (size_t i = 0; i < drawing->arrow_count; i++) {
        const MapArrow arrow = drawing->arrows[i];
        if (map_next(scene, drawing->nodes[arrow.from].state, arrow.digit) != NO_ID) {
            is_reached[arrow.to] = true;
            drawing->arrows[arrows++] = arrow;
        }
    }
    for (size_t i = 0; i < drawing->node_count; i++) {
        const MapNode node = drawing->nodes[i];
        kept_as[i] = nodes;
        if (node.is_echo ? is_reached[i] : node.state < map_states(scene))
            drawing->nodes[nodes++] = node;
    }
    for (size_t i = 0; i < arrows; i++) {
        drawing->arrows[i].from = kept_as[drawing->arrows[i].from];
        drawing->arrows[i].to = kept_as[drawing->arrows[i].to];
    }
    drawing->node_count = nodes;
    drawing->arrow_count = arrows;
}

static void arrange_at(MapDrawing *drawing, MapScale scale) {
    drawing->scale = scale;
    drawing->node_count = drawing->arrow_count = 0;
    drawing->is_neighbourhood = drawing->is_cut = false;
    if (scale == SCALE_NEAR)
        arrange_near(drawing);
    else if (scale == SCALE_MIDDLE)
        arrange_middle(drawing);
    else
        arrange_far(drawing);
}

/* A number's path and the updates of counters are lost from afar, so those are shown near by. */
static void arrange_to_fit(MapDrawing *drawing) {
    const bool may_fit =
        !drawing->scene->counters &&
        map_states(drawing->scene) <= (size_t)drawing->width * (size_t)drawing->height;
    for (MapScale scale = SCALE_NEAR; may_fit && !drawing->is_whole && scale < SCALE_FAR; scale++)
        arrange_at(drawing, scale);
    if (!drawing->is_whole)
        arrange_at(drawing, map_follows_digits(drawing->scene) || drawing->scene->counters
                                ? SCALE_NEAR
                                : SCALE_FAR);
}

MapDrawing map_arrange(const MapScene *scene, MapScale scale, int width, int height) {
    const size_t cells = (size_t)width * (size_t)height;
    const bool lights_path = scale != SCALE_FAR || !map_follows_digits(scene);
    MapDrawing drawing = {.scene = scene,
                          .roles = map_roles(scene, lights_path),
                          .width = width,
                          .height = height,
                          .states_per_mark = 1,
                          .nodes = scratch_allocate(cells, sizeof(MapNode)),
                          .arrows = scratch_allocate(cells + MOST_LIT_ARROWS, sizeof(MapArrow))};
    assert(width > 0 && height > 0);
    if (scale == SCALE_CLOSEST_FIT)
        arrange_to_fit(&drawing);
    else
        arrange_at(&drawing, scale);
    drop_unknown(&drawing);
    if (lights_path)
        light_path(&drawing);
    return drawing;
}
