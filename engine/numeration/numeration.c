#include "engine/numeration/numeration.h"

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
