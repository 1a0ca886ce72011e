#include "engine/words/refinement.h"

static Status list_factors(Context *context, const Word *word, const WindowScan *scan,
                           Letters *seen, Interner *factors, Refinement *refinement) {
    for (size_t i = 0; i < scan->text.count; i++)
        TRY(ARRAY_PUSH(context, seen, word_seen(word, scan->text.at[i])));
    for (Id position = 0; position <= scan_last(scan); position++) {
        Id id = 0;
        Class class;
        TRY(context_spend(context, scan->length));
        TRY(interner_add(context, factors, seen->at + position, scan->length, &id));
        if (id < refinement_factor_count(refinement))
            continue;
        class_of_factor(word, &scan->blocks, scan_window(scan, position), &class);
        TRY(ARRAY_PUSH(context, &refinement->first_at, position));
        TRY(ARRAY_PUSH(context, &refinement->class_of, class_find(&scan->vectors, &class)));
    }
    return STATUS_OK;
}

static Status add_value(Context *context, const Word *word, const WindowScan *scan, KBlocks *blocks,
                        Interner *classes, Refinement *refinement) {
    TRY(kblocks_make(context, word, word->measure.k, blocks));
    for (size_t i = 0; i < refinement_factor_count(refinement); i++) {
        Id id = 0;
        Class class;
        TRY(context_spend(context, scan->length * word->measure.k));
        class_of_factor(word, blocks, scan_window(scan, refinement->first_at.at[i]), &class);
        TRY(class_intern(context, classes, &class, &id));
    }
    return ARRAY_PUSH(context, &refinement->values, (Id)interner_count(classes));
}

static Status list_values(Context *context, const Word *word, const WindowScan *scan,
                          Refinement *refinement) {
    Word measured = *word;
    for (size_t k = 1; k <= LARGEST_K; k++) {
        KBlocks blocks = {0};
        Interner classes = {0};
        measured.measure.k = k;
        const Status status = add_value(context, &measured, scan, &blocks, &classes, refinement);
        kblocks_free(context, &blocks);
        interner_free(context, &classes);
        if (status == STATUS_LIMIT && k > word->measure.k)
            break;
        TRY(status);
        if (refinement->values.at[k - 1] == refinement_factor_count(refinement))
            break;
    }
    return STATUS_OK;
}

Status refinement_make(Context *context, const Word *word, const WindowScan *scan,
                       Refinement *refinement) {
    Letters seen = {0};
    Interner factors = {0};
    refinement_free(context, refinement);
    Status status = list_factors(context, word, scan, &seen, &factors, refinement);
    ARRAY_FREE(context, &seen);
    interner_free(context, &factors);
    if (status == STATUS_OK)
        status = list_values(context, word, scan, refinement);
    if (status != STATUS_OK)
        refinement_free(context, refinement);
    return status;
}

void refinement_free(Context *context, Refinement *refinement) {
    ARRAY_FREE(context, &refinement->first_at);
    ARRAY_FREE(context, &refinement->class_of);
    ARRAY_FREE(context, &refinement->values);
    *refinement = (Refinement){0};
}
