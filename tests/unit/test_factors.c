/* First occurrences and the witnesses of the balance, against plain counting along the word. */
#include <string.h>

#include "engine/numeration/prefix.h"
#include "engine/search/factor_places.h"
#include "src/explain/steps/balance_working.h"
#include "src/study/factor_list.h"
#include "tests/unit/driver.h"

enum { TEXT_LENGTH = 60000 };

static const Letter *text_of(const Study *study, size_t length) {
    Letters *text = scratch_letters(context);
    MUST(word_beginning(context, &study->word, length, text));
    return text->at;
}

static void release_occurrences(Context *owner, void *found) { occurrences_free(owner, found); }

static Occurrences *new_occurrences(void) {
    return scratch_object(context, sizeof(Occurrences), release_occurrences);
}

/* "0:(0,0) 2:(1,-1)", for a window that slides over the text. */
static const char *by_sliding(const Study *study, const Letter *text, size_t n) {
    Interner *seen = scratch_interner(context);
    Text found = text_new();
    Parikh relative = {0};
    for (size_t at = 0; at + n < TEXT_LENGTH; at++) {
        const size_t known = interner_count(seen);
        Id id = 0;
        MUST(vector_intern(context, &study->word, seen, &relative, &id));
        if (id == known)
            text_join(&found, " ", fmt("%zu:%s", at, vector_text(&study->word, &relative)));
        relative.of[text[at]]--;
        relative.of[text[at + n]]++;
    }
    return found.at;
}

/* The same for those that lie within the text, or else for all. */
static const char *listed(const Study *study, const Occurrences *found, size_t n, bool all) {
    Text text = text_new();
    for (size_t i = 0; i < found->count; i++)
        if (all || mpz_cmp_ui(found->at[i].position, TEXT_LENGTH - n) < 0)
            text_join(&text, " ",
                      fmt("%s:%s", number_text(found->at[i].position),
                          vector_text(&study->word, &found->at[i].relative)));
    return text.at;
}

static void both_ways_agree_with_a_sliding_window_on_random_words(void) {
    for (int trial = 0; trial < 120; trial++) {
        const ScratchMark mark = scratch_mark();
        const Study *study = study_of(random_word(2 + random_below(3), 4));
        const size_t n = 1 + random_below(trial % 2 ? 12 : 150);
        Occurrences *by_digits = new_occurrences();
        Occurrences *by_windows = new_occurrences();
        MUST(occurrences_by_digits(context, &study->word, digits_of(study, scratch_natural(n)),
                                   by_digits));
        MUST(occurrences_by_windows(context, &study->word, n, by_windows));
        CHECK_TEXT(listed(study, by_digits, n, false),
                   by_sliding(study, text_of(study, TEXT_LENGTH), n));
        CHECK_TEXT(listed(study, by_windows, n, true), listed(study, by_digits, n, true));
        scratch_release(mark);
    }
}

static void words_with_uneven_blocks_or_rare_letters_are_served(void) {
    static const char *const WORDS[] = {"01^{63}/0", "01^{9}/0", "0^{40}1/2/3/0", "0111/0",
                                        "12-bonacci"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        FactorList list;
        MUST(list_vectors(study, number("1000"), &list));
        const Occurrences found = {.at = scratch_allocate(list.row_count, sizeof(Occurrence)),
                                   .count = list.row_count};
        for (size_t row = 0; row < list.row_count; row++)
            found.at[row] = *list.rows[row];
        CHECK_TEXT(listed(study, &found, 1000, false),
                   by_sliding(study, text_of(study, TEXT_LENGTH), 1000));
    }
}

/* The vector of the first `end` letters comes from the digits of `end` alone. */
static const BigParikh *vector_up_to(const Study *study, const mpz_t end) {
    BigParikh *vector = scratch_big_parikh();
    MUST(numeration_prefix(context, &study->word, digits_of(study, end), vector));
    return vector;
}

