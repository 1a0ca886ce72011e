/* Every printed row of the paper's tables, under the paper's own numbers. */
#include "tests/unit/paper_figures.h"
#include "tests/unit/support.h"

static void check_rows(Study *study, const char *table, const char *const *rows, size_t count) {
    const char *csv = result_of(study, fmt("table %s --format csv", table));
    for (size_t i = 0; i < count; i++)
        CHECK_HAS(csv, fmt("\n%s\n", rows[i]));
}

static void the_search_closes_on_56_pairs_and_277_sets(void) {
    CHECK_TEXT(
        result_of(study_of("tribonacci"), "info --format json"),
        "{\"word\":\"0->01,1->02,2->0\",\"method\":\"pairs\",\"elements\":56,\"sets\":277,"
        "\"rounds\":22,"
        "\"states\":{\"full\":278,\"reduced\":68,\"minimal\":68},\"values\":[3,4,5,6,7],"
        "\"balance\":2,\"balance_per_letter\":[2,2,2],\"measure\":\"abelian\",\"coding\":null,"
        "\"counters\":0,\"growth\":null}\n");
}

static void the_tables_are_the_papers_however_the_letters_are_called(void) {
    static const char *const ROUNDS[] = {"0,1,3",     "1,3,7",     "2,7,12",    "3,12,17",
                                         "4,21,24",   "5,32,30",   "14,200,55", "15,221,56",
                                         "16,245,56", "17,260,56", "18,271,56", "19,273,56",
                                         "20,275,56", "21,277,56", "22,277,56"};
    static const char *const VECTORS[] = {"0,0;0;0",  "1,-1;1;0",  "2,-1;0;1",
                                          "3,0;-1;1", "4,1;-1;0",  "5,1;0;-1",
                                          "6,0;1;-1", "7,-1;2;-1", "8,-1;-1;2"};
    static const char *const DIGITS[] = {"1,1",     "2,10",    "3,11",     "4,100",    "5,101",
                                         "6,110",   "7,1000",  "8,1001",   "9,1010",   "10,1011",
                                         "11,1100", "12,1101", "13,10000", "14,10001", "15,10010"};
    Study *studies[] = {study_of("tribonacci"), study_of("a->b, b->bc, c->ba")};
    check_rows(studies[0], "pairs", PAPER_PAIRS, COUNT_OF(PAPER_PAIRS));
    check_rows(studies[0], "vectors", VECTORS, COUNT_OF(VECTORS));
    for (size_t i = 0; i < COUNT_OF(studies); i++) {
        check_rows(studies[i], "sets", PAPER_SETS, COUNT_OF(PAPER_SETS));
        check_rows(studies[i], "rounds", ROUNDS, COUNT_OF(ROUNDS));
        check_rows(studies[i], "digits", DIGITS, COUNT_OF(DIGITS));
        check_rows(studies[i], "automaton --automaton reduced", PAPER_REDUCED,
                   COUNT_OF(PAPER_REDUCED));
    }
    CHECK_HAS(result_of(studies[1], "table pairs --format csv"),
              "\n7,bcba,abcb,1;6;11,1;4;8,0;2;3\n");
}

static void tau_and_delta_are_the_papers(void) {
    const Automaton *full = automaton_of(study_of("tribonacci"), STAGE_FULL);
    for (Id q = 1; q <= COUNT_OF(PAPER_TAU); q++)
        CHECK_COUNT(full->output.at[q], PAPER_TAU[q - 1]);
    for (Id q = 1; q <= COUNT_OF(PAPER_DELTA); q++)
        for (size_t digit = 0; digit < 2; digit++)
            CHECK_COUNT(automaton_next(full, q, digit), PAPER_DELTA[q - 1][digit]);
}

static void the_year_2013_walks_as_in_the_paper(void) {
    Study *study = study_of("tribonacci");
    CHECK_TEXT(result_of(study, "walk 2013 --format json"),
               "{\"n\":\"2013\",\"digits\":[1,0,0,1,0,0,0,1,0,1,0,1,1],\"states\":[0,1,2,4,10,15,"
               "24,7,7,5,11,16,19,32],\"rho\":4}\n");
    CHECK_HAS(result_of(study, "walk 2013 --automaton reduced"), "0 1 2 4 9 13 4 3 3 5 6 8 6 10\n");
    CHECK_HAS(result_of(study, "walk --digits 111"), "0 1 3 7\n");
}

static void dec_and_vect_are_those_of_the_examples(void) {
    const char *text = result_of(study_of("tribonacci"), "split 0102 1020");
    CHECK_HAS(text, "Dec = {01/10, 02/20}");
    CHECK_HAS(text, "Vect = {(-1,1,0), (0,0,0), (-1,0,1)}");
}

