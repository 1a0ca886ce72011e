/* The pictures of `surplus` and `drift`, held against letters that are counted in the word. */
#include "src/explain/steps/drift_working.h"
#include "src/explain/steps/surplus_working.h"
#include "tests/unit/support.h"

static Factor beginning_of(const Word *word, size_t length) {
    Letters *letters = scratch_letters(context);
    MUST(word_beginning(context, word, length, letters));
    return (Factor){letters->at, length};
}

static bool is_near(const mpz_t hundredths, double value) {
    const double error = mpz_get_d(hundredths) / 100 - value;
    return -0.007 < error && error < 0.007;
}

static void a_surplus_is_the_count_less_the_share_of_a_long_prefix(void) {
    enum { LONG = 1000000 };
    static const char *const WORDS[] = {"fibonacci", "tribonacci", "pell",    "10/0",
                                        "01/00",     "001/110",    "01/2/02", "6-bonacci"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        const Word *word = &study_of(WORDS[i])->word;
        const Parikh whole = parikh_of(beginning_of(word, LONG));
        Letters *block = scratch_letters(context);
        SurplusWorking working;
        MUST(surplus_working(context, word, &working));
        MUST(ARRAY_PUSH(context, block, word->first));
        for (size_t level = 0; level < SURPLUS_LEVELS; level++) {
            const Parikh counts = parikh_of(letters_factor(block));
            for (size_t letter = 0; letter < word_letter_count(word); letter++) {
                const double fair = (double)block->count * whole.of[letter] / LONG;
                CHECK(is_near(working.levels[level].fair[letter], fair), WORDS[i]);
                CHECK(is_near(working.levels[level].surplus[letter], counts.of[letter] - fair),
                      WORDS[i]);
            }
            MUST(substitution_iterate(context, &word->phi, 1, block));
        }
    }
}

static const char *printed(const char *word, const char *line) {
    return single_spaced(unstyled(result_of(study_of(word), line)));
}

static void surpluses_shrink_stay_and_grow(void) {
    CHECK_HAS(printed("fibonacci", "surplus"), "from -0.24 into +0.15");
    CHECK_HAS(printed("fibonacci", "surplus"), "a surplus shrinks");
    CHECK_HAS(printed("period-doubling", "surplus"), "from -0.33 into +0.33");
    CHECK_HAS(printed("period-doubling", "surplus"), "a surplus can stay");
    CHECK_HAS(printed("0001/0111", "surplus"), "from +2.00 into +4.00");
    CHECK_HAS(printed("0001/0111", "surplus"), "a surplus can grow");
    /* The shares are 7/8 and 1/8, and their halves go away from 0. */
    CHECK_HAS(printed("00000001/00000010", "surplus"), "(0.88,0.13) surplus: (0.13,-0.13)");
    CHECK_HAS(printed("7-bonacci", "surplus"), "at most 6 letters");
}

/* Whether the score of some prefix differs from that of an earlier one with the same next letter.
 */
static bool score_wanders(const DriftWorking *working, Factor beginning) {
    long first[MOST_DRIFT_LETTERS] = {0};
    bool is_seen[MOST_DRIFT_LETTERS] = {0};
    long score = 0;
    for (size_t i = 0; i < beginning.count; i++) {
        const Letter next = beginning.at[i];
        if (is_seen[next] && first[next] != score)
            return true;
        is_seen[next] = true;
        first[next] = score;
        score += working->scores[next];
    }
    return false;
}

static void check_drift(const Word *word, const DriftWorking *working) {
    const Factor beginning = beginning_of(word, 7000);
    const Trip *round_trip = &working->round_trip;
    const bool drifts = working->growth.kind == GROWTH_DRIFTS;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        CHECK(drift_score(working, substitution_image(&working->phi, letter)) ==
                  working->scores[letter],
              recipe_text(&word->recipe));
    CHECK(round_trip->letters[round_trip->count] == word->first, recipe_text(&word->recipe));
    CHECK((round_trip->score != 0) == drifts, recipe_text(&word->recipe));
    CHECK(score_wanders(working, beginning) == drifts, recipe_text(&word->recipe));
    for (size_t count = 1; count <= 4; count++) {
        const Trip trip = drift_prefix(working, count);
        const Factor prefix = factor_part(beginning, 0, (size_t)trip.length);
        CHECK(drift_score(working, prefix) == trip.score, recipe_text(&word->recipe));
        CHECK_COUNT(trip.letters[count], beginning.at[trip.length]);
    }
}

static void a_round_trip_gains_just_if_the_score_of_prefixes_wanders(void) {
    static const char *const WORDS[] = {"001/110", "010/101", "01/00", "010/12/012", "012/02/1"};
    size_t kinds[GROWTH_DRIFTS + 1] = {0};
    for (size_t i = 0; i < rounds(300); i++) {
        const ScratchMark mark = scratch_mark();
        const Word *word =
            &study_of(i < COUNT_OF(WORDS) ? WORDS[i] : random_word(2 + i % 3, 3))->word;
        DriftWorking *working = scratch_allocate(1, sizeof *working);
        if (drift_working(context, word, working) == STATUS_OK && drift_is_tested(working)) {
            kinds[working->growth.kind]++;
            check_drift(word, working);
        }
        scratch_release(mark);
    }
    CHECK(kinds[GROWTH_CANCELS] >= 2 && kinds[GROWTH_DRIFTS] >= 10, "both verdicts were tried");
}

static void one_matrix_can_have_both_verdicts(void) {
    CHECK_HAS(printed("001/110", "drift"), "0 ─1→ 0 gains +1 each time");
    CHECK_HAS(printed("001/110", "drift"), "ρ is unbounded.");
    CHECK_HAS(printed("010/101", "drift"), "0 ─1→ 1 ─1→ 0 gains 0");
    CHECK_HAS(printed("010/101", "drift"), "ρ is bounded.");
    CHECK_HAS(printed("period-doubling", "drift"), "rule φ^2: 0 → 0100, 1 → 0101");
    CHECK_HAS(printed("fibonacci", "drift"), "need no test");
    CHECK_HAS(printed("00000011111/11111100000", "drift"), "LIMIT: drift draws at most");
}

const Test SURPLUS_TESTS[] = {TEST(a_surplus_is_the_count_less_the_share_of_a_long_prefix),
                              TEST(surpluses_shrink_stay_and_grow),
                              TEST(a_round_trip_gains_just_if_the_score_of_prefixes_wanders),
                              TEST(one_matrix_can_have_both_verdicts),
                              {0}};
