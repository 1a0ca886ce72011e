/* States merging (§7). */
#include "ui/views/views.h"

#include "ui/views/reduce/reduce_drawing.h"

static const StateField FIELDS[] = {{FIELD(ReduceState, step), .is_step = true},
                                    {FIELD(ReduceState, scroll_x)},
                                    MAP_FIELDS(ReduceState),
                                    {0}};

static Status prepare(const ViewContext *context, void *data, void *memo_data, Outcome *outcome) {
    Study *study = context->study;
    ReduceState *state = data;
    const Reduction *reduction = &study->reduction;
    (void)outcome;
    TRY(study_values(study));
    state->step = MIN(state->step, study_has_only_minimal(study)
                                       ? 0
                                       : steps_before(reduction, reduction->passes.count) + 1);
    return merges_prepare(study, state->step, memo_data);
}

static Status enter(const ViewContext *context, void *data, const Target *target) {
    const size_t pass = target->round;
    const Reduction *reduction = &context->study->reduction;
    TRY(study_values(context->study));
    if (pass > reduction->passes.count)
        return FAIL(context->study->context, STATUS_INVALID,
                    "there is no pass %zu: the last that merges anything is %zu", pass,
                    reduction->passes.count);
    ((ReduceState *)data)->step = steps_before(reduction, pass);
    return STATUS_OK;
}

static void open_group(Id first, Outcome *outcome) {
    outcome->target = target_state(STAGE_FULL, first);
    outcome->notice =
        fmt("The group " GROUP_SYMBOL "%u has no page. This is Z%u, its first full state.", first,
            first);
}

static Status act(const ViewContext *context, void *data, const void *memo_data, const Event *event,
                  Outcome *outcome) {
    ReduceState *state = data;
    const Reduction *reduction = &context->study->reduction;
    const ReduceMemo *memo = memo_data;
    const size_t count = reduction->passes.count;
    const Merge merge = merge_at(reduction, MAX(state->step, 1));
    if (map_is_ready(&memo->map)) {
        const MapScene scene = reduce_map_scene(context->study, state->step, memo);
        const bool is_for_map =
            map_act(&state->map, &scene, event, plays_freely(context->mode), outcome);
        if (outcome->kind == OUTCOME_GO && scene.names.firsts)
            open_group(scene.names.firsts[map_selected(&state->map, &scene)], outcome);
        if (is_for_map)
            return STATUS_OK;
    }
    if (event->action == ACTION_ROUND) {
        const size_t next = merge_at(reduction, state->step + 1).pass;
        state->step = next < count ? steps_before(reduction, next + 1) : SIZE_MAX;
    } else if (event->action == ACTION_ROUND_BACK) {
        state->step = steps_before(reduction, merge.pass);
    } else if (event->action == ACTION_OPEN && state->step > 0 && merge.pass < count) {
        const IdSpan members =
            those_with(&memo->became, reduction->passes.at[merge.pass].groups.at[merge.group]);
        return outcome_go(outcome, target_state(STAGE_FULL, members.at[0]));
    }
    step_on(&state->step, event->action);
    scroll_sideways(&state->scroll_x, event);
    return STATUS_OK;
}

static void forget(Context *context, void *data) {
    ReduceMemo *memo = data;
    ARRAY_FREE(context, &memo->became);
    ARRAY_FREE(context, &memo->firsts);
    map_forget(context, &memo->map);
    map_forget(context, &memo->full_map);
}

const View REDUCE_VIEW = {.name = "Reduce",
                          .fields = FIELDS,
                          .memo_size = sizeof(ReduceMemo),
                          .targets = 1U << TARGET_ROUND,
                          .enter = enter,
                          .move = view_move,
                          .prepare = prepare,
                          .act = act,
                          .draw = reduce_draw,
                          .forget = forget};
