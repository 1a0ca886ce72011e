#include "engine/search/evaluator.h"

#include <assert.h>

#include "engine/search/triples.h"

enum { MOST_REMEMBERED_BYTES = 16 << 20 };

void evaluator_free(Context *context, Evaluator *evaluator) {
    elements_free(context, evaluator->subsets.elements);
    subsets_free(context, &evaluator->subsets);
    ARRAY_FREE(context, &evaluator->digits);
    ARRAY_FREE(context, &evaluator->path);
    evaluator->subsets = (Subsets){0};
}

static Status begin(Context *context, Evaluator *evaluator, size_t radius) {
    Elements *elements = NULL;
    evaluator_free(context, evaluator);
    if (evaluator->method == METHOD_PAIRS)
        radius = 0;
    TRY(method_elements(context, evaluator->word, evaluator->method, radius, &elements));
    evaluator->subsets = subsets_make(elements);
    return STATUS_OK;
}

static Status forget_if_full(Context *context, Evaluator *evaluator) {
    Subsets *subsets = &evaluator->subsets;
    const size_t bytes = subsets->states.bytes.count + subsets->automaton.next.count * sizeof(Id);
    if (bytes < MIN((size_t)MOST_REMEMBERED_BYTES, context->budget / 16))
        return STATUS_OK;
    Ids *path = &evaluator->path;
    TRY(subsets_keep_only(context, subsets, &path->at[path->count - 1]));
    for (size_t i = 1; i + 1 < path->count; i++)
        path->at[i] = NO_ID;
    return STATUS_OK;
}

/* Cuts the path back to the last remembered state that the new digits pass through. */
static Status rewind_path(Context *context, Evaluator *evaluator, Numeral numeral) {
    Digits *digits = &evaluator->digits;
    TRY(subsets_begin(context, &evaluator->subsets));
    TRY(ARRAY_RESERVE(context, digits, numeral.count));
    TRY(ARRAY_RESERVE(context, &evaluator->path, numeral.count + 1));
    evaluator->path.at[0] = 0;
    size_t shared = 0;
    while (shared < MIN(digits->count, numeral.count) && digits->at[shared] == numeral.at[shared])
        shared++;
    while (evaluator->path.at[shared] == NO_ID)
        shared--;
    digits->count = shared;
    evaluator->path.count = shared + 1;
    return STATUS_OK;
}

static Status read_digits(Context *context, Evaluator *evaluator, Numeral numeral,
                          uint64_t work_before) {
    Ids *path = &evaluator->path;
    TRY(rewind_path(context, evaluator, numeral));
    for (size_t i = evaluator->digits.count; i < numeral.count; i++) {
        Id next = automaton_next(&evaluator->subsets.automaton, path->at[i], numeral.at[i]);
        if (next == NO_ID) {
            if (context->work - work_before > evaluator->work_limit)
                return FAIL(context, STATUS_LIMIT,
                            "the sets on the way to this n grow too large: the work budget for a "
                            "word whose search cannot close is used up (%s)",
                            context_advice(context, "--memory SIZE lifts it"));
            context_report(context, "digits", i);
            TRY(forget_if_full(context, evaluator));
            TRY(subsets_follow(context, &evaluator->subsets, path->at[i], numeral.at[i], &next));
        }
        evaluator->digits.at[evaluator->digits.count++] = numeral.at[i];
        path->at[path->count++] = next;
    }
    return STATUS_OK;
}

Status evaluator_run(Context *context, Evaluator *evaluator, Numeral numeral, Id *state) {
    const uint64_t work_before = context->work;
    if (!evaluator->subsets.elements)
        TRY(begin(context, evaluator, 1));
    Status status = read_digits(context, evaluator, numeral, work_before);
    while (status == STATUS_UNFIT && evaluator->method != METHOD_PAIRS) {
        TRY(begin(context, evaluator, 2 * triples_radius(evaluator->subsets.elements)));
        status = read_digits(context, evaluator, numeral, work_before);
    }
    if (status == STATUS_LIMIT)
        evaluator_free(context, evaluator); /* the next value should not inherit the crowd */
    if (status == STATUS_OK) {
        assert(evaluator->path.count == numeral.count + 1);
        *state = evaluator->path.at[numeral.count];
    }
    return status == STATUS_UNFIT ? STATUS_INVALID : status;
}

Status evaluator_value(Context *context, Evaluator *evaluator, Numeral numeral, Id *value) {
    Id state = 0;
    TRY(evaluator_run(context, evaluator, numeral, &state));
    *value = evaluator->subsets.automaton.output.at[state];
    return STATUS_OK;
}

Status evaluator_value_within(Context *context, Evaluator *evaluator, Numeral numeral,
                              uint64_t work, Id *value) {
    const uint64_t outer_limit = context_limit_work(context, work);
    const Status status = evaluator_value(context, evaluator, numeral, value);
    context->last_work = outer_limit;
    return status;
}
