/* The sliding window is the oracle for every other method, and is itself held against counting by
 * brute force. */
#include "engine/definition.h"
#include "engine/pairs.h"
#include "engine/shift.h"
#include "src/sweep.h"
#include "tests/unit/support.h"

static size_t count_in_prefix(const Study *study, size_t length, size_t n) {
    Letters *text = scratch_letters(context);
    Interner *vectors = scratch_interner(context);
    MUST(word_beginning(context, &study->word, length, text));
    Parikh vector = parikh_of((Factor){text->at, n});
    for (size_t i = 0; i + n < length; i++) {
        Id id = 0;
        MUST(vector_intern(context, &study->word, vectors, &vector, &id));
        vector.of[text->at[i]]--;
        vector.of[text->at[i + n]]++;
    }
    return interner_count(vectors);
}

static void the_window_sees_what_a_far_longer_prefix_has(void) {
    static const char *const WORDS[] = {"tribonacci", "thue-morse", "001/2/01", "10/0", "01/01"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        for (size_t n = 1; n <= 40; n += 3)
            CHECK_COUNT(value_by_definition(study_of(WORDS[i]), n),
                        count_in_prefix(study_of(WORDS[i]), 30000, n));
}

static void a_fixed_prefix_misses_a_vector_that_the_window_finds(void) {
    const Study *study = study_of("tribonacci");
    CHECK_COUNT(count_in_prefix(study, 20000, 3914), 6);
    CHECK_COUNT(value_by_definition(study, 3914), 7);
}

static void check_up_to(Study *study, size_t last, bool with_automata) {
    Sweep *sweep = NULL;
    MUST(sweep_new(study, STAGE_DEFAULT, &sweep));
    MUST(sweep_seek(sweep, scratch_natural(0)));
    CHECK_COUNT(sweep->value, 1);
    for (size_t n = 1; n <= last; n++) {
        const ScratchMark mark = scratch_mark();
        const Id truth = value_by_definition(study, n);
        MUST(sweep_step(sweep));
        CHECK(sweep->value == truth, fmt("%s at %zu", rules_text(&study->word), n));
        for (Stage stage = STAGE_FULL; with_automata && stage < STAGE_COUNT; stage++)
            CHECK_COUNT(value_by(study, automaton_of(study, stage), scratch_natural(n)), truth);
        scratch_release(mark);
    }
}

static void tribonacci_agrees_with_the_definition_up_to_4000(void) {
    check_up_to(study_of("tribonacci"), 4000, true);
}

static void other_words_agree_with_the_definition(void) {
    static const char *const WORDS[] = {"fibonacci",      "4-bonacci",         "001/00",
                                        "narayana",       "001/02/0",          "001/2/01",
                                        "0001011/001011", "0->0^{11} 1, 1->0", "0->00"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        check_up_to(study_of(WORDS[i]), 400, true);
}

static void random_primitive_words_agree_with_the_definition_up_to_300(void) {
    for (size_t i = 0; i < 36; i++) {
        const ScratchMark mark = scratch_mark();
        check_up_to(study_of(random_word(2 + i % 3, 3)), 300, false);
        scratch_release(mark);
    }
}

static void the_search_reaches_each_set_that_the_definition_of_z_gives(void) {
    Study *study = study_of("tribonacci");
    const Automaton *full = automaton_of(study, STAGE_FULL);
    const Subsets *subsets = study_subsets(study);
    Split *split = scratch_split(context);
    Ids *found = scratch_ids(context);
    for (size_t n = 1; n <= 300; n++)
        for (size_t more = 0; more < 2; more++) {
            const IdSpan members = members_of_bits(subsets_members(
                subsets, automaton_run(full, 0, digits_of(study, scratch_natural(n)))));
            MUST(codecompose_shift(context, &study->word, n, shift_power(&study->word, n) + more,
                                   split));
            found->count = 0;
            for (size_t piece = 0; piece < split->ends.count; piece++)
                MUST(ARRAY_PUSH(context, found,
                                pairs_find(subsets->elements, members, split_piece(split, piece))));
            ids_make_set(found);
            CHECK_TEXT(ids_text(ids_span(found), "", 0, " "), ids_text(members, "", 0, " "));
        }
}

static void the_rows_of_a_shift_are_the_word_and_hold_every_vector(void) {
    static const char *const WORDS[] = {"tribonacci", "001/02/0", "narayana", "thue-morse"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        const Study *study = study_of(WORDS[i]);
        Letters *text = scratch_letters(context);
        Shift shift = {0};
        for (size_t n = 1; n <= 60; n++) {
            MUST(shift_make(context, &study->word, n, word_is_simple_parry(&study->word), &shift));
            const size_t length = shift_columns(&shift);
            MUST(word_beginning(context, &study->word, length + n, text));
            CHECK(factor_compare(letters_factor(&shift.rows.upper), (Factor){text->at, length}) ==
                      0,
                  WORDS[i]);
            CHECK(factor_compare(letters_factor(&shift.rows.lower),
                                 (Factor){text->at + n, length}) == 0,
                  WORDS[i]);
            CHECK_COUNT(interner_count(&shift.vectors), value_by_definition(study, n));
        }
        shift_free(context, &shift);
    }
}

const Test DEFINITION_TESTS[] = {TEST(the_window_sees_what_a_far_longer_prefix_has),
                                 TEST(a_fixed_prefix_misses_a_vector_that_the_window_finds),
                                 TEST(tribonacci_agrees_with_the_definition_up_to_4000),
                                 TEST(other_words_agree_with_the_definition),
                                 TEST(random_primitive_words_agree_with_the_definition_up_to_300),
                                 TEST(the_search_reaches_each_set_that_the_definition_of_z_gives),
                                 TEST(the_rows_of_a_shift_are_the_word_and_hold_every_vector),
                                 {0}};
