#include "ui/views/reduce/merges.h"

#include "src/base/scratch.h"

size_t steps_before(const Reduction *reduction, size_t passes) {
    size_t steps = 0;
    for (size_t i = 0; i < passes; i++)
        steps += reduction->passes.at[i].groups.count;
    return steps;
}

Merge merge_at(const Reduction *reduction, size_t step) {
    Merge merge = {0, step - 1};
    while (merge.pass < reduction->passes.count &&
           merge.group >= reduction->passes.at[merge.pass].groups.count)
        merge.group -= reduction->passes.at[merge.pass++].groups.count;
    return merge;
}

IdSpan those_with(const Ids *map, Id image) {
    Id *found = scratch_allocate(map->count, sizeof *found);
    size_t count = 0;
    for (Id state = 0; state < map->count; state++)
        if (map->at[state] == image)
            found[count++] = state;
    return (IdSpan){found, count};
}

size_t passes_over(const Reduction *reduction, size_t step) {
    return step > 0 ? merge_at(reduction, step).pass : 0;
}

static Status find_firsts(Context *context, const Reduction *reduction, size_t passes,
                          Ids *firsts) {
    if (firsts->count == automaton_size(reduction_stage(reduction, passes)))
        return STATUS_OK;
    TRY(ids_extend(context, firsts, automaton_size(reduction->full), 0));
    for (Id full = 0; full < firsts->count; full++)
        firsts->at[full] = full;
    /* Merged states are numbered in the order of their least members. */
    for (size_t pass = 0; pass < passes; pass++) {
        const Ids *into = &reduction->passes.at[pass].merged_into;
        firsts->count = 0;
        for (Id state = 0; state < into->count; state++)
            if (into->at[state] == firsts->count)
                firsts->at[firsts->count++] = firsts->at[state];
    }
    return STATUS_OK;
}

/* The map of the full automaton gives the scale, so that the others are seen to shrink. */
Status merges_prepare(const Study *study, size_t step, ReduceMemo *memo) {
    const Reduction *reduction = &study->reduction;
    if (study_has_only_minimal(study)) {
        map_prepare(study->context, &memo->map, 0, &study->minimal);
        return STATUS_OK;
    }
    const size_t over = passes_over(reduction, step);
    map_prepare(study->context, &memo->full_map, 0, reduction->full);
    map_prepare(study->context, &memo->map, over, reduction_stage(reduction, over));
    TRY(find_firsts(study->context, reduction, over, &memo->firsts));
    if (step == 0 || over == reduction->passes.count)
        return STATUS_OK;
    if (memo->became.count == 0 || memo->passes > over + 1) {
        TRY(ids_extend(study->context, &memo->became, automaton_size(reduction->full), 0));
        for (Id full = 0; full < memo->became.count; full++)
            memo->became.at[full] = full;
        memo->passes = 0;
    }
    for (; memo->passes <= over; memo->passes++)
        for (Id full = 0; full < memo->became.count; full++)
            memo->became.at[full] =
                reduction->passes.at[memo->passes].merged_into.at[memo->became.at[full]];
    return STATUS_OK;
}

StateNames names_at(const Reduction *reduction, size_t step, const ReduceMemo *memo) {
    const size_t passes = passes_over(reduction, step);
    if (passes == 0)
        return (StateNames){.stage = STAGE_FULL};
    if (passes == reduction->passes.count)
        return (StateNames){.stage = STAGE_REDUCED};
    return (StateNames){.firsts = memo->firsts.at};
}

static void light_merges(const Reduction *reduction, size_t step, MapScene *scene) {
    if (step == 0 || passes_over(reduction, step) == reduction->passes.count)
        return;
    const Merge merge = merge_at(reduction, step);
    const Pass *pass = &reduction->passes.at[merge.pass];
    const Id now = pass->groups.at[merge.group];
    bool *is_met = scratch_allocate(automaton_size(&pass->after), sizeof *is_met);
    Id *merged = scratch_allocate(pass->merged_into.count, sizeof *merged);
    size_t count = 0;
    for (Id state = 0; state < pass->merged_into.count; state++) {
        const Id into = pass->merged_into.at[state];
        if (into < now && is_met[into])
            merged[count++] = state;
        is_met[into] = true;
    }
    scene->merged = (IdSpan){merged, count};
    scene->merging = those_with(&pass->merged_into, now);
}

MapScene reduce_map_scene(const Study *study, size_t step, const ReduceMemo *memo) {
    const Reduction *reduction = &study->reduction;
    const MapLayout *full = &memo->full_map.layout;
    MapScene scene = {.automaton = &study->minimal,
                      .layout = &memo->map.layout,
                      .names = {.stage = STAGE_MINIMAL},
                      .current = NO_ID};
    if (study_has_only_minimal(study))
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
