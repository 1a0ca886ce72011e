/* Pairs, triples, signatures and the single walk, against known figures and against each other. */
#include <string.h>

#include "engine/automata/difference.h"
#include "engine/automata/minimise.h"
#include "engine/search/pairs.h"
#include "engine/search/primes.h"
#include "engine/search/triples.h"
#include "src/explain/digit_cursor.h"
#include "src/study/closing.h"
#include "src/study/sweep.h"
#include "tests/unit/driver.h"

static void simple_parry_words_close_by_pairs(void) {
    static const char *const ROWS[][4] = {
        {"001/0", "9,", "8,", "3},\"values\":[2],"},
        {"001/00", "45,", "54,", "8},\"values\":[2,3],"},
        {"01/2/0", "144,", "690,", "96},\"values\":[3,4,5,6,7,8],"},
        {"parry(2,1,1)", "107,", "463,", "63},\"values\":[3,4,5,6,7],"},
        {"fibonacci", "5,", "5,\"reduced\":3,", "2},\"values\":[2],"}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        const char *info = result_of(study_of(ROWS[i][0]), "info --format json");
        CHECK_HAS(info, fmt("\"method\":\"pairs\",\"elements\":%s", ROWS[i][1]));
        CHECK_HAS(info, fmt("\"full\":%s", ROWS[i][2]));
        CHECK_HAS(info, fmt("\"minimal\":%s", ROWS[i][3]));
    }
}

static void primitive_words_close_by_triples(void) {
    static const struct {
        const char *word, *values;
        int states, balance;
    } ROWS[] = {{"01/02/0", "3,4,5,6,7", 77, 2},
                {"01/2/0", "3,4,5,6,7,8", 96, 3},
                {"01/10", "2,3", 3, 2},
                {"001/01", "2", 3, 1},
                {"000001/01", "2,3,4,5", 17, 4},
                {"001/2/01", "3,4,5,6,7", 116, 3},
                {"0001011/001011", "2,3,4", 10, 3}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++)
        CHECK_HAS(result_of(study_by(ROWS[i].word, METHOD_TRIPLES), "info --format json"),
                  fmt("\"minimal\":%d},\"values\":[%s],\"balance\":%d,", ROWS[i].states,
                      ROWS[i].values, ROWS[i].balance));
    Study *study = study_by("tribonacci", METHOD_TRIPLES);
    CHECK_HAS(result_of(study, "info"), "triples, with L = 3\nsearch   175 triples, 519 sets");
    CHECK_HAS(result_of(study, "table values --format csv"), "\n4,76,3,");
    CHECK_HAS(result_of(study_of("001/010"), "info"), "method   triples");
}

static void single_values_need_no_automaton(void) {
    static const char *const ROWS[][3] = {{"fibonacci", "10^18 10^100", "2 2"},
                                          {"tribonacci", "10^18 10^100", "4 4"},
                                          {"4-bonacci", "10^18 10^100", "13 11"},
                                          {"5-bonacci", "1000 10^18 10^100", "18 28 29"},
                                          {"6-bonacci", "1000 10^18 10^100", "17 86 67"},
                                          {"8-bonacci", "1000 10^18 10^100", "54 616 662"},
                                          {"01/00", "1000 10^18", "4 17"},
                                          {"012/02/1", "1000 10^18", "6 25"},
                                          {"0111/0", "1000 10^6", "23 252"}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        Study *study = study_of(ROWS[i][0]);
        Text values = text_new();
        for (const char *lines = result_of(study, fmt("rho %s", ROWS[i][1])); *lines;)
            text_join(&values, " ", strrchr(next_line(&lines), ' ') + 1);
        CHECK_TEXT(values.at, ROWS[i][2]);
        CHECK_COUNT(study->exploration.steps, 0);
    }
    CHECK_COUNT(value_by_definition(study_of("10-bonacci"), 77),
                strtoul(result_of(study_of("10-bonacci"), "rho 77") + 3, NULL, 10));
}

static void pairs_and_triples_give_the_same_function(void) {
    size_t compared = 0;
    for (size_t i = 0; i < 40; i++) {
        const ScratchMark mark = scratch_mark();
        const size_t first = 1 + random_below(3);
        const size_t middle = random_below(first + 1);
        const size_t last = 1 + random_below(first);
        const char *word = i % 2 ? fmt("parry(%zu,%zu)", first, last)
                                 : fmt("parry(%zu,%zu,%zu)", first, middle, last);
        Study *pairs = study_of(word);
        Study *triples = study_by(word, METHOD_TRIPLES);
        Difference *difference = scratch_difference(context);
        MUST(study_try(pairs));
        MUST(study_try(triples));
        if (study_search(pairs) && study_search(triples) &&
            elements_are_pairs(study_subsets(pairs)->elements)) {
            MUST(study_numbers(pairs));
            MUST(difference_from_numbers(context, &pairs->numbers,
                                         automaton_of(triples, STAGE_MINIMAL), NO_ID, difference));
            CHECK(!difference->found, word);
            compared++;
        }
        scratch_release(mark);
    }
    CHECK(compared >= 20, "too few words closed by both methods");
}

