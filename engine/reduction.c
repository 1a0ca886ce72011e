#include "engine/reduction.h"

#include <string.h>

static void pass_free(Context *context, Pass *pass) {
    ARRAY_FREE(context, &pass->merged_into);
    ARRAY_FREE(context, &pass->groups);
    automaton_free(context, &pass->after);
}

static Status group_rows(Context *context, const Automaton *automaton, Interner *rows, Ids *row,
                         Pass *pass) {
    const size_t width = automaton->digit_count;
    TRY(ids_extend(context, row, width + 1, 0));
    TRY(ids_extend(context, &pass->merged_into, automaton_size(automaton), 0));
    for (Id state = 0; state < automaton_size(automaton); state++) {
        const size_t known = interner_count(rows);
        Id *group = &pass->merged_into.at[state];
        memcpy(row->at, automaton->next.at + state * width, width * sizeof(Id));
        row->at[width] = automaton->output.at[state];
        TRY(interner_add(context, rows, row->at, (width + 1) * sizeof(Id), group));
        if (*group < known)
            TRY(ARRAY_PUSH(context, &pass->groups, *group));
        TRY(context_spend(context, width * 8));
    }
    ids_make_set(&pass->groups);
    return automaton_merge(context, automaton, &pass->merged_into, &pass->after);
}

Status reduction_run(Context *context, const Automaton *full, Reduction *reduction) {
    *reduction = (Reduction){.full = full};
    for (;;) {
        Pass pass = {0};
        Interner rows = {0};
        Ids row = {0};
        const Automaton *before = reduction_stage(reduction, reduction->passes.count);
        context_report(context, "passes", reduction->passes.count);
        Status status = group_rows(context, before, &rows, &row, &pass);
        interner_free(context, &rows);
        ARRAY_FREE(context, &row);
        if (status == STATUS_OK && pass.groups.count > 0)
            status = ARRAY_PUSH(context, &reduction->passes, pass);
        if (status != STATUS_OK)
            reduction_free(context, reduction);
        if (status != STATUS_OK || pass.groups.count == 0) {
            pass_free(context, &pass);
            return status;
        }
    }
}

void reduction_free(Context *context, Reduction *reduction) {
    for (size_t i = 0; i < reduction->passes.count; i++)
        pass_free(context, &reduction->passes.at[i]);
    ARRAY_FREE(context, &reduction->passes);
    reduction->full = NULL;
}

const Automaton *reduction_stage(const Reduction *reduction, size_t passes) {
    return passes ? &reduction->passes.at[passes - 1].after : reduction->full;
}

Id reduction_follow(const Reduction *reduction, Id full_state, size_t passes) {
    for (size_t i = 0; i < passes; i++)
        full_state = reduction->passes.at[i].merged_into.at[full_state];
    return full_state;
}
