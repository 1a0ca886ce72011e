#include "engine/numeration.h"

#include <string.h>

Status digits_append(Context *context, Digits *digits, Numeral more) {
    TRY(ARRAY_RESERVE(context, digits, digits->count + more.count));
    for (size_t i = 0; i < more.count; i++)
        digits->at[digits->count++] = more.at[i];
    return STATUS_OK;
}

void digits_reverse(Digits *digits, size_t from) {
    for (size_t to = digits->count; from + 1 < to; from++, to--) {
        const Digit digit = digits->at[from];
        digits->at[from] = digits->at[to - 1];
        digits->at[to - 1] = digit;
    }
}

void big_parikh_init(BigParikh *vector) {
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        mpz_init(vector->of[letter]);
}

void big_parikh_clear(BigParikh *vector) {
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        mpz_clear(vector->of[letter]);
}

/* Rows of lengths |φ^j(ℓ)|, each with an entry for every letter ℓ. */
typedef ARRAY(mpz_t) Lengths;

static Status lengths_extend(Context *context, Lengths *lengths, size_t count) {
    TRY(ARRAY_RESERVE(context, lengths, count));
    while (lengths->count < count)
        mpz_init(lengths->at[lengths->count++]);
    return STATUS_OK;
}

static void lengths_free(Context *context, Lengths *lengths) {
    for (size_t i = 0; i < lengths->count; i++)
        mpz_clear(lengths->at[i]);
    ARRAY_FREE(context, lengths);
}

static Status next_lengths(Context *context, const Word *word, mpz_t *row, mpz_t *next) {
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        const Factor image = word_image(word, letter);
        if (image.count == 1)
            mpz_set(next[letter], row[image.at[0]]);
        for (size_t i = 1; i < image.count; i++)
            mpz_add(next[letter], i == 1 ? row[image.at[0]] : next[letter], row[image.at[i]]);
    }
    return context_spend(context, mpz_size(row[0]) * word->phi.begin[word_letter_count(word)]);
}

/* Lengths are found from the shortest up and needed from the longest down, and all of them would
 * not fit in memory. So a stretch of levels is cut into at most FAN parts, only the first row of
 * each part is kept, and the parts are then taken from the top, each in the same way. */
enum { FAN = 256 };

typedef struct {
    const Word *word;
    mpz_t rest; /* what the digits so far leave of n */
    Letter letter;
    Digits *digits;
    Lengths tiers[sizeof(size_t)]; /* the rows kept at each depth */
} Greedy;

static Status take_digit(Context *context, Greedy *greedy, mpz_t *row) {
    const Factor image = word_image(greedy->word, greedy->letter);
    Digit digit = 0;
    for (; mpz_cmp(greedy->rest, row[image.at[digit]]) >= 0; digit++)
        mpz_sub(greedy->rest, greedy->rest, row[image.at[digit]]);
    greedy->letter = image.at[digit];
    return ARRAY_PUSH(context, greedy->digits, digit);
}

/* Writes the digits of `levels` levels, whose lowest has the lengths `base`. It climbs up, keeping
 * every `stride`-th row, and comes down part by part. */
