#include "ui/views/reduce/reduce_view.h"

#include "ui/views/reduce/merges.h"
#include "ui/views/reduce/reduce_drawing.h"
#include "ui/views/reduce/reduce_map.h"

static const StateField FIELDS[] = {
    {FIELD(ReduceState, step)}, {FIELD(ReduceState, scroll_x)}, MAP_FIELDS(ReduceState), {0}};

static void move(const ViewContext *context, void *state, ptrdiff_t steps) {
    (void)context;
    step_by(&((ReduceState *)state)->step, steps);
}

static Status prepare(const ViewContext *context, void *data, void *memo_data, Outcome *outcome) {
    Study *study = context->study;
    ReduceState *state = data;
    const Reduction *reduction = &study->reduction;
    ReduceMemo *memo = memo_data;
    (void)outcome;
    TRY(study_values(study));
    state->step =
        MIN(state->step,
            study->by_signatures ? 0 : steps_before(reduction, reduction->passes.count) + 1);
    reduce_map_prepare(study, state->step, memo);
    if (study->by_signatures)
        return STATUS_OK;
    TRY(find_firsts(study->context, reduction, state->step, memo));
    const size_t passes = state->step > 0 ? merge_at(reduction, state->step).pass + 1 : 0;
    if (passes == 0 || passes > reduction->passes.count)
        return STATUS_OK;
    if (memo->became.count == 0 || memo->passes > passes) {
        TRY(ids_extend(study->context, &memo->became, automaton_size(reduction->full), 0));
        for (Id full = 0; full < memo->became.count; full++)
            memo->became.at[full] = full;
        memo->passes = 0;
    }
    for (; memo->passes < passes; memo->passes++)
        for (Id full = 0; full < memo->became.count; full++)
            memo->became.at[full] =
                reduction->passes.at[memo->passes].merged_into.at[memo->became.at[full]];
    return STATUS_OK;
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

static Status act(const ViewContext *context, void *data, const void *memo_data, const Event *event,
                  Outcome *outcome) {
    ReduceState *state = data;
    const Reduction *reduction = &context->study->reduction;
    const ReduceMemo *memo = memo_data;
    const size_t count = reduction->passes.count;
    const Merge merge = merge_at(reduction, MAX(state->step, 1));
    if (map_is_ready(&memo->map)) {
        const MapScene scene = reduce_map_scene(context->study, state->step, memo);
        const MapReply reply = map_act(&state->map, &scene, event, plays_freely(context->mode));
        if (reply == MAP_OPENS_STATE)
            return reduce_map_open(context->study, state->step, map_selected(&state->map, &scene),
                                   outcome);
        if (reply == MAP_TAKES_IT)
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
        return outcome_go(outcome, target_details((Label){LABEL_SET, members.at[0]}, STAGE_FULL));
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
                          .move = move,
                          .prepare = prepare,
                          .act = act,
                          .draw = reduce_draw,
                          .forget = forget};
