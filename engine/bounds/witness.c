#include "engine/bounds/witness.h"

Status witnesses_begin(Context *context, const Word *word, Witnesses *witnesses) {
    TRY(morphism_make(context, word, word->measure.k, AS_USED, &witnesses->morphism));
    const size_t count = interner_count(&witnesses->morphism.blocks.seen);
    TRY(ARRAY_RESERVE(context, &witnesses->of, count));
    while (witnesses->of.count < count) {
        WindowPair *witness = &witnesses->of.at[witnesses->of.count++];
        witness->bound = 0;
        mpz_init_set_ui(witness->length, word->measure.k);
        mpz_inits(witness->more, witness->fewer, NULL);
    }
    return STATUS_OK;
}

void witnesses_free(Context *context, Witnesses *witnesses) {
    for (size_t i = 0; i < witnesses->of.count; i++) {
        WindowPair *witness = &witnesses->of.at[i];
        mpz_clears(witness->length, witness->more, witness->fewer, NULL);
    }
    ARRAY_FREE(context, &witnesses->of);
    morphism_free(context, &witnesses->morphism);
    witnesses->bound = 0;
}

Status witnesses_count(Context *context, const Word *word, const Witnesses *witnesses, size_t seen,
                       const mpz_t position, const mpz_t length, mpz_t count) {
    mpz_t *counts = integers_new(context, witnesses->of.count);
    if (!counts)
        return STATUS_LIMIT;
    const Status status =
        morphism_count_window(context, word, &witnesses->morphism, position, length, counts);
    mpz_set(count, counts[seen]);
    integers_free(context, counts, witnesses->of.count);
    return status;
}

Status witnesses_set(Context *context, const Word *word, Witnesses *witnesses, size_t seen,
                     int32_t bound, const mpz_t length, const mpz_t one, const mpz_t other) {
    mpz_t surplus;
    mpz_t count;
    mpz_inits(surplus, count, NULL);
    Status status = witnesses_count(context, word, witnesses, seen, one, length, surplus);
    if (status == STATUS_OK)
        status = witnesses_count(context, word, witnesses, seen, other, length, count);
    mpz_sub(surplus, surplus, count);
    const bool shows_it = mpz_cmpabs_ui(surplus, (unsigned long)bound) == 0;
    const bool one_has_more = mpz_sgn(surplus) >= 0;
    mpz_clears(surplus, count, NULL);
    TRY(status);
    if (!shows_it)
        return FAIL(context, STATUS_LIMIT,
                    "two windows do not show the balance that was found: this is a bug in abelia");
    WindowPair *witness = &witnesses->of.at[seen];
    witness->bound = bound;
    mpz_set(witness->length, length);
    mpz_set(witness->more, one_has_more ? one : other);
    mpz_set(witness->fewer, one_has_more ? other : one);
    witnesses->bound = MAX(witnesses->bound, bound);
    return STATUS_OK;
}
