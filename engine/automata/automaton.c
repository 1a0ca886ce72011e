#include "engine/automata/automaton.h"

#include <assert.h>

#include "engine/base/bitset.h"

Status automaton_reserve(Context *context, Automaton *automaton) {
    TRY(ARRAY_RESERVE(context, &automaton->next, automaton->next.count + automaton->digit_count));
    return ARRAY_RESERVE(context, &automaton->output, automaton->output.count + 1);
}

Status automaton_add_leading_to(Context *context, Automaton *automaton, Id output, Id target) {
    TRY(automaton_reserve(context, automaton));
    for (size_t digit = 0; digit < automaton->digit_count; digit++)
        automaton->next.at[automaton->next.count++] = target;
    automaton->output.at[automaton->output.count++] = output;
    return STATUS_OK;
}

Status automaton_add(Context *context, Automaton *automaton, Id output) {
    return automaton_add_leading_to(context, automaton, output, NO_ID);
}

Status automaton_complete(Context *context, Automaton *automaton) {
    const Id dead = (Id)automaton_size(automaton);
    if (!span_has(ids_span(&automaton->next), NO_ID))
        return STATUS_OK;
    TRY(automaton_add(context, automaton, 0));
    for (size_t i = 0; i < automaton->next.count; i++)
        automaton->next.at[i] = MIN(automaton->next.at[i], dead);
    return STATUS_OK;
}

Status automaton_copy(Context *context, const Automaton *automaton, Automaton *copy) {
    assert(automaton_size(copy) == 0);
    copy->digit_count = automaton->digit_count;
    for (Id state = 0; state < automaton_size(automaton); state++) {
        TRY(context_spend(context, copy->digit_count * 4));
        TRY(automaton_add(context, copy, automaton->output.at[state]));
        for (size_t digit = 0; digit < copy->digit_count; digit++)
            automaton_link(copy, state, digit, automaton_next(automaton, state, digit));
    }
    return STATUS_OK;
}

Status automaton_restart(Context *context, const Automaton *automaton, Id output, Automaton *copy) {
    copy->digit_count = automaton->digit_count;
    for (Id made = 0; made <= automaton_size(automaton); made++) {
        const Id state = made > 0 ? made - 1 : 0;
        TRY(automaton_add(context, copy, made == 0 ? output : automaton->output.at[state]));
        for (size_t digit = 0; digit < automaton->digit_count; digit++)
            if (automaton_next(automaton, state, digit) != NO_ID)
                automaton_link(copy, made, digit, automaton_next(automaton, state, digit) + 1);
    }
    return STATUS_OK;
}

void automaton_free(Context *context, Automaton *automaton) {
    ARRAY_FREE(context, &automaton->next);
    ARRAY_FREE(context, &automaton->output);
}

Id automaton_run(const Automaton *automaton, Id state, Numeral numeral) {
    for (size_t i = 0; i < numeral.count && state != NO_ID; i++)
        state = automaton_next(automaton, state, numeral.at[i]);
    return state;
}

static Status collect_values(Context *context, const Automaton *automaton, Bitset *seen,
                             Ids *values) {
    /* The first transition is the loop on leading zeros. */
    bool start_recurs = false;
    for (size_t i = 1; i < automaton->next.count; i++)
        if (automaton->next.at[i] == 0)
            start_recurs = true;
    const size_t skipped = start_recurs ? 0 : 1;
    TRY(bitset_add(context, seen,
                   (IdSpan){automaton->output.at + skipped, automaton_size(automaton) - skipped}));
    values->count = 0;
    FOR_EACH_MEMBER (value, bitset_bits(seen))
        TRY(ARRAY_PUSH(context, values, value));
    return STATUS_OK;
}

Status automaton_values(Context *context, const Automaton *automaton, Ids *values) {
    Bitset seen = {0};
    const Status status = collect_values(context, automaton, &seen, values);
    ARRAY_FREE(context, &seen);
    return status;
}

static Status merge(Context *context, const Automaton *automaton, Ids *classes, Ids *numbers,
                    Automaton *merged) {
    TRY(ids_extend(context, numbers, automaton_size(automaton), NO_ID));
    Id count = 0;
    for (Id state = 0; state < automaton_size(automaton); state++) {
        Id *number = &numbers->at[classes->at[state]];
        if (*number == NO_ID)
            *number = count++;
        classes->at[state] = *number;
    }
    TRY(ARRAY_RESERVE(context, &merged->next, count * automaton->digit_count));
    TRY(ARRAY_RESERVE(context, &merged->output, count));
    for (Id state = 0; state < automaton_size(automaton); state++) {
        if (classes->at[state] < automaton_size(merged))
            continue;
        TRY(context_spend(context, automaton->digit_count * 4));
        merged->output.at[merged->output.count++] = automaton->output.at[state];
        for (size_t digit = 0; digit < automaton->digit_count; digit++) {
            const Id next = automaton_next(automaton, state, digit);
            merged->next.at[merged->next.count++] = next == NO_ID ? NO_ID : classes->at[next];
        }
    }
    return STATUS_OK;
}

Status automaton_merge(Context *context, const Automaton *automaton, Ids *classes,
                       Automaton *merged) {
    assert(classes->count >= automaton_size(automaton));
    assert(merged != automaton);
    Ids numbers = {0};
    *merged = (Automaton){.digit_count = automaton->digit_count};
    const Status status = merge(context, automaton, classes, &numbers, merged);
    ARRAY_FREE(context, &numbers);
    if (status != STATUS_OK)
        automaton_free(context, merged);
    return status;
}

Status origins_trace(Context *context, const Origins *origins, Id state, Digits *digits, Id *root) {
    const size_t from = digits->count;
    for (; origins->at[state].from != NO_ID; state = origins->at[state].from)
        TRY(ARRAY_PUSH(context, digits, origins->at[state].digit));
    digits_reverse(digits, from);
    if (root)
        *root = state;
    return STATUS_OK;
}
