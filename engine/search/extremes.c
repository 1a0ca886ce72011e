#include "engine/search/extremes.h"

#include <string.h>

#include "engine/bounds/morphism.h"

/* Under a sum, two letters may still count as one. */
bool extremes_apply(const Word *word) {
    Class first;
    Class other;
    bool differs = false;
    if (!classes_follow_vectors(word) || word_seen_count(word) != 2 || !word_has_one_length(word))
        return false;
    class_of_factor(word, NULL, (Factor){&word->first, 1}, &first);
    for (Letter letter = 0; letter < word_letter_count(word); letter++) {
        class_of_factor(word, NULL, (Factor){&letter, 1}, &other);
        differs |= memcmp(first.of, other.of, class_size(&first)) != 0;
    }
    return differs;
}

static Status list_kinds(Context *context, WindowKinds *kinds, Letters *image) {
    TRY(word_factors(context, kinds->word, 2, &kinds->pairs));
    for (Id pair = 0; pair < kinds_pair_count(kinds); pair++) {
        image->count = 0;
        TRY(substitution_apply(context, &kinds->word->phi, factor_interned(&kinds->pairs, pair),
                               image));
        for (size_t at = 0; at + 1 < image->count; at++)
            TRY(ARRAY_PUSH(context, &kinds->after,
                           interner_find(&kinds->pairs, image->at + at, 2)));
    }
    return STATUS_OK;
}

Status kinds_make(Context *context, const Word *word, WindowKinds *kinds) {
    Letters image = {0};
    if (kinds->word)
        return STATUS_OK;
    kinds->word = word;
    const Status status = list_kinds(context, kinds, &image);
    ARRAY_FREE(context, &image);
    if (status != STATUS_OK)
        kinds_free(context, kinds);
    return status;
}

void kinds_free(Context *context, WindowKinds *kinds) {
    interner_free(context, &kinds->pairs);
    ARRAY_FREE(context, &kinds->after);
    kinds->word = NULL;
}

/* The digits are read from the last, so that only one row of weights is needed at a time. */
typedef struct {
    const WindowKinds *kinds;
    mpz_t *sums;  /* for each letter, what the first 0 to q letters of its image weigh */
    mpz_t *ends;  /* for each kind, the most and the least that the digits so far can add to it */
    mpz_t *fresh; /* the same with one digit more */
    mpz_t *weights;
    mpz_ptr gain, sum;
} Weighing;

/* A constant moves all windows alike, so it is taken off to keep the numbers short. */
static void weigh_images(Weighing *weighing) {
    const Word *word = weighing->kinds->word;
    const size_t q = word->digit_count;
    mpz_t *sums = weighing->sums;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        for (size_t i = 0; i < q; i++)
            mpz_add(sums[letter * (q + 1) + i + 1], sums[letter * (q + 1) + i],
                    weighing->weights[word_image(word, letter).at[i]]);
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        mpz_sub(weighing->weights[letter], sums[letter * (q + 1) + q], sums[q]);
}

static void read_digit_for(Weighing *weighing, size_t letter, size_t pair, Digit digit) {
    const WindowKinds *kinds = weighing->kinds;
    const size_t q = kinds->word->digit_count;
    mpz_t *own = weighing->sums + letter * (q + 1);
    mpz_t *near = weighing->sums + kinds_pair(kinds, pair)[0] * (q + 1);
    mpz_t *far = weighing->sums + kinds_pair(kinds, pair)[1] * (q + 1);
    mpz_t *best = weighing->fresh + 2 * kinds_of(kinds, letter, pair);
    for (size_t offset = 0; offset < q; offset++) {
        mpz_t *ends = weighing->ends + 2 * kinds_next(kinds, letter, pair, offset, digit);
        mpz_sub(weighing->gain, near[MIN(offset + digit, q)], own[offset]);
        if (offset + digit > q)
            mpz_add(weighing->gain, weighing->gain, far[offset + digit - q]);
        for (size_t end = 0; end < 2; end++) {
            mpz_add(weighing->sum, weighing->gain, ends[end]);
            if (offset == 0 || (mpz_cmp(weighing->sum, best[end]) > 0) == (end == 0))
                mpz_swap(best[end], weighing->sum);
        }
    }
}

/* A window of length 0 starts with the letter that comes after it. */
static void take_spread(const Weighing *weighing, mpz_t value) {
    const WindowKinds *kinds = weighing->kinds;
    for (size_t pair = 0; pair < kinds_pair_count(kinds); pair++) {
        mpz_t *ends = weighing->ends + 2 * kinds_of(kinds, kinds_pair(kinds, pair)[0], pair);
        if (pair == 0 || mpz_cmp(ends[0], value) > 0)
            mpz_set(value, ends[0]);
        if (pair == 0 || mpz_cmp(ends[1], weighing->sum) < 0)
            mpz_set(weighing->sum, ends[1]);
    }
    mpz_sub(value, value, weighing->sum);
    mpz_add_ui(value, value, 1);
}

uint64_t extremes_work(const WindowKinds *kinds, size_t digits) {
    enum { WORK_PER_WINDOW = 24 };
    return (uint64_t)digits * kinds_count(kinds) * kinds->word->digit_count * WORK_PER_WINDOW;
}

static Status read_digits(Context *context, Weighing *weighing, Numeral numeral) {
    const WindowKinds *kinds = weighing->kinds;
    const Word *word = kinds->word;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        mpz_set_ui(weighing->weights[letter], word_seen(word, letter));
    for (size_t read = 0; read < numeral.count; read++) {
        mpz_t *const before = weighing->ends;
        context_report(context, "digits", read);
        weigh_images(weighing);
        for (size_t letter = 0; letter < word_letter_count(word); letter++)
            for (size_t pair = 0; pair < kinds_pair_count(kinds); pair++)
                read_digit_for(weighing, letter, pair, numeral.at[numeral.count - 1 - read]);
        weighing->ends = weighing->fresh;
        weighing->fresh = before;
        TRY(context_spend(context, extremes_work(kinds, 1) * (1 + mpz_size(weighing->sum) / 8)));
    }
    return STATUS_OK;
}

Status extremes_value(Context *context, const WindowKinds *kinds, Numeral numeral, mpz_t value) {
    const size_t letters = word_letter_count(kinds->word);
    const size_t ends = 2 * kinds_count(kinds);
    const size_t count = 2 + letters + 2 * ends + letters * (kinds->word->digit_count + 1);
    mpz_t *integers = integers_new(context, count);
    if (!integers)
        return STATUS_LIMIT;
    Weighing weighing = {kinds, .gain = integers[0], .sum = integers[1], .weights = integers + 2};
    weighing.ends = weighing.weights + letters;
    weighing.fresh = weighing.ends + ends;
    weighing.sums = weighing.fresh + ends;
    const Status status = read_digits(context, &weighing, numeral);
    if (status == STATUS_OK)
        take_spread(&weighing, value);
    integers_free(context, integers, count);
    return status;
}
