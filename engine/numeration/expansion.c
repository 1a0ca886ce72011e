/* From n to its digits (§2), in time and memory that grow little faster than their number.
 *
 * Every stretch of k digits solves the same problem. Letters have weights; find the longest proper
 * prefix of φ^k(ℓ) that weighs no more than a given rest. For the whole of n each letter weighs 1.
 * For the upper half of a stretch a letter weighs what its image over the lower half does, and only
 * the leading bits of such weights matter. */
#include "engine/numeration/expansion.h"

#include <assert.h>
#include <string.h>

#include "engine/numeration/powers.h"

/* A stretch of up to this many digits is not halved. */
enum { SHORT_STRETCH = 2 * RUN };
/* Where letters do not grow, n may need as many digits as a power of n. */
enum { MOST_SLOW_DIGITS = 1 << 20 };

typedef struct {
    const Word *word;
    Powers powers;
    Digit *digits;
    Letters letters;   /* the letter at which each digit is read, and the one after the last */
    ARRAY(mpz_t) rows; /* for each level of a short stretch, the weight of each letter */
} Greedy;

/* Each of the functions that take one fixes its digits, and takes what they weigh off `rest`. */
typedef struct {
    size_t begin, end;
    const BigParikh *weights;
    mpz_ptr rest;
    BigParikh *passed; /* it is 0, and becomes the vector of the prefix; NULL if weights are 1 */
} Stretch;

static Status find_digits(Context *context, Greedy *greedy, Stretch stretch);

static Status weigh_levels(Context *context, Greedy *greedy, const BigParikh *weights,
                           size_t levels) {
    const Word *word = greedy->word;
    const size_t width = word_letter_count(word);
    TRY(ARRAY_RESERVE(context, &greedy->rows, MAX(levels, 1) * width));
    for (; greedy->rows.count < MAX(levels, 1) * width; greedy->rows.count++)
        mpz_init(greedy->rows.at[greedy->rows.count]);
    mpz_t *row = greedy->rows.at;
    for (size_t letter = 0; letter < width; letter++)
        mpz_set(row[letter], weights->of[letter]);
    for (size_t level = 1; level < levels; level++, row += width) {
        for (size_t letter = 0; letter < width; letter++) {
            const Factor image = word_image(word, letter);
            mpz_set(row[width + letter], row[image.at[0]]);
            for (size_t i = 1; i < image.count; i++)
                mpz_add(row[width + letter], row[width + letter], row[image.at[i]]);
        }
        TRY(context_spend(context, mpz_size(row[0]) * word->phi.begin[width]));
    }
    return STATUS_OK;
}

static Status find_one_by_one(Context *context, Greedy *greedy, Stretch stretch) {
    const Word *word = greedy->word;
    BigParikh spare;
    TRY(weigh_levels(context, greedy, stretch.weights, stretch.end - stretch.begin));
    big_parikh_init(&spare);
    for (size_t i = stretch.begin; i < stretch.end; i++) {
        mpz_t *row = greedy->rows.at + (stretch.end - 1 - i) * word_letter_count(word);
        const Factor image = word_image(word, greedy->letters.at[i]);
        Digit digit = 0;
        for (; digit + 1U < image.count && mpz_cmp(stretch.rest, row[image.at[digit]]) >= 0;
             digit++)
            mpz_sub(stretch.rest, stretch.rest, row[image.at[digit]]);
        greedy->digits[i] = digit;
        greedy->letters.at[i + 1] = image.at[digit];
        if (stretch.passed)
            big_parikh_extend(word, factor_part(image, 0, digit), stretch.passed, &spare);
    }
    big_parikh_clear(&spare);
    return STATUS_OK;
}

/* `weights` and `passed` are 0, and are for the upper half. */
static Status find_halves(Context *context, Greedy *greedy, Stretch stretch, BigParikh *weights,
                          BigParikh *passed) {
    const size_t tier = powers_tier(stretch.end - stretch.begin);
    const size_t middle = stretch.end - powers_digits(tier);
    TRY(powers_weigh(context, &greedy->powers, tier, stretch.weights, weights));
    const Stretch upper = {.begin = stretch.begin,
                           .end = middle,
                           .weights = weights,
                           .rest = stretch.rest,
                           .passed = passed};
    TRY(find_digits(context, greedy, upper));
    stretch.begin = middle;
    TRY(find_digits(context, greedy, stretch));
    if (!stretch.passed)
        return STATUS_OK;
    return powers_map(context, &greedy->powers, tier, passed, stretch.passed);
}

static Status find_exactly(Context *context, Greedy *greedy, Stretch stretch) {
    if (stretch.end - stretch.begin <= SHORT_STRETCH)
        return find_one_by_one(context, greedy, stretch);
    BigParikh weights;
    BigParikh passed;
    big_parikh_init(&weights);
    big_parikh_init(&passed);
    const Status status = find_halves(context, greedy, stretch, &weights, &passed);
    big_parikh_clear(&weights);
    big_parikh_clear(&passed);
    return status;
}

/* So many bits can be dropped from each weight before all the errors along the prefix add up to
 * one letter. The result does not depend on this, only the time. */
static size_t spare_bits(const Word *word, Stretch stretch) {
    enum { GUARD_BITS = 32 };
    size_t least = SIZE_MAX;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        least = MIN(least, mpz_sizeinbase(stretch.weights->of[letter], 2));
    const size_t needed = MAX(mpz_sizeinbase(stretch.rest, 2), least) - least + GUARD_BITS;
    return least - MIN(least, needed);
}

