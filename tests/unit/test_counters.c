/* Automata with counters, against the definition and against single values by other methods. */
#include <stdio.h>

#include "engine/search/gauges.h"
#include "engine/search/strips.h"
#include "src/explain/notation.h"
#include "src/parse/word.h"
#include "src/study/settle.h"
#include "src/study/ways.h"
#include "tests/unit/driver.h"

static const char *measured(const char *word, const char *measure) {
    return choice_text((WordChoice){word, "", measure});
}

static Study *settled(const char *word) {
    Study *study = study_of(word);
    MUST(study_settle(study));
    return study;
}

static const char *read_by(const Study *study, const CounterAutomaton *automaton, const mpz_t n) {
    mpz_ptr value = scratch_number();
    MUST(counters_value(context, automaton, digits_of(study, n), value));
    return number_text(value);
}

static const char *value_at(const Study *study, const char *n) {
    return read_by(study, study_settled(study), number(n));
}

static size_t first_wrong(const Study *study, const CounterAutomaton *automaton, size_t last) {
    for (size_t n = 1; n <= last; n++)
        if (!same_text(read_by(study, automaton, scratch_natural(n)),
                       fmt("%u", value_by_definition(study, n))))
            return n;
    return 0;
}

static mpz_ptr random_number(size_t digits) {
    Text text = text_new();
    for (size_t i = 0; i < digits; i++)
        text_add(&text, "%zu", i ? random_below(10) : 1 + random_below(9));
    return number(text.at);
}

static const char *by_triples(const char *word, const mpz_t n) {
    Study *study = study_by(word, METHOD_TRIPLES);
    Inquiry inquiry;
    MUST(inquire(study, n, digits_of(study, n), &inquiry));
    CHECK(inquiry.way->reads_digits && study->settling.steps == 0, "it is another method");
    return number_text(inquiry.value);
}

static void the_words_of_the_papers_settle(void) {
    static const char *const ROWS[][6] = {
        {"period-doubling", "", "17", "83", "\"1/2\"", "3"},
        {"paperfolding", "", "31", "153", "\"1\"", "8"},
        {"mephisto-waltz", "", "53", "287", "\"2\"", "3"},
        {"012/02/1", "", "25", "125", "\"3/4\""},
        {"thue-morse", "2-abelian", "52", "252", "\"3/2\""},
        {"period-doubling", "2-abelian", "51", "249", "\"2\""},
        {"paperfolding", "2-abelian", "124", "612", "\"6\""},
        {"rudin-shapiro", "", "2518738431", NULL, "\"power\",\"exponent\":0.5}", "7"},
        {"cantor", "", "171798691841", NULL, "\"power\",\"exponent\":0.6309297", "2"}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        Study *study = settled(measured(ROWS[i][0], ROWS[i][1]));
        const char *info = result_of(study, "info --format json");
        CHECK_COUNT(first_wrong(study, study_counters(study), 60), 0);
        CHECK_TEXT(value_at(study, "10^18"), ROWS[i][2]);
        if (ROWS[i][3])
            CHECK_TEXT(value_at(study, "10^100"), ROWS[i][3]);
        CHECK_HAS(info, fmt(ROWS[i][3] ? "\"per_digit\":%s}" : "%s", ROWS[i][4]));
        CHECK_HAS(info, "\"values\":null");
        if (ROWS[i][5])
            CHECK_HAS(info, fmt("\"minimal\":%s}", ROWS[i][5]));
    }
}

static void longer_blocks_agree_with_the_triples(void) {
    static const char *const WORDS[][2] = {{"thue-morse", "3-abelian"},
                                           {"period-doubling", "3-abelian"},
                                           {"paperfolding", "3-abelian"}};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        const char *word = measured(WORDS[i][0], WORDS[i][1]);
        const Study *study = settled(word);
        mpz_ptr n = random_number(30);
        CHECK_COUNT(first_wrong(study, study_counters(study), 30), 0);
        CHECK_TEXT(read_by(study, study_counters(study), n), by_triples(word, n));
    }
}

static const char *random_uniform(void) {
    const size_t letters = 2 + (random_below(3) == 0);
    const size_t length = 2 + random_below(5 - letters + 1);
    Text rules = text_new();
    for (size_t i = 0; i < letters * length; i++)
        text_add(&rules, "%s%zu", i > 0 && i % length == 0 ? "/" : "",
                 i < 2 ? i : random_below(letters));
    return choice_text((WordChoice){rules.at, letters == 2 ? "" : "010", ""});
}

