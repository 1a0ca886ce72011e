#include "ui/views/reduce/reduce_map.h"

#include "ui/views/reduce/merges.h"

/* The full one gives the scale, so that the map is seen to shrink. */
void reduce_map_prepare(const Study *study, size_t step, ReduceMemo *memo) {
    const Reduction *reduction = &study->reduction;
    if (study->by_signatures) {
        map_prepare(study->context, &memo->map, 0, &study->minimal);
        return;
    }
    const size_t passes = passes_over(reduction, step);
    map_prepare(study->context, &memo->full_map, 0, reduction->full);
    map_prepare(study->context, &memo->map, passes, reduction_stage(reduction, passes));
}

MapScene reduce_map_scene(const Study *study, size_t step, const ReduceMemo *memo) {
    const Reduction *reduction = &study->reduction;
    const MapLayout *full = &memo->full_map.layout;
    MapScene scene = {.automaton = &study->minimal,
                      .layout = &memo->map.layout,
                      .names = {.stage = STAGE_MINIMAL},
                      .current = NO_ID};
    if (study->by_signatures)
        return scene;
    scene.automaton = reduction_stage(reduction, passes_over(reduction, step));
    scene.names = names_at(reduction, step, memo);
    if (map_is_ready(&memo->full_map)) {
        scene.least_columns = layout_columns(full);
        scene.least_height = layout_tallest(full, layout_columns(full));
    }
    light_merges(reduction, step, &scene);
    return scene;
}

/* A group has no page, so for one it is that of its first full state. */
Status reduce_map_open(const Study *study, size_t step, Id state, Outcome *outcome) {
    const Reduction *reduction = &study->reduction;
    const size_t passes = passes_over(reduction, step);
    Id full = 0;
    if (study->by_signatures)
        return outcome_go(outcome, target_details((Label){LABEL_STATE, state}, STAGE_MINIMAL));
    if (passes > 0 && passes == reduction->passes.count)
        return outcome_go(outcome, target_details((Label){LABEL_STATE, state}, STAGE_REDUCED));
    while (reduction_follow(reduction, full, passes) != state)
        full++;
    if (passes > 0)
        outcome->notice =
            fmt("The group " GROUP_SYMBOL "%u has no page. This is Z%u, its first full state.",
                full, full);
    return outcome_go(outcome, target_details((Label){LABEL_SET, full}, STAGE_FULL));
}