static void at_a_huge_n_each_position_has_its_vector(void) {
    static const char *const WORDS[] = {"tribonacci", "4-bonacci", "001/2/01", "01/00"};
    mpz_ptr end = scratch_number();
    mpz_ptr count = scratch_number();
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        FactorList list;
        MUST(list_vectors(study, number("10^100"), &list));
        for (size_t row = 0; row < list.row_count; row++) {
            mpz_srcptr start = list.rows[row]->position;
            mpz_add(end, start, list.n);
            mpz_sub(count, vector_up_to(study, end)->of[1], vector_up_to(study, start)->of[1]);
            CHECK_TEXT(number_text(count), number_text(factor_letter_count(&list, row, 1)));
            CHECK(row == 0 || mpz_cmp(list.rows[row - 1]->position, start) < 0, "in order");
        }
    }
}

static void check_all_factors(Study *study, size_t n) {
    const Letter *text = text_of(study, TEXT_LENGTH);
    Interner *seen = scratch_interner(context);
    Ids *first = scratch_ids(context);
    FactorList list;
    for (Id at = 0, id = 0; at + n <= TEXT_LENGTH; at++) {
        MUST(interner_add(context, seen, text + at, n, &id));
        MUST(ids_extend(context, first, (size_t)id + 1, at));
    }
    MUST(list_all_factors(study, scratch_natural(n), &list));
    size_t within = 0;
    size_t groups = 1;
    for (size_t row = 0; row < list.row_count; row++) {
        Factor factor;
        MUST(factor_head(&list, row, n, &factor));
        const Id id = interner_find(seen, factor.at, n);
        if (row > 0 && !parikh_equal(&list.rows[row - 1]->relative, &list.rows[row]->relative))
            groups++;
        if (mpz_cmp_ui(list.rows[row]->position, TEXT_LENGTH - n) > 0)
            continue;
        REQUIRE(id != NO_ID);
        CHECK_COUNT(mpz_get_ui(list.rows[row]->position), first->at[id]);
        CHECK_COUNT(mpz_get_ui(factor_letter_count(&list, row, word_seen(&study->word, 0))),
                    parikh_of(factor).of[0]);
        within++;
    }
    CHECK_COUNT(within, first->count);
    CHECK_COUNT(groups, value_by_definition(study, n));
}

static void all_factors_are_listed_once_and_grouped(void) {
    for (int trial = 0; trial < 30; trial++) {
        const ScratchMark mark = scratch_mark();
        check_all_factors(study_of(random_word(2 + random_below(2), 3)), 1 + random_below(40));
        scratch_release(mark);
    }
}

static int32_t count_at(const Study *study, const Witness *witness, const WitnessFactor *factor) {
    const size_t start = mpz_get_ui(number(factor->first_at)) - 1;
    const size_t n = mpz_get_ui(number(witness->length));
    const Letter *text = text_of(study, start + n);
    int32_t count = 0;
    for (size_t i = start; i < start + n; i++)
        count += word_seen(&study->word, text[i]) == witness->seen;
    CHECK(memcmp(text + start, factor->letters, witness->letter_count) == 0, "it stands there");
    CHECK_TEXT(factor->count, fmt("%d", count));
    return count;
}

static void the_factors_of_the_balance_reach_its_bound(void) {
    static const char *const CASES[][2] = {{"fibonacci", "11"},   {"tribonacci", "222"},
                                           {"4-bonacci", "3332"}, {"thue-morse", "22"},
                                           {"000001/01", "44"},   {"c->cb,b->ca,a->c", "222"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = study_of(CASES[i][0]);
        BalanceWorking *working = scratch_allocate(1, sizeof *working);
        Text bounds = text_new();
        MUST(balance_working(study, MAX_LETTERS, working));
        for (size_t letter = 0; letter < word_letter_count(&study->word); letter++) {
            const Witness *witness = &working->witnesses[letter];
            text_add(&bounds, "%d",
                     count_at(study, witness, &witness->most) -
                         count_at(study, witness, &witness->fewest));
        }
        CHECK_TEXT(bounds.at, CASES[i][1]);
        CHECK(working->sets_below[0] > 0, "some set reaches the bound");
    }
}

static void a_vector_opens_the_window_where_it_first_occurs(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "factors 3914");
    press(explorer, "G Enter");
    CHECK_HAS(words_of(explorer), "n = 3914, at letter 19336");
    CHECK_HAS(words_of(explorer), "(2127,1158,629). That is new.");
    command(explorer, "factors 30");
    click_on(explorer, "(16,9,5)");
    CHECK_HAS(words_of(explorer), "n = 30, at letter 1 ");
    command(explorer, "factors 10^100");
    press(explorer, "Enter");
    CHECK_HAS(words_of(explorer), "only n from 1 to 100000");
    command(explorer, "factors 1 -w 30-bonacci");
    press(explorer, "G Enter");
    CHECK_HAS(words_of(explorer), "too far on");
}

