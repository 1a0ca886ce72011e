#include "engine/automata/reduction.h"

#include <assert.h>

#include "engine/base/bitset.h"

static void pass_free(Context *context, Pass *pass) {
    ARRAY_FREE(context, &pass->merged_into);
    ARRAY_FREE(context, &pass->groups);
    automaton_free(context, &pass->after);
}

static bool have_equal_rows(const Automaton *automaton, Id left, Id right) {
    bool equal = automaton->output.at[left] == automaton->output.at[right];
    for (size_t digit = 0; digit < automaton->digit_count && equal; digit++)
        equal = automaton_next(automaton, left, digit) == automaton_next(automaton, right, digit);
    return equal;
}

/* Equal rows have the same successor on 0, and few different rows do. So the different rows are
 * chained by that successor: `chains` has the head for each, and then the link of each state. */
static Status group_rows(Context *context, const Automaton *automaton, Ids *chains, Bitset *joined,
                         Pass *pass) {
    const size_t size = automaton_size(automaton);
    TRY(ids_extend(context, chains, 2 * size + 1, NO_ID));
    TRY(ids_extend(context, &pass->merged_into, size, 0));
    TRY(bitset_widen(context, joined, size));
    Id *links = chains->at + size + 1;
    for (Id state = 0; state < size; state++) {
        Id *twin = &chains->at[MIN(automaton_next(automaton, state, 0), size)];
        while (*twin != NO_ID && !have_equal_rows(automaton, *twin, state))
            twin = &links[*twin];
        if (*twin == NO_ID)
            *twin = state;
        else
            blocks_add(joined->at, *twin);
        pass->merged_into.at[state] = *twin;
    }
    TRY(context_spend(context, automaton->next.count * 8));
    TRY(automaton_merge(context, automaton, &pass->merged_into, &pass->after));
    FOR_EACH_MEMBER (least, bitset_bits(joined))
        TRY(ARRAY_PUSH(context, &pass->groups, pass->merged_into.at[least]));
    return STATUS_OK;
}

Status reduction_run(Context *context, const Automaton *full, Reduction *reduction) {
    *reduction = (Reduction){.full = full};
    for (;;) {
        Pass pass = {0};
        Ids chains = {0};
        Bitset joined = {0};
        const Automaton *before = reduction_stage(reduction, reduction->passes.count);
        context_report(context, "passes", reduction->passes.count);
        Status status = group_rows(context, before, &chains, &joined, &pass);
        ARRAY_FREE(context, &chains);
        ARRAY_FREE(context, &joined);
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
    assert(passes <= reduction->passes.count);
    return passes ? &reduction->passes.at[passes - 1].after : reduction->full;
}

Id reduction_follow(const Reduction *reduction, Id full_state, size_t passes) {
    assert(passes <= reduction->passes.count);
    for (size_t i = 0; i < passes; i++)
        full_state = reduction->passes.at[i].merged_into.at[full_state];
    return full_state;
}
