#include "engine/numeration/counter.h"

#include "engine/numeration/expansion.h"

/* Notes the letter at which each digit is read. */
static Status follow_letters(Context *context, const Word *word, Counter *counter) {
    TRY(ARRAY_RESERVE(context, &counter->letters, counter->digits.count));
    Letter *letters = counter->letters.at;
    counter->letters.count = counter->digits.count;
    Letter letter = word->first;
    for (size_t i = 0; i < counter->digits.count; i++) {
        letters[i] = letter;
        letter = word_image(word, letter).at[counter->digits.at[i]];
    }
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
    while (i > 0 && digits->at[i - 1] + 1U == word_image(word, letters[i - 1]).count) {
        i--;
        digits->at[i] = 0;
    }
    if (i == 0) {
        *changed = 0;
        TRY(ARRAY_PUSH(context, digits, 0));
        digits->at[0] = 1;
        return follow_letters(context, word, counter);
    }
    *changed = i - 1;
    digits->at[i - 1]++;
    Letter letter = word_image(word, letters[i - 1]).at[digits->at[i - 1]];
    for (const size_t count = digits->count; i < count; i++) {
        letters[i] = letter;
        letter = word_image(word, letter).at[0];
    }
    return STATUS_OK;
}

void counter_free(Context *context, Counter *counter) {
    ARRAY_FREE(context, &counter->digits);
    ARRAY_FREE(context, &counter->letters);
}
