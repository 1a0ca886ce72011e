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