static size_t shortest_absent(const char *text, const char *factor) {
    for (size_t length = 1; length <= strlen(factor); length++)
        for (size_t i = 0; i + length <= strlen(factor); i++)
            if (!strstr(text, substring(factor + i, length)))
                return length;
    return 0;
}

/* These words show all their short factors early, so a prefix decides. */
static void find_agrees_with_a_search_through_the_text(void) {
    static const char *const WORDS[] = {
        "tribonacci", "thue-morse", "rudin-shapiro", "c->cb,b->ca,a->c",
        "01/00",      "010/111",    "01/1",          "0010/1"};
    for (size_t trial = 0; trial < rounds(200); trial++) {
        const ScratchMark mark = scratch_mark();
        Study *study = study_of(WORDS[trial % COUNT_OF(WORDS)]);
        const char *text = seen_text(&study->word, 5000);
        const size_t length = 1 + random_below(30);
        char *factor = scratch_allocate(length + 1, 1);
        memcpy(factor, text + random_below(4000), length);
        factor[random_below(length)] = text[random_below(100)];
        const char *place = strstr(text, factor);
        CHECK_HAS(result_of(study, fmt("find %s --format json", factor)),
                  fmt("{\"factor\":\"%s\",\"occurs\":%s}", factor,
                      place ? fmt("true,\"first_at\":\"%td\"", place - text + 1)
                            : "false,\"first_at\":null"));
        if (!place)
            CHECK_HAS(single_spaced(result_of(study, fmt("find %s", factor))),
                      fmt("factor of length %zu ", shortest_absent(text, factor)));
        scratch_release(mark);
    }
}

static void find_opens_the_window_or_says_why_not(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "find 0101");
    CHECK_HAS(words_of(explorer), "n = 4, at letter 12 ");
    command(explorer, "find 0110");
    CHECK_HAS(words_of(explorer), "already 11 never");
    CHECK_HAS(words_of(explorer), "00, 01, 02, 10, 20");
    /* The letter j of an m-bonacci word comes first at the end of φ^j(0), which has 2^j letters. */
    command(explorer, "find 0,29 -w 30-bonacci");
    CHECK_HAS(words_of(explorer), fmt("at letter %lu ", (1UL << 29) - 1));
    CHECK_HAS(words_of(explorer), "too far on");
    CHECK_HAS(result_of(study_of("fibonacci"), fmt("find %s", repeated("0", 1001))), "LIMIT");
    CHECK_HAS(result_of(study_of("fibonacci"), "find 012"), "INVALID");
}

const Test FACTOR_TESTS[] = {TEST(find_agrees_with_a_search_through_the_text),
                             TEST(find_opens_the_window_or_says_why_not),
                             TEST(both_ways_agree_with_a_sliding_window_on_random_words),
                             TEST(words_with_uneven_blocks_or_rare_letters_are_served),
                             TEST(at_a_huge_n_each_position_has_its_vector),
                             TEST(all_factors_are_listed_once_and_grouped),
                             TEST(the_factors_of_the_balance_reach_its_bound),
                             TEST(a_vector_opens_the_window_where_it_first_occurs),
                             {0}};