static void drawn_words_settle_by_extremes_as_their_single_values_say(void) {
    size_t kinds[3] = {0};
    for (size_t round = 0; round < rounds(150); round++) {
        const ScratchMark mark = scratch_mark();
        const char *word = random_uniform();
        Study *study = word_called(context, word) ? study_of(word) : NULL;
        if (study && extremes_apply(&study->word))
            MUST(study_try_settling(study, 20000000));
        if (study && study_settled(study)) {
            mpz_ptr n = random_number(30);
            mpz_ptr value = scratch_number();
            MUST(kinds_make(context, &study->word, &study->kinds));
            MUST(extremes_value(context, &study->kinds, digits_of(study, n), value));
            CHECK(same_text(read_by(study, study_settled(study), n), number_text(value)), word);
            CHECK(first_wrong(study, study_settled(study), 30) == 0, word);
            CHECK(growth_verdict(&study->word, &study->growth) != RHO_UNBOUNDED ||
                      study_counters(study),
                  word);
            kinds[study->settlement.gain.kind]++;
        }
        scratch_release(mark);
    }
    CHECK(kinds[GAIN_NONE] > 5 && kinds[GAIN_LOGARITHMIC] > 5 && kinds[GAIN_POWER] > 5,
          "all kinds of growth were met");
}

static void drawn_words_settle_by_strips_as_their_triples_say(void) {
    static const char *const MEASURES[] = {"", "2-abelian", "additive"};
    size_t count = 0;
    for (size_t round = 0; count < rounds(12) && round < rounds(3000); round++) {
        const ScratchMark mark = scratch_mark();
        const char *word = measured(random_word(2 + random_below(2), 3), MEASURES[round % 3]);
        Study *study = study_of(word);
        if (!extremes_apply(&study->word))
            MUST(study_try_settling(study, 30000000));
        if (study_settled(study)) {
            mpz_ptr n = random_number(30);
            CHECK(same_text(read_by(study, study_settled(study), n), by_triples(word, n)), word);
            CHECK(first_wrong(study, study_settled(study), 25) == 0, word);
            count++;
        }
        scratch_release(mark);
    }
    CHECK_COUNT(count, rounds(12));
}

static void the_terms_of_the_oeis_come_out(void) {
    static const char *const ROWS[][3] = {{"period-doubling", "A216195", "4"},
                                          {"paperfolding", "A214613", "6"},
                                          {"rudin-shapiro", "A350774", "8"}};
    const char *data =
        getenv("ABELIA_DATA") ? getenv("ABELIA_DATA") : source_path("../shared/data");
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        const Study *study = settled(ROWS[i][0]);
        FILE *file = fopen(fmt("%s/oeis/%s.txt", data, ROWS[i][1]), "r");
        char line[200];
        CHECK_TEXT(value_at(study, "11"), ROWS[i][2]);
        while (file && fgets(line, sizeof line, file))
            if (all_digits(up_to(line, " ")))
                CHECK_TEXT(fmt("%s %s", up_to(line, " "), value_at(study, up_to(line, " "))),
                           up_to(line, "\r\n"));
        if (file)
            fclose(file);
        else
            puts("# the public data is absent, so only one term was tried");
    }
}

static void the_check_of_extremes_refuses_an_automaton_that_is_wrong(void) {
    const Study *study = settled("paperfolding");
    const Search *first = study->settling.attempts.at;
    Settlement wrong = {0};
    REQUIRE(first->ending == STEP_REFUTED && gauges_lag(search_elements(first)) == 0);
    MUST(settlement_make(context, &first->subsets, &wrong));
    CHECK(first_wrong(study, &wrong.automaton, 200) > 0, "without the check it would be wrong");
    settlement_free(context, &wrong);
}

static void the_checks_of_strips_refuse_a_middle_and_a_debt(void) {
    const Study *study = settled(measured("period-doubling", "2-abelian"));
    const Subsets *closed = &exploration_latest(&study->settling)->subsets;
    CHECK(study->settling.attempts.at[0].ending == STEP_REFUTED, "a fringe of 1 is too narrow");
    MUST(closed->elements->trimmer->check(context, closed));
    *subsets_addends(closed, 0, 1) = -1;
    CHECK(closed->elements->trimmer->check(context, closed) == STATUS_UNFIT, "a counter below 0");
}