static bool same_ids(const Ids *left, const Ids *right) {
    return left->count == right->count &&
           memcmp(left->at, right->at, left->count * sizeof(Id)) == 0;
}

static bool same_keys(const Interner *left, const Interner *right) {
    return interner_count(left) == interner_count(right) &&
           left->bytes.count == right->bytes.count &&
           memcmp(left->bytes.at, right->bytes.at, left->bytes.count) == 0;
}

static void check_signatures(Study *study) {
    const Automaton *wanted = automaton_of(study, STAGE_MINIMAL);
    const Elements *searched = study_subsets(study)->elements;
    Elements *base = NULL;
    Elements *primes = NULL;
    Automaton *minimal = scratch_automaton(context);
    MUST(elements_are_pairs(searched)
             ? pairs_new(context, &study->word, &base)
             : triples_new(context, &study->word, triples_radius(searched), &base));
    base->any_string = searched->any_string;
    MUST(primes_new(context, base, &primes));
    MUST(primes_find(context, primes));
    CHECK(same_keys(&base->keys, &searched->keys) && same_keys(&base->vectors, &searched->vectors),
          fmt("the numbers of the elements of %s", recipe_text(&study->word.recipe)));
    Search search = search_make(primes);
    while (search.ending == STEP_NONE)
        MUST(search_step(context, &search));
    MUST(automaton_minimise(context, &search.subsets.automaton, minimal, NULL));
    CHECK(same_ids(&minimal->next, &wanted->next) && same_ids(&minimal->output, &wanted->output),
          recipe_text(&study->word.recipe));
    search_free(context, &search);
}

static void signatures_give_the_same_automaton_as_the_search(void) {
    static const char *const WORDS[] = {"fibonacci", "tribonacci",    "4-bonacci", "pell",
                                        "001/00",    "narayana",      "001/02/0",  "thue-morse",
                                        "001/2/01",  "0001011/001011"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        check_signatures(study_of(WORDS[i]));
        check_signatures(study_by(WORDS[i], METHOD_TRIPLES));
    }
}

static void check_views_by_signatures(Explorer *explorer) {
    static const char *const ROWS[][3] = {
        {"walk 9574", "G Down", "on the minimal automaton"},
        {"walk 9574", "G Enter", "of the minimal automaton"},
        {"plot lattice 9574", "Space Left", "ρ(9574) = 30"},
        {"table pairs", "G", "Row 11614 of 11614"},
        {"table pairs", "G Enter", "the search itself has not come so far"},
        {"table sets", "G Enter", "so far"},
        {"shift 30", "G", "ρ(30) ="},
        {"window 24", "G", "The automaton gives 8"},
        {"view reduce", "Space", "1456073 states"},
        {"view search", "r r", "Round 1"}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        command(explorer, ROWS[i][0]);
        press(explorer, ROWS[i][1]);
        CHECK_HAS(words_of(explorer), ROWS[i][2]);
    }
}

static void the_five_letter_automaton_is_built_and_agrees_with_the_single_walk(void) {
    Explorer *explorer = explorer_on("5-bonacci");
    Study *study = explorer->workspace.study;
    Study *lazy = study_of("5-bonacci");
    CHECK_HAS(result_of(study, "walk 9574 --format json"), "\"states\":null,\"rho\":30}");
    const char *info = result_of(study, "info --format json");
    CHECK_HAS(info, "\"sets\":null,\"rounds\":null,\"states\":{\"full\":null,\"reduced\":null,"
                    "\"minimal\":1456073}");
    CHECK_HAS(info, "\"balance\":3,\"balance_per_letter\":[2,3,3,3,3]");
    CHECK_TEXT(runs_text(ids_span(&study->values)), "5, 8 and 10 to 51");
    for (int i = 0; i < 30; i++) {
        Text decimal = text_new();
        Id value = 0;
        for (int digit = 0; digit < 100; digit++)
            text_put_natural(&decimal, random_below(10));
        MUST(complexity_of(lazy, number(decimal.at), &value));
        CHECK_COUNT(value_by(study, &study->minimal, number(decimal.at)), value);
    }
    CHECK_HAS(result_of(study, "value 8"), "n = 3, 6, 12, 24.");
    CHECK_HAS(result_of(study, "value 10"), "n = 5, 7, 10, 14, 20, 28.");
    CHECK_HAS(result_of(study, "value 5"), "The conjecture holds");
    CHECK_HAS(result_of(study, "value 30 --format json"), "\"first\":\"9574\"");
    CHECK_HAS(result_of(study, "family (10000)^j --format json"), "\"from\":1,\"values\":[5]");
    CHECK_HAS(result_of(study, "walk 24"), "of the minimal automaton");
    CHECK_HAS(result_of(study, "table vectors --format csv"),
              "i,vector\n0,0;0;0;0;0\n1,-1;1;0;0;0\n");
    CHECK_HAS(result_of(study, "table sets"), "LIMIT: the search of this word is too big");
    check_views_by_signatures(explorer);
}

