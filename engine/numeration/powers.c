#include "engine/numeration/powers.h"

#include <assert.h>

enum { WORK_PER_LIMB = 16 };

void counts_extend(IdSpan begins, const Letter *images, Factor part, mpz_t *vector, mpz_t *spare) {
    for (size_t letter = 0; letter + 1 < begins.count; letter++) {
        mpz_swap(vector[letter], spare[letter]);
        mpz_set_ui(vector[letter], 0);
    }
    for (size_t letter = 0; letter + 1 < begins.count; letter++)
        for (size_t i = begins.at[letter]; i < begins.at[letter + 1]; i++)
            mpz_add(vector[images[i]], vector[images[i]], spare[letter]);
    for (size_t i = 0; i < part.count; i++)
        mpz_add_ui(vector[part.at[i]], vector[part.at[i]], 1);
}

void big_parikh_extend(const Word *word, Factor part, BigParikh *vector, BigParikh *spare) {
    counts_extend((IdSpan){word->phi.begin, word_letter_count(word) + 1}, word->phi.letters, part,
                  vector->of, spare->of);
}

Status powers_map(Context *context, const Powers *powers, size_t tier, const BigParikh *vector,
                  BigParikh *sum) {
    const size_t width = word_letter_count(powers->word);
    assert((tier + 1) * width <= powers->columns.count);
    for (size_t column = 0; column < width; column++) {
        const BigParikh *entries = &powers->columns.at[tier * width + column];
        for (size_t row = 0; row < width; row++)
            mpz_addmul(sum->of[row], entries->of[row], vector->of[column]);
        TRY(context_spend(context, width * mpz_size(sum->of[0]) * WORK_PER_LIMB));
    }
    return STATUS_OK;
}

Status powers_weigh(Context *context, const Powers *powers, size_t tier, const BigParikh *weights,
                    BigParikh *sums) {
    const size_t width = word_letter_count(powers->word);
    assert((tier + 1) * width <= powers->columns.count);
    for (size_t column = 0; column < width; column++) {
        const BigParikh *entries = &powers->columns.at[tier * width + column];
        for (size_t row = 0; row < width; row++)
            mpz_addmul(sums->of[column], entries->of[row], weights->of[row]);
        TRY(context_spend(context, width * mpz_size(sums->of[column]) * WORK_PER_LIMB));
    }
    return STATUS_OK;
}

static void make_first_column(const Word *word, size_t letter, BigParikh *column) {
    BigParikh spare;
    big_parikh_init(&spare);
    mpz_set_ui(column->of[letter], 1);
    for (size_t i = 0; i < RUN; i++)
        big_parikh_extend(word, (Factor){NULL, 0}, column, &spare);
    big_parikh_clear(&spare);
}

Status powers_make(Context *context, Powers *powers, size_t count) {
    assert(powers->columns.count == 0);
    const size_t width = word_letter_count(powers->word);
    for (size_t tier = 0; powers_digits(tier) < count; tier++) {
        TRY(ARRAY_RESERVE(context, &powers->columns, (tier + 1) * width));
        for (size_t letter = 0; letter < width; letter++) {
            BigParikh *column = &powers->columns.at[powers->columns.count++];
            big_parikh_init(column);
            if (tier == 0)
                make_first_column(powers->word, letter, column);
            else
                TRY(powers_map(context, powers, tier - 1, column - width, column));
        }
    }
    return STATUS_OK;
}

void powers_free(Context *context, Powers *powers) {
    for (size_t i = 0; i < powers->columns.count; i++)
        big_parikh_clear(&powers->columns.at[i]);
    ARRAY_FREE(context, &powers->columns);
}

size_t powers_tier(size_t count) {
    assert(count > RUN);
    size_t tier = 0;
    while (powers_digits(tier + 1) < count)
        tier++;
    return tier;
}