static void strips_need_a_primitive_word_and_a_direction_of_sum_0(void) {
    Study *uneven = study_of("011/0");
    Study *fading = study_of("01/21/12");
    StripPlan plan = {.direction = {{-1, 2}}};
    CHECK(strip_plan_try(context, &uneven->word, &plan) == STATUS_UNFIT, "its sum is 1");
    CHECK_HAS(context->message, "cannot differ by it");
    plan = (StripPlan){.direction = {{1, 0, -1}}};
    CHECK(strip_plan_try(context, &fading->word, &plan) == STATUS_LIMIT, "0 comes only once");
    CHECK_HAS(context->message, "primitive");
    CHECK_HAS(result_of(uneven, "info"), "not settled");
    CHECK_HAS(result_of(fading, "info"), "not settled");
    CHECK_TEXT(result_of(uneven, "rho 4"), "4 3\n");
    CHECK_TEXT(result_of(fading, "rho 1"), "1 3\n");
}

static void what_neither_search_settles_keeps_its_single_values(void) {
    static const char *const LINES[] = {"info",    "recurrences",     "prove a(4n)=a(n)",
                                        "value 5", "table automaton", "export --format dot"};
    Study *study = study_of(choice_text((WordChoice){"0001/1112/2220", "100", ""}));
    for (size_t i = 0; i < COUNT_OF(LINES); i++) {
        const char *result = result_of(study, LINES[i]);
        CHECK(starts_with(result, "LIMIT") && strstr(result, "not settled"), result);
        CHECK_LACKS(result, "regular");
    }
    CHECK_HAS(result_of(study, "rho 10^18"), " 7936234239299\n");
    CHECK_HAS(result_of(study_of("baum-sweet"), "info"), "not settled");
    CHECK_HAS(result_of(study_by("period-doubling", METHOD_TRIPLES), "info"), "LIMIT");
}

static void a_value_has_its_least_numbers(void) {
    static const char *const WORDS[] = {"paperfolding", "rudin-shapiro", "cantor", "012/02/1"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = settled(WORDS[i]);
        size_t least[10] = {0};
        for (size_t n = 400; n > 0; n--)
            least[MIN(value_by_definition(study, n), 9U)] = n;
        for (size_t value = 1; value < 9; value++)
            if (least[value] > 0 || value < 3)
                CHECK_HAS(result_of(study, fmt("value %zu --format json", value)),
                          least[value] ? fmt("\"first\":\"%zu\"", least[value]) : "\"first\":null");
    }
    CHECK_HAS(result_of(study_of("paperfolding"), "value 8"), "infinitely many n: 43, ");
    CHECK_HAS(result_of(study_of("paperfolding"), "value 64 --format json"),
              "\"first\":\"3074457345618258603\"");
    CHECK_HAS(single_spaced(result_of(study_of("cantor"), "value 1048577")),
              "finitely many n, but more than 10000: 3486784401, ");
}

static void growth_that_is_not_seen_leaves_an_ordinary_automaton(void) {
    static const char *const LINES[] = {
        "walk 100",         "table automaton", "table values", "value 3",
        "family (10)^j",    "why q0 q1",       "show q1",      "export",
        "factors 20",       "count 1..10^30",  "balance",      "export --format jflap",
        "export --value 3", "plot rho 1..40"};
    static const char *const VIEWS_SEEN[] = {"search", "walk", "reduce", "values", "tables"};
    const char *words[] = {measured("012/02/1", "additive"), "01/11"};
    for (size_t w = 0; w < COUNT_OF(words); w++) {
        Study *study = study_of(words[w]);
        Explorer *explorer = explorer_on(words[w]);
        CHECK_HAS(result_of(study, "info --format json"), w ? "\"values\":[2]" : "\"values\":[3]");
        CHECK_HAS(result_of(study, "info --format json"), "\"counters\":0,\"growth\":null");
        for (size_t i = 0; i < COUNT_OF(LINES); i++) {
            const char *result = result_of(study, replaced(LINES[i], " 3", w ? " 2" : " 3"));
            CHECK(!starts_with(result, "LIMIT") && !starts_with(result, "INVALID"), result);
        }
        for (size_t i = 0; i < COUNT_OF(VIEWS_SEEN); i++) {
            command(explorer, fmt("view %s", VIEWS_SEEN[i]));
            press(explorer, "Space Space G Left m v");
            CHECK(!explorer->workspace.trouble[0] || i == 4, explorer->workspace.trouble);
        }
    }
    CHECK_HAS(result_of(study_of(words[0]), "table sets"), "grow for ever");
    CHECK_HAS(result_of(study_of("01/11"), "balance --format json"),
              "\"bounded\":true,\"balance\":1");
    CHECK_HAS(result_of(study_of("paperfolding"), "balance --format json"), "\"bounded\":false");
}

