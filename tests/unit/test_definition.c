/* The sliding window is the oracle for every other method, and is itself held against counting by
 * brute force. */
#include "engine/numeration/shift.h"
#include "engine/search/pairs.h"
#include "engine/words/window_scan.h"
#include "src/commands/plot.h"
#include "src/pictures/lattice.h"
#include "src/study/sweep.h"
#include "tests/unit/driver.h"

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
    CHECK_COUNT(mpz_get_ui(sweep->inquiry.value), 1);
    for (size_t n = 1; n <= last; n++) {
        const ScratchMark mark = scratch_mark();
        const Id truth = value_by_definition(study, n);
        MUST(sweep_step(sweep));
        CHECK(mpz_get_ui(sweep->inquiry.value) == truth,
              fmt("%s at %zu", recipe_text(&study->word.recipe), n));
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
        check_up_to(study_by(random_word(2 + i % 3, 3), METHOD_TRIPLES), 300, false);
        scratch_release(mark);
    }
}

/* The lengths go up and down, so that stretches are both reused and written afresh. */
static void the_seams_hold_the_vectors_that_the_window_finds(void) {
    for (size_t i = 0; i < 60; i++) {
        const ScratchMark mark = scratch_mark();
        Study *study = study_of(random_word(2 + i % 3, 2 + i % 4));
        Seams *seams = &study->cheaper_way.seams;
        for (size_t j = 1; j <= 30; j++) {
            const size_t n = j <= 20 ? j : 1 + random_below(150);
            const Id truth = value_by_definition(study, n);
            const char *about = fmt("%s at %zu", recipe_text(&study->word.recipe), n);
            Interner *vectors = scratch_interner(context);
            Id value = 0;
            MUST(seams_count(context, &study->word, seams, n, &value));
            MUST(seams_vectors(context, &study->word, seams, n, vectors));
            CHECK(value == truth && interner_count(vectors) == truth, about);
        }
        scratch_release(mark);
    }
}

/* Runs are cut short, and over two letters the count drifts by more than a byte holds. */
static void the_seams_of_long_runs_hold_the_vectors_that_the_window_finds(void) {
    for (size_t i = 0; i < 30; i++) {
        const ScratchMark mark = scratch_mark();
        const char *rules =
            fmt("0^{%zu}1^{%zu}%s/0^{%zu}%s", 1 + random_below(3), 1 + random_below(20),
                i % 3 == 0 ? "2" : "", 1 + random_below(4), i % 3 == 0 ? "/10" : "");
        Study *study = study_of(i == 1 ? "0^{63}1/1^{63}0" : rules);
        for (size_t n = 1; n < 3000; n += 1 + random_below(2 * n)) {
            Id value = 0;
            MUST(seams_count(context, &study->word, &study->cheaper_way.seams, n, &value));
            CHECK(value == value_by_definition(study, n),
                  fmt("%s at %zu", recipe_text(&study->word.recipe), n));
        }
        scratch_release(mark);
    }
}

