/* What is said about the numbers with one value, held against the values themselves. */
#include "engine/search/balance.h"
#include "engine/words/window_scan.h"
#include "src/explain/findings.h"
#include "src/parse/pattern.h"
#include "src/pictures/sample.h"
#include "src/study/closing.h"
#include "src/study/origins.h"
#include "tests/unit/support.h"

static const char *const WORDS[] = {"tribonacci", "4-bonacci",  "narayana",
                                    "001/2/01",   "thue-morse", "0->00"};

/* By the single walk, which shares no automaton with what is tested. */
static Id value_along(Study *study, const Pattern *pattern, size_t j) {
    Digits *digits = scratch_digits(context);
    Letter letter = 0;
    Id value = 0;
    MUST(pattern_expand(context, pattern, j, digits));
    REQUIRE(numeration_valid(&study->word, digits_numeral(digits), &letter) == digits->count);
    MUST(evaluator_value(context, &study->evaluator, digits_numeral(digits), &value));
    return value;
}

static void check_level(Study *study, const Level *level, const Sample *sample) {
    Text first = text_new();
    const char *members = NULL;
    size_t count = 0;
    for (size_t i = 0; i < sample->values.count; i++)
        if (sample->values.at[i] == level->value && count++ < LISTED_MEMBERS)
            text_add(&first, "%zu ", i + 1);
    MUST(say_members(study, level, " ", &members));
    CHECK(starts_with(fmt("%s ", members), first.at), fmt("%s: %s", members, first.at));
    CHECK_COUNT(interner_count(&level->members), level->finite ? count : LISTED_MEMBERS);
    for (size_t j = 1; j <= 12 && !level->finite; j++)
        CHECK_COUNT(value_along(study, &level->family, j), level->value);
}

static void members_and_families_have_their_value(void) {
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        Sample sample = {0};
        MUST(sample_take(study, STAGE_DEFAULT, scratch_natural(1), 200000, &sample));
        MUST(study_values(study));
        for (size_t j = 0; j < study->values.count; j++) {
            const ValueFacts *facts = NULL;
            MUST(study_facts(study, study->values.at[j], &facts));
            check_level(study, &facts->level, &sample);
        }
        ARRAY_FREE(context, &sample.values);
    }
}

static void a_family_is_decided_for_every_j(void) {
    static const char *const PATTERNS[] = {"(100)^j", "10^j1", "(110)^j0^j", "1(00010)^j(01)^j",
                                           "(101000)^j00"};
    Study *study = study_of("4-bonacci");
    MUST(study_numbers(study));
    for (size_t i = 0; i < COUNT_OF(PATTERNS); i++) {
        Pattern *pattern = scratch_pattern(context);
        Family family = {0};
        MUST(parse_pattern(context, PATTERNS[i], pattern));
        MUST(family_decide(context, &study->numbers, pattern, &family));
        const size_t before = family.from - 1;
        const size_t period = family.values.count - before;
        for (size_t j = 0; j < 60; j++)
            CHECK_COUNT(value_along(study, pattern, j + 1),
                        family.values.at[j < before ? j : before + (j - before) % period]);
        CHECK(before == 0 || family.values.at[before - 1] != family.values.at[before - 1 + period],
              "the start is the least");
        ARRAY_FREE(context, &family.values);
    }
}

static void a_pattern_that_is_no_representation_is_refused_with_the_reason(void) {
    Study *study = study_of("tribonacci");
    CHECK_HAS(result_of(study, "family 1^j"),
              "INVALID: the pattern is not valid for j = 3: 111 is no normal representation");
    CHECK_HAS(result_of(study, "family (1101)^j"), "for j = 2");
    CHECK_HAS(result_of(study, "family 0^j1"), "leading zero");
    CHECK_HAS(result_of(study, "family 12^j"), "after 1 only 0 or 1 can come");
}

static void the_balance_is_reached_at_its_witness_and_never_passed(void) {
    for (size_t i = 0; i < COUNT_OF(WORDS) - 1; i++) {
        Study *study = study_of(WORDS[i]);
        WindowScan scan = {0};
        MUST(study_close(study));
        const Balance balance = balance_find(study_subsets(study));
        for (size_t letter = 0; letter < word_letter_count(&study->word); letter++) {
            Numeral digits;
            mpz_ptr witness = NULL;
            MUST(origin_of(study, &study_subsets(study)->origins, balance.of[letter].state, &digits,
                           &witness));
            for (size_t n = 0; n <= 50; n++) {
                int32_t low = INT32_MAX;
                int32_t high = 0;
                MUST(scan_run(context, &study->word, n ? n : mpz_get_ui(witness), &scan));
                for (Id id = 0; id < scan_complexity(&scan); id++) {
                    low = MIN(
                        low, class_interned(&scan.vectors, id).of[word_seen(&study->word, letter)]);
                    high =
                        MAX(high,
                            class_interned(&scan.vectors, id).of[word_seen(&study->word, letter)]);
                }
                CHECK(n ? high - low <= balance.of[letter].bound
                        : high - low == balance.of[letter].bound,
                      WORDS[i]);
            }
        }
        scan_free(context, &scan);
    }
}

static void the_values_below_300000_occur_as_often_as_is_known(void) {
    size_t counts[8] = {0};
    Sample sample = {0};
    MUST(sample_take(study_of("tribonacci"), STAGE_DEFAULT, scratch_natural(1), 299999, &sample));
    for (size_t i = 0; i < sample.values.count; i++)
        counts[sample.values.at[i]]++;
    CHECK_TEXT(fmt("%zu %zu %zu %zu %zu", counts[3], counts[4], counts[5], counts[6], counts[7]),
               "21 197216 94140 7956 666");
    ARRAY_FREE(context, &sample.values);
}

const Test VALUE_TESTS[] = {TEST(members_and_families_have_their_value),
                            TEST(a_family_is_decided_for_every_j),
                            TEST(a_pattern_that_is_no_representation_is_refused_with_the_reason),
                            TEST(the_balance_is_reached_at_its_witness_and_never_passed),
                            TEST(the_values_below_300000_occur_as_often_as_is_known),
                            {0}};
