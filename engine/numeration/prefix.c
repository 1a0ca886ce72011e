/* From digits back to n, by way of the Parikh vector of the first n letters. Appending a digit
 * applies φ to that prefix and adds the letters that the digit stands for. */
#include "engine/numeration/prefix.h"

#include "engine/numeration/powers.h"

/* Reads what `count` digits stand for, into a vector that is 0. */
static Status read_halves(Context *context, const Powers *powers, const Factor *parts, size_t count,
                          BigParikh *vector) {
    BigParikh other;
    big_parikh_init(&other);
    Status status = STATUS_OK;
    if (count <= RUN) {
        for (size_t i = 0; i < count; i++)
            big_parikh_extend(powers->word, parts[i], vector, &other);
    } else {
        const size_t tier = powers_tier(count);
        const size_t high = count - powers_digits(tier);
        status = read_halves(context, powers, parts, high, &other);
        if (status == STATUS_OK)
            status = read_halves(context, powers, parts + high, count - high, vector);
        if (status == STATUS_OK)
            status = powers_map(context, powers, tier, &other, vector);
    }
    big_parikh_clear(&other);
    return status;
}

static Status read_all(Context *context, const Word *word, const Factor *parts, size_t count,
                       BigParikh *vector) {
    Powers powers = {.word = word};
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        if (mpz_sgn(vector->of[letter]) != 0) /* setting one allocates it, and most are unused */
            mpz_set_ui(vector->of[letter], 0);
    Status status = powers_make(context, &powers, count);
    if (status == STATUS_OK)
        status = read_halves(context, &powers, parts, count, vector);
    powers_free(context, &powers);
    return status;
}

static void take_length(BigParikh *vector, mpz_t length) {
    mpz_set_ui(length, 0);
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        if (mpz_sgn(vector->of[letter]) != 0)
            mpz_add(length, length, vector->of[letter]);
    big_parikh_clear(vector);
}

Status numeration_prefix(Context *context, const Word *word, Numeral numeral, BigParikh *prefix) {
    Factor *parts = context_allocate(context, numeral.count, sizeof *parts);
    if (!parts)
        return STATUS_LIMIT;
    Letter letter = word->first;
    for (size_t i = 0; i < numeral.count; i++) {
        parts[i] = factor_part(word_image(word, letter), 0, numeral.at[i]);
        letter = numeration_letter_after(word, letter, numeral.at[i]);
    }
    const Status status = read_all(context, word, parts, numeral.count, prefix);
    context_free(context, parts);
    return status;
}

Status numeration_value(Context *context, const Word *word, Numeral numeral, mpz_t n) {
    BigParikh prefix;
    big_parikh_init(&prefix);
    const Status status = numeration_prefix(context, word, numeral, &prefix);
    take_length(&prefix, n);
    return status;
}

Status numeration_weight(Context *context, const Word *word, Factor factor, size_t level,
                         mpz_t weight) {
    Factor *parts = context_allocate(context, level + 1, sizeof *parts);
    if (!parts)
        return STATUS_LIMIT;
    parts[0] = factor;
    BigParikh vector;
    big_parikh_init(&vector);
    const Status status = read_all(context, word, parts, level + 1, &vector);
    take_length(&vector, weight);
    context_free(context, parts);
    return status;
}
