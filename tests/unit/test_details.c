/* What pages and families say about numbers is read back from their text, and held against walking
 * those numbers. */
#include <string.h>

#include "engine/words/window_scan.h"
#include "src/parse/pattern.h"
#include "tests/unit/driver.h"

enum { LAST_WALKED = 20000 };

static const char *after(const char *text, const char *lead) {
    const char *found = strstr(text, lead);
    CHECK_HAS(text, lead);
    REQUIRE(found);
    return found + strlen(lead);
}

/* The family "… digits 10 0^j for j ≥ 3" of a text leads to states with this label. */
static void check_family(const Study *study, const char *text, const Automaton *automaton,
                         bool by_output, Id wanted) {
    const char *begin = after(text, "the digits ");
    const char *end = after(begin, " for j ≥ ");
    Pattern *pattern = scratch_pattern(context);
    Digits *digits = scratch_digits(context);
    uint64_t least = 0;
    MUST(parse_pattern(context, substring(begin, (size_t)(end - begin) - strlen(" for j ≥ ")),
                       pattern));
    REQUIRE(skip_natural(&end, &least));
    for (size_t j = least; j < least + 12; j++) {
        MUST(pattern_expand(context, pattern, j, digits));
        REQUIRE(digits->count > 0 && digits->at[0] > 0);
        REQUIRE(numeration_is_valid(&study->word, digits_numeral(digits)));
        const Id state = automaton_run(automaton, 0, digits_numeral(digits));
        CHECK_COUNT(by_output ? automaton->output.at[state] : state, wanted);
    }
}

static void every_family_on_show_is_true(void) {
    static const char *const WORDS[] = {"tribonacci", "4-bonacci", "01/2/0", "001/2/01", "01/10"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        MUST(study_values(study));
        for (size_t k = 0; k < study->values.count; k++) {
            const Id value = study->values.at[k];
            const char *text = single_spaced(result_of(study, fmt("value %u", value)));
            if (strstr(text, "infinitely"))
                check_family(study, text, automaton_of(study, STAGE_FULL), true, value);
        }
    }
}

static void people_and_programs_get_a_family_in_their_own_form(void) {
    Study *study = study_of("tribonacci");
    CHECK_HAS(result_of(study, "value 7"), "10011 0^j for j ≥ 9.");
    CHECK_HAS(result_of(study, "table values"), " 10011(0)^j00000000\n");
    CHECK_HAS(result_of(study, "value 7 --format json"), "\"10011(0)^j00000000\"");
    CHECK_HAS(result_of(study, "table values --format csv"), ",10011(0)^j00000000\n");
}

/* The list after "reached by" agrees with the n up to LAST_WALKED that reach the state. */
static void check_members(const char *page, const Id *state_of, Id state) {
    const char *list = after(after(page, "reached by "), ": ");
    const bool is_finite = !strstr(page, "infinitely");
    size_t n = 0;
    uint64_t member = 0;
    while (skip_natural(&list, &member)) {
        for (n++; n < MIN(member, LAST_WALKED); n++)
            if (state_of[n] == state)
                CHECK(false, fmt("%zu is left out of %s", n, page));
        CHECK(member >= LAST_WALKED || state_of[member] == state, page);
        skip_prefix(&list, ", ");
    }
    for (n++; is_finite && !starts_with(list, "…") && n < LAST_WALKED; n++)
        if (state_of[n] == state)
            CHECK(false, fmt("%zu is left out of %s", n, page));
}

static void check_states(const char *word, Stage stage) {
    Study *study = study_of(word);
    const Automaton *automaton = automaton_of(study, stage);
    Id *state_of = scratch_allocate(LAST_WALKED, sizeof *state_of);
    for (size_t n = 1; n < LAST_WALKED; n++) {
        const ScratchMark mark = scratch_mark();
        state_of[n] = automaton_run(automaton, 0, digits_of(study, scratch_natural(n)));
        scratch_release(mark);
    }
    for (Id state = 1; state < automaton_size(automaton); state++) {
        const ScratchMark mark = scratch_mark();
        const char *page = single_spaced(
            result_of(study, fmt("show %c%u --automaton %s", stage == STAGE_FULL ? 'Z' : 'q', state,
                                 STAGE_NAMES[stage])));
        check_members(page, state_of, state);
        if (strstr(page, "infinitely"))
            check_family(study, page, automaton, false, state);
        scratch_release(mark);
    }
}