static void the_reduction_takes_the_known_passes(void) {
    static const size_t SIZES[] = {278, 168, 113, 90, 75, 71, 70, 69, 68};
    Study *study = study_of("tribonacci");
    automaton_of(study, STAGE_REDUCED);
    REQUIRE(study->reduction.passes.count + 1 == COUNT_OF(SIZES));
    for (size_t pass = 0; pass < COUNT_OF(SIZES); pass++)
        CHECK_COUNT(automaton_size(reduction_stage(&study->reduction, pass)), SIZES[pass]);
}

static void the_acceptors_have_the_papers_sizes(void) {
    static const char *const THREE[] = {"3,5,1,", "4,66,3,", "5,66,30,", "6,66,342,", "7,66,3914,"};
    static const char *const FOUR[] = {"4,6,1,",   "6,6,3,true",    "7,66,",    "8,4649,",
                                       "9,4683,",  "10,4735,",      "11,5004,", "12,5256,345,",
                                       "13,5299,", "14,5322,3381,", "15,5324,", "16,5032,"};
    const char *three = result_of(study_of("tribonacci"), "table values --format csv");
    const char *four = result_of(study_of("4-bonacci"), "table values --format csv");
    for (size_t i = 0; i < COUNT_OF(THREE); i++)
        CHECK_HAS(three, fmt("\n%s", THREE[i]));
    for (size_t i = 0; i < COUNT_OF(FOUR); i++)
        CHECK_HAS(four, fmt("\n%s", FOUR[i]));
    CHECK_COUNT(line_count(four), COUNT_OF(FOUR) + 1);
}

static void the_acceptor_of_3_is_the_papers_figure(void) {
    CHECK_TEXT(result_of(study_of("tribonacci"), "export --value 3"),
               "msd_trib\n\n0 0\n0 -> 0\n1 -> 1\n\n1 1\n0 -> 2\n1 -> 3\n\n2 1\n0 -> 4\n1 -> 3\n\n3 "
               "0\n0 -> 3\n1 -> 3\n\n4 1\n0 -> 3\n1 -> 1\n");
}

/* Three of the families hold earlier than the paper says. */
static void the_four_letter_word_has_the_papers_results(void) {
    static const struct {
        const char *pattern;
        int from, value;
    } FAMILIES[] = {{"(1000)^j0", 1, 7},   {"(100)^j", 3, 8},    {"(10)^j", 11, 9},
                    {"10^j11", 15, 10},    {"(10)^j0", 11, 11},  {"10^j1", 16, 12},
                    {"10^j", 19, 13},      {"(10000)^j", 6, 14}, {"(10000)^j0", 5, 15},
                    {"(10000)^j00", 6, 16}};
    Study *study = study_of("tetranacci");
    const char *info = result_of(study, "info --format json");
    CHECK_HAS(info, "\"elements\":641,\"sets\":66880,");
    CHECK_HAS(info, "{\"full\":66881,\"reduced\":5665,\"minimal\":5648},\"values\":[4,6,7,8,9,10,"
                    "11,12,13,14,15,16],\"balance\":3,\"balance_per_letter\":[2,3,3,3],");
    CHECK_TEXT(result_of(study, "value 6 --format json"),
               "{\"value\":6,\"states\":6,\"first\":\"3\",\"finite\":true,\"members\":[\"3\",\"6\","
               "\"12\"],\"family\":null}\n");
    CHECK_TEXT(result_of(study, "value 5 --format json"),
               "{\"value\":5,\"states\":null,\"first\":null,\"finite\":true,\"members\":[],"
               "\"family\":null}\n");
    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++)
        CHECK_HAS(result_of(study, fmt("family %s --format json", FAMILIES[i].pattern)),
                  fmt("\"from\":%d,\"values\":[%d],", FAMILIES[i].from, FAMILIES[i].value));
}

static void the_conjecture_holds_for_three_and_four_letters_only(void) {
    CHECK_HAS(result_of(study_of("tribonacci"), "value 3"), "The conjecture holds");
    CHECK_HAS(result_of(study_of("4-bonacci"), "value 4"), "The conjecture holds");
    CHECK_HAS(replaced(result_of(study_of("fibonacci"), "value 2"), "\n", " "),
              "fails first at n = 3:");
}

const Test PAPER_TESTS[] = {TEST(the_search_closes_on_56_pairs_and_277_sets),
                            TEST(the_tables_are_the_papers_however_the_letters_are_called),
                            TEST(tau_and_delta_are_the_papers),
                            TEST(the_year_2013_walks_as_in_the_paper),
                            TEST(dec_and_vect_are_those_of_the_examples),
                            TEST(the_reduction_takes_the_known_passes),
                            TEST(the_acceptors_have_the_papers_sizes),
                            TEST(the_acceptor_of_3_is_the_papers_figure),
                            TEST(the_four_letter_word_has_the_papers_results),
                            TEST(the_conjecture_holds_for_three_and_four_letters_only),
                            {0}};
