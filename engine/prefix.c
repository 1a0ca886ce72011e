/* From digits back to n, by way of the Parikh vector of the first n letters. Appending a digit
 * applies φ to that prefix and adds the letters that the digit stands for. */
#include "engine/numeration.h"

/* Up to this many digits are read one by one. Longer runs are halved, and the halves joined by a
 * power of the matrix, which keeps the longest n within a fraction of a second. */
enum { RUN = 256 };

typedef struct {
    const Word *word;
    const Factor *parts;      /* what each digit stands for */
    ARRAY(BigParikh) columns; /* entry i·m + ℓ is the vector of φ^(RUN·2^i)(ℓ) */
} Reading;

static void apply_phi(const Word *word, BigParikh *vector, BigParikh *spare) {
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        mpz_swap(vector->of[letter], spare->of[letter]);
        mpz_set_ui(vector->of[letter], 0);
    }
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        const Factor image = word_image(word, letter);
        for (size_t i = 0; i < image.count; i++)
            mpz_add(vector->of[image.at[i]], vector->of[image.at[i]], spare->of[letter]);
    }
}

/* Reads digits one by one. Without parts they are all 0. */
static void read_run(const Word *word, const Factor *parts, size_t count, BigParikh *vector) {
    BigParikh spare;
    big_parikh_init(&spare);
    for (size_t i = 0; i < count; i++) {
        apply_phi(word, vector, &spare);
        for (size_t j = 0; parts && j < parts[i].count; j++)
            mpz_add_ui(vector->of[parts[i].at[j]], vector->of[parts[i].at[j]], 1);
    }
    big_parikh_clear(&spare);
}

static Status add_product(Context *context, const Reading *reading, size_t tier,
                          const BigParikh *vector, BigParikh *sum) {
    const size_t width = word_letter_count(reading->word);
    for (size_t column = 0; column < width; column++) {
        const BigParikh *entries = &reading->columns.at[tier * width + column];
        for (size_t row = 0; row < width; row++)
            mpz_addmul(sum->of[row], entries->of[row], vector->of[column]);
        TRY(context_spend(context, width * mpz_size(sum->of[0]) * 16));
    }
    return STATUS_OK;
}

static Status square_up(Context *context, Reading *reading, size_t count) {
    const size_t width = word_letter_count(reading->word);
    for (size_t tier = 0; (size_t)RUN << tier < count; tier++) {
        TRY(ARRAY_RESERVE(context, &reading->columns, (tier + 1) * width));
        for (size_t letter = 0; letter < width; letter++) {
            BigParikh *column = &reading->columns.at[reading->columns.count++];
            big_parikh_init(column);
            if (tier > 0) {
                TRY(add_product(context, reading, tier - 1, column - width, column));
                continue;
            }
            mpz_set_ui(column->of[letter], 1);
            read_run(reading->word, NULL, RUN, column);
        }
    }
    return STATUS_OK;
}

/* Reads `count` digits from `from` on, into a vector that is 0. */
static Status read_halves(Context *context, const Reading *reading, size_t from, size_t count,
                          BigParikh *vector) {
    if (count <= RUN) {
        read_run(reading->word, reading->parts + from, count, vector);
        return STATUS_OK;
    }
    size_t tier = 0;
    while ((size_t)RUN << (tier + 1) < count)
        tier++;
    const size_t low = (size_t)RUN << tier;
    BigParikh high;
    big_parikh_init(&high);
    Status status = read_halves(context, reading, from, count - low, &high);
    if (status == STATUS_OK)
        status = read_halves(context, reading, from + count - low, low, vector);
    if (status == STATUS_OK)
        status = add_product(context, reading, tier, &high, vector);
    big_parikh_clear(&high);
    return status;
}

static Status read_all(Context *context, const Word *word, const Factor *parts, size_t count,
                       BigParikh *vector) {
    Reading reading = {.word = word, .parts = parts};
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        mpz_set_ui(vector->of[letter], 0);
    Status status = square_up(context, &reading, count);
    if (status == STATUS_OK)
        status = read_halves(context, &reading, 0, count, vector);
    for (size_t i = 0; i < reading.columns.count; i++)
        big_parikh_clear(&reading.columns.at[i]);
    ARRAY_FREE(context, &reading.columns);
    return status;
}

static void take_length(BigParikh *vector, mpz_t length) {
    mpz_set_ui(length, 0);
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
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