static void a_search_that_cannot_close_is_not_run_but_can_be_watched(void) {
    Study *study = study_of("period-doubling");
    const char *message = result_of(study, "table values");
    CHECK_HAS(message, "LIMIT: no automaton exists");
    CHECK_HAS(message, "rho gives exact values");
    CHECK_COUNT(study->exploration.steps, 0);
    MUST(study_advance(study, 1000, UNLIMITED));
    CHECK_COUNT(study->exploration.steps, 1000);
}

/* Each moment, read back from the finished search, must be what one that stopped there had. */
static void any_earlier_moment_can_be_read_back(void) {
    static const char *const WORDS[] = {"tribonacci", "001/00", "001/2/01"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *finished = study_of(WORDS[i]);
        Study *live = study_of(WORDS[i]);
        MUST(study_close(finished));
        for (size_t step = 1, before = 0; step <= finished->exploration.steps; step++) {
            const Search *search = exploration_attempt(&finished->exploration, step, &before);
            const Moment moment = search_moment(search, step - before);
            MUST(study_advance(live, 1, UNLIMITED));
            const Search *now = exploration_latest(&live->exploration);
            CHECK(moment.states == subsets_count(&now->subsets) &&
                      moment.elements == elements_count(search_elements(now)),
                  fmt("%s, step %zu", WORDS[i], step));
            if (moment.kind == STEP_UNION)
                CHECK_COUNT(search_step_of_union(search, moment.state, moment.digit),
                            step - before);
        }
    }
}

/* The ranges cross from 16 to 17 decimal digits, and from values below 100 to values above. */
static void a_range_is_written_as_its_values_are_one_by_one(void) {
    static const char *const CASES[][2] = {
        {"tribonacci", "0"}, {"4-bonacci", "10^16-100"}, {"01^{63}/0", "60"}};
    enum { ROWS = 200 };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = study_of(CASES[i][0]);
        mpz_ptr n = number(CASES[i][1]);
        Text text = text_new();
        Text csv = text_new();
        Text json = text_new();
        for (size_t row = 0; row < ROWS; row++, mpz_add_ui(n, n, 1)) {
            Id value = 0;
            MUST(complexity_of(study, n, &value));
            text_add(&text, "%s %u\n", number_text(n), value);
            text_add(&csv, "%s,%u\n", number_text(n), value);
            text_join(&json, ",\n", fmt("{\"n\":\"%s\",\"rho\":%u}", number_text(n), value));
        }
        const char *line = fmt("rho %s..%s+%d", CASES[i][1], CASES[i][1], ROWS - 1);
        CHECK_TEXT(result_of(study, line), text.at);
        CHECK_TEXT(result_of(study, fmt("%s --format csv", line)), fmt("n,rho\n%s", csv.at));
        CHECK_TEXT(result_of(study, fmt("%s --format json", line)), fmt("[\n%s\n]\n", json.at));
    }
}

static void a_cursor_has_the_digits_that_each_number_has_by_itself(void) {
    static const char *const FIRSTS[] = {"0", "10^40-150"};
    for (size_t i = 0; i < 12; i++) {
        const ScratchMark mark = scratch_mark();
        const Study *study = study_of(random_word(2 + i % 3, 3 + 2 * i));
        mpz_srcptr first = number(FIRSTS[i % 2]);
        mpz_ptr n = scratch_number();
        DigitCursor *cursor = digit_cursor_new(context, &study->word, first);
        for (size_t move = 0; move < 400; move++) {
            const size_t offset = move < 300 ? move : random_below(5);
            mpz_add_ui(n, first, offset);
            MUST(digit_cursor_move(cursor, offset));
            CHECK_TEXT(cursor->decimal.at, number_text(n));
            CHECK_TEXT(cursor->digits.at, digits_text(digits_of(study, n)));
        }
        scratch_release(mark);
    }
}

const Test METHOD_TESTS[] = {
    TEST(a_range_is_written_as_its_values_are_one_by_one),
    TEST(a_cursor_has_the_digits_that_each_number_has_by_itself),
    TEST(simple_parry_words_close_by_pairs),
    TEST(primitive_words_close_by_triples),
    TEST(single_values_need_no_automaton),
    TEST(pairs_and_triples_give_the_same_function),
    TEST(signatures_give_the_same_automaton_as_the_search),
    TEST(the_five_letter_automaton_is_built_and_agrees_with_the_single_walk),
    TEST(a_search_that_cannot_close_is_not_run_but_can_be_watched),
    TEST(any_earlier_moment_can_be_read_back),
    {0}};