static Status climb(Context *context, Greedy *greedy, mpz_t *base, size_t depth, size_t stride,
                    size_t levels) {
    const size_t width = word_letter_count(greedy->word);
    const size_t parts = (levels + stride - 1) / stride;
    TRY(lengths_extend(context, &greedy->tiers[depth], (parts + 2) * width));
    mpz_t *kept = greedy->tiers[depth].at;
    mpz_t *row = base;
    for (size_t level = 1; level <= (parts - 1) * stride; level++) {
        mpz_t *next = kept + width * (level % stride == 0 ? level / stride + 1 : level % 2);
        TRY(next_lengths(context, greedy->word, row, next));
        row = next;
    }
    for (size_t part = parts; part-- > 0;) {
        row = part == 0 ? base : kept + width * (part + 1);
        if (stride == 1)
            TRY(take_digit(context, greedy, row));
        else
            TRY(climb(context, greedy, row, depth + 1, (stride + FAN - 1) / FAN,
                      MIN(stride, levels - part * stride)));
    }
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
        uint64_t next[MAX_LETTERS] = {0};
        uint64_t all = 0;
        for (size_t letter = 0; letter < word_letter_count(word); letter++) {
            const Factor image = word_image(word, letter);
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
    return levels + (dropped >= bits ? MAX_LETTERS : 0);
}

static Status write_digits(Context *context, Greedy *greedy) {
    const size_t levels = enough_digits(greedy->word, greedy->rest);
    TRY(lengths_extend(context, &greedy->tiers[0], word_letter_count(greedy->word)));
    for (size_t letter = 0; letter < greedy->tiers[0].count; letter++)
        mpz_set_ui(greedy->tiers[0].at[letter], 1);
    TRY(climb(context, greedy, greedy->tiers[0].at, 1, (levels + FAN - 1) / FAN, levels));
    Digits *digits = greedy->digits;
    size_t zeros = 0;
    while (zeros < digits->count && digits->at[zeros] == 0)
        zeros++;
    digits->count -= zeros;
    memmove(digits->at, digits->at + zeros, digits->count * sizeof(Digit));
    return STATUS_OK;
}

Status numeration_digits(Context *context, const Word *word, const mpz_t n, Digits *digits) {
    Greedy greedy = {.word = word, .letter = word->first, .digits = digits};
    mpz_init_set(greedy.rest, n);
    digits->count = 0;
    const Status status = write_digits(context, &greedy);
    for (size_t depth = 0; depth < COUNT_OF(greedy.tiers); depth++)
        lengths_free(context, &greedy.tiers[depth]);
    mpz_clear(greedy.rest);
    return status;
}

size_t numeration_valid(const Word *word, Numeral numeral, Letter *letter) {
    size_t valid = 0;
    *letter = word->first;
    for (; valid < numeral.count && numeral.at[valid] < word_image(word, *letter).count; valid++)
        *letter = word_image(word, *letter).at[numeral.at[valid]];
    return valid;
}

bool numeration_is_valid(const Word *word, Numeral numeral) {
    Letter letter = 0;
    return numeration_valid(word, numeral, &letter) == numeral.count;
}

bool numeration_readable(const Word *word, Numeral numeral) {
    if (word->kind != WORD_BONACCI)
        return numeration_is_valid(word, numeral);
    for (size_t i = 0; i < numeral.count; i++)
        if (numeral.at[i] > 1)
            return false;
    return true;
}

/* Notes the letter at which each digit is read. */
static Status follow_letters(Context *context, const Word *word, Counter *counter) {
    TRY(ARRAY_RESERVE(context, &counter->letters, counter->digits.count));
    Letter *letters = counter->letters.at;
    counter->letters.count = counter->digits.count;
    for (size_t i = 0; i < counter->digits.count; i++)
        letters[i] =
            i ? word_image(word, letters[i - 1]).at[counter->digits.at[i - 1]] : word->first;
    return STATUS_OK;
}

Status counter_start(Context *context, const Word *word, const mpz_t n, Counter *counter) {
    TRY(numeration_digits(context, word, n, &counter->digits));
    return follow_letters(context, word, counter);
}

Status counter_step(Context *context, const Word *word, Counter *counter, size_t *changed) {
    Digits *digits = &counter->digits;
    Letter *letters = counter->letters.at;
    size_t i = digits->count;
    while (i > 0 && digits->at[i - 1] + 1U == word_image(word, letters[i - 1]).count)
        digits->at[--i] = 0;
    *changed = i ? i - 1 : 0;
    if (i == 0) {
        TRY(ARRAY_PUSH(context, digits, 0));
        digits->at[0] = 1;
        return follow_letters(context, word, counter);
    }
    Letter letter = word_image(word, letters[i - 1]).at[++digits->at[i - 1]];
    for (const size_t count = digits->count; i < count; letter = word_image(word, letter).at[0])
        letters[i++] = letter;
    return STATUS_OK;
}

void counter_free(Context *context, Counter *counter) {
    ARRAY_FREE(context, &counter->digits);
    ARRAY_FREE(context, &counter->letters);
}
