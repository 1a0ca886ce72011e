#include "src/explain/steps/drift_working.h"

long drift_score(const DriftWorking *working, Factor factor) {
    long score = 0;
    for (size_t i = 0; i < factor.count; i++)
        score += working->scores[factor.at[i]];
    return score;
}

static Trip extended(const DriftWorking *working, Trip trip, size_t digit) {
    const Factor image = substitution_image(&working->phi, trip.letters[trip.count]);
    trip.digits[trip.count++] = (Digit)digit;
    trip.letters[trip.count] = image.at[digit];
    trip.score += drift_score(working, factor_part(image, 0, digit));
    trip.vector = substitution_map(&working->phi, &trip.vector);
    parikh_add(&trip.vector, factor_part(image, 0, digit), 1);
    trip.length = 0;
    for (size_t letter = 0; letter < working->phi.letter_count; letter++)
        trip.length += trip.vector.of[letter];
    return trip;
}

Trip drift_prefix(const DriftWorking *working, size_t digits) {
    const Trip *round_trip = &working->round_trip;
    Trip trip = {.letters = {round_trip->letters[0]}};
    while (trip.count < digits)
        trip = extended(working, trip, round_trip->digits[trip.count % round_trip->count]);
    return trip;
}

/* Tries every way to go on for so many more digits. */
static bool find_round_trip(DriftWorking *working, const Trip *trip, size_t more, bool has_moved) {
    const Letter letter = trip->letters[trip->count];
    if (more == 0) {
        working->round_trip = *trip;
        return letter == trip->letters[0] &&
               (working->growth.kind == GROWTH_DRIFTS ? trip->score != 0 : has_moved);
    }
    for (size_t digit = trip->count == 0; digit < substitution_image(&working->phi, letter).count;
         digit++) {
        const Trip longer = extended(working, *trip, digit);
        if (find_round_trip(working, &longer, more - 1, has_moved || longer.score != 0))
            return true;
    }
    return false;
}

static Status take_power(Context *context, const Word *word, DriftWorking *working) {
    working->power = 1;
    while (working->power * word->power % working->growth.order != 0)
        working->power++;
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        Letters *image = scratch_letters(context);
        TRY(ARRAY_PUSH(context, image, (Letter)letter));
        for (size_t times = 0; times < working->power && image->count <= MOST_DRIFT_DIGITS; times++)
            TRY(substitution_iterate(context, &word->phi, 1, image));
        if (image->count > MOST_DRIFT_DIGITS || word_letter_count(word) > MOST_DRIFT_LETTERS)
            return FAIL(context, STATUS_LIMIT,
                        "drift draws at most %d letters, with images of %d under the power of φ "
                        "that it needs; balance gives the verdict for any word",
                        MOST_DRIFT_LETTERS, MOST_DRIFT_DIGITS);
        substitution_define(&working->phi, letters_factor(image));
    }
    return STATUS_OK;
}

Status drift_working(Context *context, const Word *word, DriftWorking *working) {
    mpz_t *scores = scratch_big_parikh()->of;
    *working = (DriftWorking){0};
    TRY(growth_scores(context, word, &working->growth, scores));
    if (!drift_is_tested(working))
        return STATUS_OK;
    TRY(take_power(context, word, working));
    long sign = 0;
    for (size_t given = 0; given < word_letter_count(word); given++) {
        const Letter letter = word->sorted[given];
        sign = sign != 0 ? sign : mpz_sgn(scores[letter]);
        working->scores[letter] = sign * mpz_get_si(scores[letter]);
    }
    /* The way to any arrow and the way back from it each pass no letter twice. */
    const Trip start = {.letters = {word->first}};
    for (size_t digits = 1; digits < MOST_TRIP && !find_round_trip(working, &start, digits, false);)
        digits++;
    return STATUS_OK;
}
