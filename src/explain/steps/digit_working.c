#include "src/explain/steps/digit_working.h"

#include <assert.h>

#include "engine/numeration/prefix.h"
#include "src/explain/notation.h"
#include "src/study/origins.h"

DigitPlace digit_place(const Word *word, Numeral numeral, size_t position) {
    Letter letter = word->first;
    for (size_t i = 0; i < position; i++)
        letter = numeration_letter_after(word, letter, numeral.at[i]);
    return (DigitPlace){letter, numeral.count - 1 - position};
}

Status length_at_level(const Study *study, Factor factor, size_t level, mpz_ptr *length) {
    *length = scratch_number();
    return numeration_weight(study->context, &study->word, factor, level, *length);
}

/* What is left of the number when the digits before that position have been taken off. */
static Status rest_at(const Study *study, Numeral numeral, size_t position, mpz_ptr *rest) {
    Digits *head = scratch_digits(study->context);
    mpz_ptr taken = NULL;
    TRY(digits_append(study->context, head, numeral));
    for (size_t i = position; i < head->count; i++)
        head->at[i] = 0;
    TRY(number_of(study, numeral, rest));
    TRY(number_of(study, digits_numeral(head), &taken));
    mpz_sub(*rest, *rest, taken);
    return STATUS_OK;
}

Status digit_steps(const Study *study, Numeral numeral, size_t first, size_t count,
                   DigitStep **steps) {
    const Word *word = &study->word;
    mpz_ptr rest = NULL;
    assert(first + count <= numeral.count);
    *steps = scratch_allocate(count, sizeof **steps);
    TRY(rest_at(study, numeral, first, &rest));
    for (size_t i = 0; i < count; i++) {
        DigitStep *step = &(*steps)[i];
        *step = (DigitStep){.place = digit_place(word, numeral, first + i),
                            .digit = numeral.at[first + i],
                            .before = rest,
                            .after = scratch_number()};
        const Factor blocks = factor_part(word_image(word, step->place.letter), 0, step->digit);
        TRY(length_at_level(study, (Factor){&word->first, 1}, step->place.level, &step->weight));
        TRY(length_at_level(study, blocks, step->place.level, &step->taken));
        mpz_sub(step->after, step->before, step->taken);
        rest = step->after;
    }
    return STATUS_OK;
}

const char *short_number(const mpz_t length) {
    enum { LARGEST = 9999999 };
    return mpz_cmp_ui(length, LARGEST) > 0 ? NULL : number_text(length);
}

const char *short_length(const Study *study, Factor factor, size_t level) {
    mpz_ptr length = NULL;
    if (level > HIGHEST_WRITTEN_LEVEL ||
        length_at_level(study, factor, level, &length) != STATUS_OK)
        return NULL;
    return short_number(length);
}