static void a_page_names_the_n_that_reach_its_state(void) {
    check_states("tribonacci", STAGE_FULL);
    check_states("tribonacci", STAGE_REDUCED);
    check_states("001/02/0", STAGE_MINIMAL);
    check_states("thue-morse", STAGE_FULL);
}

/* "n = 3, in the factor at position 6", by sliding windows; NULL if no small n has the vector. */
static const char *first_sighting(const Study *study, const Parikh *relative) {
    enum { LAST_LENGTH = 60 };
    WindowScan scan = {0};
    const char *sighting = NULL;
    for (size_t n = 1; n <= LAST_LENGTH && !sighting; n++) {
        MUST(scan_run(context, &study->word, n, &scan));
        Parikh vector = *relative;
        parikh_add(&vector, scan_window(&scan, 0), 1);
        Class class;
        class_of_vector(&study->word, &vector, &class);
        const Id id = class_find(&scan.vectors, &class);
        if (id != NO_ID)
            sighting = fmt("n = %zu, in the factor at position %u ", n, scan.first_seen.at[id] + 1);
    }
    scan_free(context, &scan);
    return sighting;
}

static void every_vector_has_a_page_with_its_first_n(void) {
    static const char *const WORDS[] = {"tribonacci", "001/01", "01/2/0"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        automaton_of(study, STAGE_FULL);
        const Elements *elements = study_elements(study);
        const size_t count = interner_count(&elements->vectors);
        for (Id id = 0; id < count; id++) {
            const Parikh vector = elements_vector(elements, id);
            const char *page = single_spaced(result_of(study, fmt("show psi%u", id)));
            const char *sighting = first_sighting(study, &vector);
            CHECK_HAS(page, sighting ? sighting : "in sets");
        }
        CHECK_HAS(result_of(study, fmt("show ψ%zu", count)), "INVALID: there is no ψ");
    }
}

static void a_vector_is_linked_from_pages_and_from_its_table(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "show zeta7");
    press(explorer, "G");
    click_on(explorer, "ψ0");
    CHECK_HAS(screen_of(explorer), "The relative Parikh vector ψ0");
    command(explorer, "table pairs");
    click_on(explorer, "vectors");
    click_on(explorer, "ψ3");
    press(explorer, "Enter");
    CHECK_HAS(screen_of(explorer), "The relative Parikh vector ψ3");
    command(explorer, "until psi3");
    CHECK_HAS(words_of(explorer), "ψ3 is a vector");
}

static void a_range_keeps_the_rows_that_have_its_numbers(void) {
    static const char *const NAMES[] = {"pairs",     "sets",   "rounds", "vectors",
                                        "automaton", "digits", "values"};
    Study *study = study_of("tribonacci");
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        const char *whole = result_of(study, fmt("table %s --format csv", NAMES[i]));
        Text wanted = text_new();
        text_add(&wanted, "%s\n", next_line(&whole));
        while (*whole) {
            const char *row = next_line(&whole);
            if (row[1] == ',' && strchr("456", row[0]))
                text_add(&wanted, "%s\n", row);
        }
        CHECK_COUNT(line_count(wanted.at), 4);
        CHECK_TEXT(result_of(study, fmt("table %s 4..6 --format csv", NAMES[i])), wanted.at);
    }
    CHECK_HAS(result_of(study, "table pairs 56"), "\nζ56 ");
    CHECK_HAS(result_of(study, "table pairs 0..10"), "INVALID: the range goes outside");
    CHECK_HAS(result_of(study, "table sets 270..2^64+271"), "whose rows are 1..277");
    CHECK_HAS(result_of(study, "table values 1..3"), "whose rows are 3..7");
}

const Test DETAIL_TESTS[] = {TEST(a_range_keeps_the_rows_that_have_its_numbers),
                             TEST(every_family_on_show_is_true),
                             TEST(people_and_programs_get_a_family_in_their_own_form),
                             TEST(a_page_names_the_n_that_reach_its_state),
                             TEST(every_vector_has_a_page_with_its_first_n),
                             TEST(a_vector_is_linked_from_pages_and_from_its_table),
                             {0}};