static void the_updates_are_in_every_form_that_can_hold_them(void) {
    Study *study = study_of("period-doubling");
    CHECK_TEXT(
        result_of(study, "table automaton --format csv"),
        "q,delta0,delta1,update0,update1,tau\n0,0,1,x,x+1,1+x\n1,0,2,x,x+1,1+x\n2,1,2,x,x,1+x\n");
    CHECK_HAS(result_of(study, "export --format dot"), "q1 -> q2 [label=\"1 (+1)\"]");
    CHECK_HAS(result_of(study, "export --format svg"), "1 (+1)");
    CHECK_HAS(result_of(study, "export --format tikz"), "1 (+1)");
    CHECK_HAS(result_of(study, "walk 11 --format json"), "\"states\":[0,1,0,1,2],\"rho\":4");
    CHECK_HAS(result_of(study, "export"), "INVALID: ρ is unbounded");
    CHECK_HAS(result_of(study, "export --format jflap"), "INVALID: ρ is unbounded");
    CHECK_HAS(result_of(study, "export --value 3"), "msd_2");
    CHECK_HAS(result_of(study_of("rudin-shapiro"), "export --format dot"), "1 (y+1, 2x+2)");
}

static void the_search_is_shown_with_its_checks(void) {
    Explorer *explorer = explorer_on("paperfolding");
    command(explorer, "round 2");
    CHECK_HAS(words_of(explorer), "round 2");
    press(explorer, "G");
    CHECK_HAS(words_of(explorer), "The check has passed, and 86 states merge into 8");
    CHECK_HAS(words_of(explorer), "1(+2)→q2");
    press(explorer, "v");
    CHECK_HAS(words_of(explorer), "No cycle gains more per digit");
    press(explorer, "Left");
    CHECK_HAS(words_of(explorer),
              "K = 1 393 states the check fails K = 2 86 states the check passes");
    command(explorer, "until S3");
    CHECK_HAS(words_of(explorer), "Try 3, round 2");
    CHECK_HAS(words_of(explorer), "a new state, S3.");
    command(explorer, "word period-doubling --measure 2-abelian");
    press(explorer, "v");
    CHECK_HAS(words_of(explorer), "lacks the period 1");
    press(explorer, "v");
    CHECK_HAS(words_of(explorer), "periods taken out");
    CHECK_HAS(words_of(explorer), "The new strip: 12 rows");
}

static void a_walk_shows_its_counter_and_asks_about_it(void) {
    Explorer *explorer = explorer_on("period-doubling");
    command(explorer, "walk 11");
    press(explorer, "G");
    CHECK_HAS(words_of(explorer), "q0 ───→ q1 ───→ q0 ───→ q1 ───→ q2");
    CHECK_HAS(words_of(explorer), "ρ so far 1 2 2 3 4");
    press(explorer, "Left");
    command(explorer, "predict");
    CHECK_LACKS(words_of(explorer), "2 2 3 4");
    answer(explorer, "4");
    CHECK_HAS(words_of(explorer), "Right");
}

static void a_lesson_has_counters_only_if_it_asks(void) {
    static const char LESSON[] =
        "abelia-lesson 2\n@title T\n--- A\n:word period-doubling%s\n:walk 11\nText.\n";
    CHECK_HAS(words_of(explorer_with_lesson(fmt(LESSON, ""))), "with one set");
    CHECK_HAS(words_of(explorer_with_lesson(fmt(LESSON, " --method counters"))), "Its automaton");
}

const Test COUNTER_TESTS[] = {TEST(the_words_of_the_papers_settle),
                              TEST(longer_blocks_agree_with_the_triples),
                              TEST(drawn_words_settle_by_extremes_as_their_single_values_say),
                              TEST(drawn_words_settle_by_strips_as_their_triples_say),
                              TEST(the_terms_of_the_oeis_come_out),
                              TEST(the_check_of_extremes_refuses_an_automaton_that_is_wrong),
                              TEST(the_checks_of_strips_refuse_a_middle_and_a_debt),
                              TEST(strips_need_a_primitive_word_and_a_direction_of_sum_0),
                              TEST(what_neither_search_settles_keeps_its_single_values),
                              TEST(a_value_has_its_least_numbers),
                              TEST(growth_that_is_not_seen_leaves_an_ordinary_automaton),
                              TEST(the_updates_are_in_every_form_that_can_hold_them),
                              TEST(the_search_is_shown_with_its_checks),
                              TEST(a_walk_shows_its_counter_and_asks_about_it),
                              TEST(a_lesson_has_counters_only_if_it_asks),
                              {0}};
