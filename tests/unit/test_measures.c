/* Codings and other measures in the engine, against their definitions. */
#include <string.h>

#include "engine/search/balance.h"
#include "engine/search/occurrences.h"
#include "engine/search/primes.h"
#include "src/explain/measures/measures.h"
#include "src/explain/word_names.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "src/study/sweep.h"
#include "tests/unit/support.h"

static const char *chosen(const char *word, const char *coding, const char *measure) {
    return choice_text((WordChoice){word, coding, measure});
}

static int compare_strings(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

/* The sum; or the sorted list of all its parts of at most k letters, which is not how the engine
 * tells classes apart. */
static const char *signature(const Word *word, Factor factor) {
    const size_t k = word_counts_blocks(word) ? word->measure.k : 1;
    char *seen = scratch_allocate(factor.count + 1, 1);
    const char **parts = scratch_allocate(factor.count * k + 1, sizeof *parts);
    size_t count = 0;
    long sum = 0;
    Text text = text_new();
    for (size_t i = 0; i < factor.count; i++) {
        seen[i] = (char)('a' + word_seen(word, factor.at[i]));
        sum += strtol(word_seen_name(word, word_seen(word, factor.at[i])), NULL, 10);
    }
    if (word->measure.kind == ADDITIVE_MEASURE.kind)
        return fmt("%ld", sum);
    for (size_t length = 1; length <= k; length++)
        for (size_t i = 0; i + length <= factor.count; i++)
            parts[count++] = substring(seen + i, length);
    qsort(parts, count, sizeof *parts, compare_strings);
    for (size_t i = 0; i < count; i++)
        text_join(&text, " ", parts[i]);
    return text.at;
}

static size_t by_definition(const Word *word, size_t n) {
    const ScratchMark mark = scratch_mark();
    Interner *factors = scratch_interner(context);
    Interner *classes = scratch_interner(context);
    if (n > 0)
        MUST(word_factors(context, word, n, factors));
    for (Id id = 0, class = 0; id < interner_count(factors); id++) {
        const char *key = signature(word, (Factor){interner_key(factors, id), n});
        MUST(interner_add(context, classes, key, strlen(key), &class));
    }
    const size_t count = MAX(interner_count(classes), 1);
    scratch_release(mark);
    return count;
}

static void release_occurrences(Context *own, void *found) { occurrences_free(own, found); }

/* Returns whether there is an automaton. */
static bool check_every_way(const char *text, size_t longest) {
    Study *study = study_of(text);
    Study *lazy = study_by(text, METHOD_TRIPLES);
    MUST(study_advance(study, UNLIMITED, 3000000));
    for (size_t n = 0; n <= longest; n++) {
        const ScratchMark mark = scratch_mark();
        const char *wanted =
            fmt("%s at %zu: %zu", word_title(&study->word), n, by_definition(&study->word, n));
        const Numeral digits = digits_of(study, scratch_natural(n));
        Occurrences *found = scratch_object(context, sizeof *found, release_occurrences);
        Id values[4] = {0};
        MUST(evaluator_value(context, &lazy->evaluator, digits, &values[0]));
        values[1] = n > 0 ? value_by_definition(study, n) : 1;
        values[2] = study_search(study)
                        ? value_by(study, automaton_of(study, STAGE_MINIMAL), scratch_natural(n))
                        : values[0];
        if (n % 5 == 3)
            MUST(occurrences_by_digits(context, &study->word, digits, found));
        values[3] = n % 5 == 3 ? (Id)found->count : values[0];
        for (size_t way = 0; way < COUNT_OF(values); way++)
            CHECK_TEXT(fmt("%s at %zu: %u", word_title(&study->word), n, values[way]), wanted);
        scratch_release(mark);
    }
    return study_search(study) != NULL;
}

static void random_words_codings_and_measures_agree_with_the_definition(void) {
    static const char *const MEASURES[] = {"abelian", "additive", "2-abelian", "3-abelian",
                                           "5-abelian"};
    size_t closed = 0;
    for (size_t i = 0; i < 60; i++) {
        const ScratchMark mark = scratch_mark();
        const size_t letters = 2 + random_below(2);
        const char *word = random_word(letters, 3);
        Text coding = text_new();
        for (size_t letter = 0; i % 3 > 0 && letter < letters; letter++)
            text_join(&coding, ",", fmt("%d", 2 * (int)random_below(3) - 1));
        closed += check_every_way(chosen(word, coding.at, MEASURES[i % COUNT_OF(MEASURES)]), 14);
        scratch_release(mark);
    }
    CHECK(closed > 10 && closed < 60, fmt("%zu have closed", closed));
}

static void so_do_periodic_words_and_lengths_below_k(void) {
    static const char *const CASES[][3] = {
        {"010/101", "", "4-abelian"},     {"01/01", "", "3-abelian"},
        {"0->00", "7,", "2-abelian"},     {"tribonacci", "000", "3-abelian"},
        {"tribonacci", "", "12-abelian"}, {"1/10", "", "6-abelian"},
        {"012/02/1", "", "additive"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        check_every_way(chosen(CASES[i][0], CASES[i][1], CASES[i][2]), 20);
}

/* The sizes for k = 1 to 8 are those of Couvreur et al., arXiv 2504.13584, less their sink. */
static void known_sizes_and_values_come_out(void) {
    static const struct {
        const char *word, *coding, *measure, *first, *far;
        size_t states;
        const char *values;
    } ROWS[] = {
        {"tribonacci", "", "2-abelian", "3 5 7 8 10 10 10 9", "14", 167, "3, 5, 7 to 19 and 21"},
        {"tribonacci", "", "3-abelian", NULL, "24", 262, " 35"},
        {"tribonacci", "", "additive", "3 3 3 3 4 4 3 3", "3", 76, "3 to 5"},
        {"tribonacci", "001", "", "2 2 2 2 3 3 2 2", NULL, 75, "2 and 3"},
        {"narayana", "", "2-abelian", NULL, NULL, 276, " 22"},
        {"fibonacci", "", "10-abelian", NULL, NULL, 21, "2 to 20"},
        {"thue-morse", "", "2-abelian", "2 4 6 8 6 8 10 8", "52", 0, NULL},
        {"paperfolding", "", "", "2 3 4 3 4 5 4 3", "31", 0, NULL}};
    static const size_t WITH_SINK[] = {78, 168, 263, 392, 471, 635, 727, 801};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        Study *study = study_of(chosen(ROWS[i].word, ROWS[i].coding, ROWS[i].measure));
        Text first = text_new();
        for (int n = 1; ROWS[i].first && n <= 8; n++)
            text_join(&first, " ",
                      trimmed(replaced(strchr(result_of(study, fmt("rho %d", n)), ' '), "\n", "")));
        CHECK_TEXT(first.at, ROWS[i].first ? ROWS[i].first : "");
        if (ROWS[i].far)
            CHECK_TEXT(result_of(study, "rho 10^18"), fmt("1000000000000000000 %s\n", ROWS[i].far));
        if (ROWS[i].values) {
            CHECK_HAS(result_of(study, "info"), fmt("%s\nbalance", ROWS[i].values));
            CHECK_COUNT(automaton_size(automaton_of(study, STAGE_MINIMAL)), ROWS[i].states);
        }
    }
    for (size_t k = 1; k <= COUNT_OF(WITH_SINK); k++) {
        Study *study = study_by(chosen("tribonacci", "", fmt("%zu-abelian", k)), METHOD_TRIPLES);
        CHECK_COUNT(automaton_size(automaton_of(study, STAGE_MINIMAL)) + 1, WITH_SINK[k - 1]);
        CHECK_COUNT(balance_find(study_subsets(study)).bound, 2);
        CHECK(study->certain, "it is certain to close");
    }
    CHECK(!study_of(chosen("thue-morse", "", "2-abelian"))->certain,
          "its blocks have the eigenvalue 1");
}

static void release_search(Context *own, void *search) { search_free(own, search); }

static void pairs_and_primes_count_classes_too(void) {
    static const char *const CASES[][2] = {{"001", ""}, {"0,1,3", "additive"}, {"", "3-abelian"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *text = chosen("tribonacci", CASES[i][0], CASES[i][1]);
        Study *study = study_of(text);
        Study *other = i < 2 ? study_by(text, METHOD_PAIRS) : study;
        Search *signatures = scratch_object(context, sizeof *signatures, release_search);
        Elements *elements = NULL;
        MUST(method_elements(context, &study->word, METHOD_TRIPLES, 4, &elements));
        MUST(primes_new(context, elements, &elements));
        MUST(primes_find(context, elements));
        *signatures = search_make(elements);
        while (signatures->ending == STEP_NONE)
            MUST(search_step(context, signatures));
        for (size_t n = 0; n < 500; n++) {
            const Id value =
                value_by(study, automaton_of(study, STAGE_MINIMAL), scratch_natural(n));
            CHECK_COUNT(value_by(other, automaton_of(other, STAGE_FULL), scratch_natural(n)),
                        value);
            CHECK_COUNT(value_by(study, &signatures->subsets.automaton, scratch_natural(n)), value);
        }
    }
}

static const char *title_or_fault(const char *text, Method method) {
    Study *study = NULL;
    if (parse_study(context, text, method, false, &study) != STATUS_OK)
        return context->message;
    const char *title = word_title(&study->word);
    study_free(study);
    return title;
}

static void codings_and_measures_are_read_or_refused_with_their_cause(void) {
    static const char *const CASES[][4] = {
        {"01/21/03/23", "1100", "1-abelian", "paperfolding"},
        {"ab/ac/ad/a", "d → 0, a->1;b->0, c->1", "", "4-bonacci coded 1,0,1,0"},
        {"rudin-shapiro", "1,-1", "Additive", "coded 1,1,-1,-1, additive"},
        {"tribonacci", "012", "2 abelian", "Tribonacci, 2-abelian"},
        {"tribonacci", "01", "", "gives 2 names, but the word has 3 letters"},
        {"tribonacci", "0->1,1->1", "", "no rule for '2'"},
        {"tribonacci", "0->1,0->1", "", "two rules for '0'"},
        {"tribonacci", "0->,1->1,2->1", "", "erases '0'"},
        {"fibonacci", "0->012,1->021", "", "'012' in the coding could be a word"},
        {"fibonacci", "0 => ab, 1 => b", "", "'ab' in the coding could be a word"},
        {"fibonacci", "0->[1][2],1->0", "", "could be a word"},
        {"fibonacci", "0->-12,1->0", "", "could be a word"},
        {"fibonacci", "012/021", "", "could be a word"},
        {"fibonacci", "0=1,1=1", "", "'0=1' is no name"},
        {"fibonacci", "{0:1,1:1}", "", "is no name"},
        {"fibonacci", "0->ε,1->1", "", "erases '0'"},
        {"fibonacci", "0=>1,1=>1", "", "Fibonacci coded 1,1"},
        {"tribonacci", "[0]->[12],1->-1,2->[-15]", "additive", "coded 12,-1,-15, additive"},
        {"tribonacci", "10,[12],15", "", "coded 10,12,15"},
        {"tribonacci", "5->1", "", "'5', which is no letter"},
        {"ab/a", "", "additive", "'a' is no integer"},
        {"fibonacci", "0,9999999", "additive", "exceeds the limit"},
        {"fibonacci", "", "41-abelian", "k exceeds the limit of 40"},
        {"32-bonacci", "", "30-abelian", "exceeds the limit of 256"},
        {"fibonacci", "", "0-abelian", "unknown measure"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(title_or_fault(chosen(CASES[i][0], CASES[i][1], CASES[i][2]), METHOD_AUTO),
                  CASES[i][3]);
    CHECK_HAS(title_or_fault(chosen("fibonacci", "", "2-abelian"), METHOD_PAIRS),
              "a block may lie across it");
}

static Id value_at(Study *study, size_t n) {
    Id value = 0;
    MUST(complexity_of(study, scratch_natural(n), &value));
    return value;
}

/* An m-bonacci word has (m − 1)n + 1 factors of length n. */
static void the_factor_measure_gives_the_known_lines_up_to_its_limit(void) {
    static const size_t LENGTHS[] = {0, 1, 2, 3, 40, 41, 1000, 1001, 7, 30000, 100000};
    for (size_t m = 2; m <= 3; m++) {
        Study *study = study_of(chosen(fmt("%zu-bonacci", m), "", "factor"));
        for (size_t i = 0; i < COUNT_OF(LENGTHS); i++)
            CHECK_COUNT(value_at(study, LENGTHS[i]), (m - 1) * LENGTHS[i] + 1);
        CHECK_HAS(result_of(study, "rho 100001"), "counted only for n up to 100000");
        CHECK_HAS(result_of(study, "rho 10^30"), "LIMIT");
        CHECK_HAS(result_of(study, "factors 0"), "ρ(0) = 1");
        CHECK_HAS(result_of(study, "factors 1001"), "listed only for n up to 1000;");
        CHECK(study_close(study) == STATUS_LIMIT, "it has no automaton");
    }
}

/* The closure shares nothing with the seams, the suffix automaton or the packed classes. */
static size_t factors_as_seen(const Word *word, size_t n) {
    Interner *factors = scratch_interner(context);
    Interner *seen = scratch_interner(context);
    MUST(word_factors(context, word, n, factors));
    for (Id id = 0, number = 0; id < interner_count(factors); id++) {
        const char *text = alphabet_text(word_seen_alphabet(word), factor_interned(factors, id));
        MUST(interner_add(context, seen, text, strlen(text), &number));
    }
    return interner_count(seen);
}

static void the_factor_measure_counts_and_lists_what_is_seen_of_random_words(void) {
    static const char *const OTHERS[] = {"010/111", "001/1",      "01/1",
                                         "0010/1",  "baum-sweet", "0->012,1->112002,2->"};
    for (size_t trial = 0; trial < rounds(60); trial++) {
        const ScratchMark mark = scratch_mark();
        const size_t letters = 2 + random_below(3);
        Text coding = text_new();
        for (size_t i = 0; trial % 2 && i < letters; i++)
            text_add(&coding, "%zu", random_below(2));
        Study *study = study_of(trial < COUNT_OF(OTHERS)
                                    ? chosen(OTHERS[trial], "", "factor")
                                    : chosen(random_word(letters, 4), coding.at, "factor"));
        FactorList list;
        for (size_t n = 1; n <= 40; n += 1 + random_below(4))
            CHECK_COUNT(value_at(study, n), factors_as_seen(&study->word, n));
        const size_t n = 1 + random_below(20);
        MUST(list_vectors(study, scratch_natural(n), &list));
        CHECK_COUNT(list.row_count, factors_as_seen(&study->word, n));
        scratch_release(mark);
    }
}

const Test MEASURE_TESTS[] = {
    TEST(random_words_codings_and_measures_agree_with_the_definition),
    TEST(so_do_periodic_words_and_lengths_below_k),
    TEST(known_sizes_and_values_come_out),
    TEST(pairs_and_primes_count_classes_too),
    TEST(the_factor_measure_gives_the_known_lines_up_to_its_limit),
    TEST(the_factor_measure_counts_and_lists_what_is_seen_of_random_words),
    TEST(codings_and_measures_are_read_or_refused_with_their_cause),
    {0}};