/* Makes the prefix one letter shorter. */
static void step_back(Greedy *greedy, Stretch stretch) {
    assert(stretch.passed);
    Letter *letters = greedy->letters.at;
    size_t changed = stretch.end - 1;
    while (greedy->digits[changed] == 0)
        changed--;
    assert(changed >= stretch.begin); /* an empty prefix is never too long */
    for (size_t i = changed; i < stretch.end; i++) {
        const Factor image = word_image(greedy->word, letters[i]);
        if (i == changed)
            greedy->digits[i]--;
        else
            greedy->digits[i] = (Digit)(image.count - 1);
        letters[i + 1] = image.at[greedy->digits[i]];
    }
    const Letter dropped = letters[stretch.end];
    mpz_sub_ui(stretch.passed->of[dropped], stretch.passed->of[dropped], 1);
    mpz_add(stretch.rest, stretch.rest, stretch.weights->of[dropped]);
}

/* Weights that are rounded down never give a prefix that is too short. It is weighed exactly, and
 * cut back if it is too long. */
static Status find_digits(Context *context, Greedy *greedy, Stretch stretch) {
    const size_t width = word_letter_count(greedy->word);
    const size_t bits = stretch.passed ? spare_bits(greedy->word, stretch) : 0;
    if (bits == 0)
        return find_exactly(context, greedy, stretch);
    BigParikh weights;
    mpz_t rest;
    big_parikh_init(&weights);
    mpz_init(rest);
    mpz_fdiv_q_2exp(rest, stretch.rest, bits);
    for (size_t letter = 0; letter < width; letter++)
        mpz_fdiv_q_2exp(weights.of[letter], stretch.weights->of[letter], bits);
    Stretch rounded = stretch;
    rounded.weights = &weights;
    rounded.rest = rest;
    const Status status = find_exactly(context, greedy, rounded);
    big_parikh_clear(&weights);
    mpz_clear(rest);
    TRY(status);
    for (size_t letter = 0; letter < width; letter++)
        mpz_submul(stretch.rest, stretch.passed->of[letter], stretch.weights->of[letter]);
    while (mpz_sgn(stretch.rest) < 0)
        step_back(greedy, stretch);
    return STATUS_OK;
}

/* A number of digits that is certainly enough. Lengths are rounded down to a few leading bits on
 * the way, which can only make the answer larger. */
static size_t enough_digits(const Word *word, const mpz_t n) {
    enum { KEPT_BITS = 40 };
    const size_t bits = mpz_sizeinbase(n, 2);
    uint64_t row[MAX_LETTERS];
    size_t dropped = 0;
    size_t levels = 0;
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        row[letter] = 1;
    for (; dropped < bits && (bits - dropped >= 64 || row[word->first] >> (bits - dropped) == 0);
         levels++) {
        uint64_t next[MAX_LETTERS];
        uint64_t all = 0;
        if (!word->all_grow && levels > MOST_SLOW_DIGITS)
            return SIZE_MAX;
        for (size_t letter = 0; letter < word_letter_count(word); letter++) {
            const Factor image = word_image(word, letter);
            next[letter] = 0;
            for (size_t i = 0; i < image.count; i++)
                next[letter] += row[image.at[i]];
            all |= next[letter];
        }
        size_t drop = 0;
        while (all >> drop >> KEPT_BITS != 0)
            drop++;
        for (size_t letter = 0; letter < word_letter_count(word); letter++)
            row[letter] = next[letter] >> drop;
        dropped += drop;
    }
    /* If the first letter was rounded away, it has caught up once its image holds all letters. */
    if (dropped >= bits)
        levels += word_letter_count(word);
    return levels;
}

static Status write_digits(Context *context, Greedy *greedy, Stretch whole, Digits *digits) {
    if (whole.end == SIZE_MAX)
        return FAIL(context, STATUS_LIMIT,
                    "this word grows so slowly that the number exceeds the limit of %d digits",
                    MOST_SLOW_DIGITS);
    TRY(ARRAY_RESERVE(context, digits, whole.end));
    TRY(ARRAY_RESERVE(context, &greedy->letters, whole.end + 1));
    if (whole.end > SHORT_STRETCH)
        TRY(powers_make(context, &greedy->powers, whole.end));
    greedy->digits = digits->at;
    greedy->letters.at[0] = greedy->word->first;
    TRY(find_digits(context, greedy, whole));
    size_t zeros = 0;
    while (zeros < whole.end && digits->at[zeros] == 0)
        zeros++;
    digits->count = whole.end - zeros;
    memmove(digits->at, digits->at + zeros, digits->count * sizeof(Digit));
    return STATUS_OK;
}

Status numeration_digits(Context *context, const Word *word, const mpz_t n, Digits *digits) {
    assert(mpz_sgn(n) >= 0);
    Greedy greedy = {.word = word, .powers.word = word};
    BigParikh ones;
    mpz_t rest;
    big_parikh_init(&ones);
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        mpz_set_ui(ones.of[letter], 1);
    mpz_init_set(rest, n);
    digits->count = 0;
    const Stretch whole = {.end = enough_digits(word, n), .weights = &ones, .rest = rest};
    const Status status = write_digits(context, &greedy, whole, digits);
    mpz_clear(rest);
    big_parikh_clear(&ones);
    for (size_t i = 0; i < greedy.rows.count; i++)
        mpz_clear(greedy.rows.at[i]);
    ARRAY_FREE(context, &greedy.rows);
    ARRAY_FREE(context, &greedy.letters);
    powers_free(context, &greedy.powers);
    return status;
}