static void a_word_whose_sets_explode_gets_its_values_for_little_work(void) {
    static const char *const CASES[][2] = {
        {"01^{63}/0", "1000"}, {"01^{9}/0", "10000"}, {"01^{20}/2/0", "700"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *n = CASES[i][1];
        Study *study = study_of(CASES[i][0]);
        const Id truth = value_by_definition(study, mpz_get_ui(number(n)));
        const uint64_t before = context->work;
        CHECK_TEXT(result_of(study, fmt("rho %s", n)), fmt("%s %u\n", n, truth));
        CHECK(context->work - before < 20000000, CASES[i][0]);
        CHECK_HAS(result_of(study, fmt("walk %s", n)), fmt("ρ(%s) = %u\n", n, truth));
    }
}

static void a_range_stays_right_when_the_way_changes(void) {
    static const char *const WORDS[] = {"01^{63}/0", "01^{12}/02/0", "01^{9}/0"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        Sweep *sweep = NULL;
        size_t changes = 0;
        MUST(sweep_new(study, STAGE_DEFAULT, &sweep));
        MUST(sweep_seek(sweep, scratch_natural(0)));
        for (size_t n = 1; n <= 500; n++) {
            const bool was_by_digits = sweep->inquiry.way->reads_digits;
            if (n % 50 == 0)
                study->cheaper_way.respite = n % 100 == 0 ? UNLIMITED : 0;
            study->cheaper_way.last_loss = 0;
            MUST(sweep_step(sweep));
            changes += was_by_digits != sweep->inquiry.way->reads_digits;
            CHECK(mpz_get_ui(sweep->inquiry.value) == value_by_definition(study, n),
                  fmt("%s at %zu", WORDS[i], n));
        }
        CHECK(changes > 0, WORDS[i]);
    }
}

static Status by_powers_at_even_lengths(Inquiry *inquiry) {
    mpz_ui_pow_ui(inquiry->value, 10, 5 * inquiry->length);
    return inquiry->length % 2 ? STATUS_LIMIT : STATUS_OK;
}

static void another_way_may_give_values_of_any_size(void) {
    const Way ways[] = {{by_powers_at_even_lengths, false}, USUAL_WAYS[4], {0}};
    Study *study = study_of("tribonacci");
    study->ways = ways;
    CHECK_TEXT(result_of(study, "rho 2..5 4"),
               "2 10000000000\n3 4\n4 100000000000000000000\n5 4\n4 100000000000000000000\n");
    CHECK_TEXT(result_of(study, "rho 1..3 --format csv"), "n,rho\n1,3\n2,10000000000\n3,4\n");
    CHECK_HAS(result_of(study, "count 1..3"), "LIMIT: a value of ρ is too large");
}

static void a_usual_word_never_turns_to_the_definition(void) {
    Study *study = study_of("tribonacci");
    CHECK_HAS(result_of(study, "rho 1..4000"), "\n3914 7\n");
    CHECK_COUNT(study->cheaper_way.seams.reach, 0);
}

static void the_lattice_of_a_word_whose_sets_explode_has_the_windows_vectors(void) {
    enum { N = 700 };
    Study *study = study_of("01^{20}/2/0");
    WindowScan scan = {0};
    Lattice lattice;
    MUST(lattice_make(study, scratch_natural(N), &lattice));
    MUST(scan_run(context, &study->word, N, &scan));
    CHECK_COUNT(lattice.count, scan_complexity(&scan));
    for (size_t i = 0; i < lattice.count; i++) {
        Class class = class_interned(&scan.vectors, 0);
        for (size_t seen = 0; seen < class.count; seen++)
            class.of[seen] += lattice.vectors[i].of[seen];
        CHECK(class_find(&scan.vectors, &class) != NO_ID, "a window has it");
    }
    scan_free(context, &scan);
}

static void the_window_view_concludes_without_the_digits(void) {
    Explorer *explorer = explorer_on("01^{63}/0");
    command(explorer, "window 1000");
    press(explorer, "G");
    CHECK_HAS(words_of(explorer), fmt("ρ(1000) = %u, by counting",
                                      value_by_definition(explorer->workspace.study, 1000)));
    CHECK_HAS(words_of(explorer), "it would take too much work");
}

/* Each letter is 40 times as rare as the one before, so the last lies beyond 40^5. */
static void the_window_view_concludes_when_a_letter_is_too_far_on(void) {
    Explorer *explorer = explorer_on("0^{40}1/2/3/4/5/6/0");
    command(explorer, "window 1");
    press(explorer, "G");
    CHECK_HAS(words_of(explorer), "ρ(1) = 7, by counting the vectors around the seams");
    CHECK_HAS(words_of(explorer), "The word has 2 more vectors");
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

const Test DEFINITION_TESTS[] = {
    TEST(the_window_sees_what_a_far_longer_prefix_has),
    TEST(a_fixed_prefix_misses_a_vector_that_the_window_finds),
    TEST(tribonacci_agrees_with_the_definition_up_to_4000),
    TEST(other_words_agree_with_the_definition),
    TEST(random_primitive_words_agree_with_the_definition_up_to_300),
    TEST(the_seams_hold_the_vectors_that_the_window_finds),
    TEST(the_seams_of_long_runs_hold_the_vectors_that_the_window_finds),
    TEST(a_word_whose_sets_explode_gets_its_values_for_little_work),
    TEST(a_range_stays_right_when_the_way_changes),
    TEST(another_way_may_give_values_of_any_size),
    TEST(a_usual_word_never_turns_to_the_definition),
    TEST(the_lattice_of_a_word_whose_sets_explode_has_the_windows_vectors),
    TEST(the_window_view_concludes_without_the_digits),
    TEST(the_window_view_concludes_when_a_letter_is_too_far_on),
    TEST(the_search_reaches_each_set_that_the_definition_of_z_gives),
    TEST(the_rows_of_a_shift_are_the_word_and_hold_every_vector),
    {0}};
