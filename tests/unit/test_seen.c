/* The Window, Shift and Plot views and the lists of factors under codings and measures, against
 * counting in a string of the letters that are seen. */
#include <string.h>

#include "engine/search/factor_places.h"
#include "src/explain/measures/measures.h"
#include "src/explain/word_names.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "src/teach/questions/named.h"
#include "src/teach/questions/window_questions.h"
#include "tests/unit/driver.h"
#include "ui/app/completion.h"

enum { TEXT_LENGTH = 1500, LONG_TEXT = 30000 };

static const WordChoice CHOICES[] = {{"tribonacci", "", "2-abelian"},
                                     {"tribonacci", "", "3-abelian"},
                                     {"tribonacci", "", "additive"},
                                     {"tribonacci", "001", ""},
                                     {"tribonacci", "201", "additive"},
                                     {"tribonacci", "001", "2-abelian"},
                                     {"fibonacci", "", "10-abelian"},
                                     {"thue-morse", "", "2-abelian"},
                                     {"0->2,1->10,2->12", "", "2-abelian"},
                                     {"0->2,1->10,2->12", "100", ""},
                                     {"paperfolding", "", ""},
                                     {"paperfolding", "", "2-abelian"}};

static size_t k_of(const Word *word) { return word_counts_blocks(word) ? word->measure.k : 1; }

static int occurrences_in(const char *factor, size_t n, const char *part, size_t length) {
    int count = 0;
    for (size_t i = 0; i + length <= n; i++)
        count += memcmp(factor + i, part, length) == 0;
    return count;
}

static int digit_sum(const char *factor, size_t n) {
    int sum = 0;
    for (size_t i = 0; i < n; i++)
        sum += factor[i] - '0';
    return sum;
}

/* Whether each word of at most k letters stands equally often in both; for k = 0, the same sum. */
static bool are_alike(const char *one, const char *other, size_t n, size_t k) {
    if (k == 0)
        return digit_sum(one, n) == digit_sum(other, n);
    for (size_t length = 1; length <= k; length++)
        for (size_t i = 0; i + length <= n; i++)
            if (occurrences_in(one, n, one + i, length) !=
                occurrences_in(other, n, one + i, length))
                return false;
    return true;
}

/* Where each class comes first. */
static const Ids *first_places(const char *text, size_t n, size_t k) {
    Ids *firsts = scratch_ids(context);
    Interner *factors = scratch_interner(context);
    for (Id at = 0; at + n <= TEXT_LENGTH; at++) {
        const size_t known = interner_count(factors);
        Id id = 0;
        MUST(interner_add(context, factors, text + at, n, &id));
        bool is_new = id == known;
        for (size_t i = 0; is_new && i < firsts->count; i++)
            is_new = !are_alike(text + firsts->at[i], text + at, n, k);
        if (is_new)
            MUST(ARRAY_PUSH(context, firsts, at));
    }
    return firsts;
}

static const Ids *classes_of(const Word *word, size_t n) {
    return first_places(seen_text(word, TEXT_LENGTH), n,
                        word->measure.kind == ADDITIVE_MEASURE.kind ? 0 : k_of(word));
}

static void release_occurrences(Context *owner, void *found) { occurrences_free(owner, found); }

static void factors_has_a_row_for_each_class(void) {
    for (size_t choice = 0; choice < COUNT_OF(CHOICES); choice++) {
        Study *study = study_of(choice_text(CHOICES[choice]));
        const char *text = seen_text(&study->word, TEXT_LENGTH);
        for (size_t n = 1; n <= 13; n += 3) {
            const Ids *firsts = classes_of(&study->word, n);
            const char *rows = result_of(study, fmt("factors %zu --format csv", n));
            Occurrences *found = scratch_object(context, sizeof *found, release_occurrences);
            MUST(occurrences_by_windows(context, &study->word, n, found));
            REQUIRE(found->count == firsts->count);
            CHECK_COUNT(line_count(rows), 1 + firsts->count);
            next_line(&rows);
            for (size_t i = 0; i < firsts->count; i++) {
                CHECK_HAS(next_line(&rows),
                          fmt(",%u,%s", firsts->at[i] + 1, substring(text + firsts->at[i], n)));
                CHECK_COUNT(mpz_get_ui(found->at[i].position), firsts->at[i]);
            }
            CHECK_COUNT(line_count(result_of(study, fmt("factors %zu --all --format csv", n))),
                        1 + first_places(text, n, n)->count);
        }
    }
}

/* For a word whose letters are seen as 0, 1 and 2 at most. */
static const char *pairs_less_prefix(const char *text, size_t at, size_t n) {
    Text cell = text_new();
    for (int pair = 0; pair < 9; pair++) {
        const char *block = fmt("%d%d", pair / 3, pair % 3);
        const int more = occurrences_in(text + at, n, block, 2) - occurrences_in(text, n, block, 2);
        if (more != 0)
            text_join(&cell, ";", fmt("%s:%+d", block, more));
    }
    return cell.at;
}

static void long_factors_have_their_blocks_counted_from_the_prefix(void) {
    size_t checked = 0;
    for (size_t choice = 0; choice < COUNT_OF(CHOICES); choice++) {
        if (!same_text(CHOICES[choice].measure, "2-abelian"))
            continue;
        Study *study = study_of(choice_text(CHOICES[choice]));
        const char *text = seen_text(&study->word, LONG_TEXT);
        const size_t n = 1001 + random_below(1000);
        const char *rows = result_of(study, fmt("factors %zu --format csv", n));
        next_line(&rows);
        while (*rows) {
            const char *row = next_line(&rows);
            const size_t at = strtoul(strchr(row, ',') + 1, NULL, 10) - 1;
            if (at + n > LONG_TEXT)
                continue;
            CHECK_TEXT(strrchr(row, ',') + 1, pairs_less_prefix(text, at, n));
            checked++;
        }
    }
    CHECK(checked > 40, "enough rows were checked");
}

/* The two factors of that panel, if it has any, are abelian equivalent and no more. */
static bool check_twins(const char *screen, size_t n, size_t k) {
    const char *lines = strstr(screen, "Abelian equivalent, but not");
    if (!lines || !strstr(lines, "has the vector"))
        return false;
    next_line(&lines);
    const char *one = trimmed(next_line(&lines));
    const char *other = trimmed(next_line(&lines));
    CHECK(are_alike(one, other, n, 1) && !are_alike(one, other, n, k), screen);
    return true;
}

static void the_window_and_the_shift_find_each_class_where_it_comes_first(void) {
    for (size_t choice = 0; choice < COUNT_OF(CHOICES); choice++) {
        const ScratchMark mark = scratch_mark();
        Explorer *explorer = explorer_on(choice_text(CHOICES[choice]));
        const Word *word = &explorer->workspace.study->word;
        const size_t n = 3 + random_below(6);
        const Ids *firsts = classes_of(word, n);
        const char *value = fmt("ρ(%zu) = %zu", n, firsts->count);
        bool has_twins = false;
        command(explorer, fmt("window %zu", n));
        for (size_t i = 0; i < firsts->count; i++) {
            CHECK_HAS(screen_of(explorer), fmt("at letter %u ", firsts->at[i] + 1));
            CHECK_HAS(screen_of(explorer), fmt("so far: %zu ", i + 1));
            has_twins |= check_twins(screen_of(explorer), n, k_of(word));
            press(explorer, "r");
        }
        CHECK(has_twins == word_counts_blocks(word), word_title(word));
        CHECK_HAS(words_of(explorer), fmt("%s,", value));
        command(explorer, fmt("shift %zu", n));
        CHECK_HAS(words_of(explorer), fmt("%s.", value));
        scratch_release(mark);
    }
}

static void the_window_shows_rho_for_each_k_up_to_the_factor_complexity(void) {
    static const char *const WORDS[] = {"tribonacci", "paperfolding"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Explorer *explorer = explorer_on(choice_text((WordChoice){WORDS[i], "", "2-abelian"}));
        const char *text = seen_text(&explorer->workspace.study->word, TEXT_LENGTH);
        for (size_t n = 2; n <= 9; n++) {
            const size_t factors = first_places(text, n, n)->count;
            Text row = text_new();
            size_t settled = 1;
            for (size_t k = 1; k <= n; k++) {
                const size_t value = first_places(text, n, k)->count;
                text_add(&row, k == 2 ? "[%zu] " : "%zu ", value);
                settled += value < factors;
            }
            command(explorer, fmt("window %zu", n));
            press(explorer, "G");
            CHECK_HAS(words_of(explorer), fmt("ρ(%zu) %s%zu ", n, row.at, factors));
            CHECK_HAS(words_of(explorer), fmt("from k = %zu on", settled));
        }
    }
}

static void release_scan(Context *owner, void *scan) { scan_free(owner, scan); }

static const char *right_answer(const Word *word, const char *text, size_t at, size_t n) {
    const size_t k = k_of(word);
    if (word->measure.kind == ADDITIVE_MEASURE.kind)
        return fmt("%d", digit_sum(text + at, n));
    if (n < k)
        return strstr(text, substring(text + at, n)) == text + at ? "yes" : "no";
    if (k > 1)
        return fmt("%d", occurrences_in(text + at, n, text + at + n - k, k));
    return fmt("%d %d", occurrences_in(text + at, n, "0", 1), occurrences_in(text + at, n, "1", 1));
}

static void predictions_are_judged_by_what_is_seen(void) {
    enum { LENGTH = 7 };
    for (size_t choice = 0; choice < COUNT_OF(CHOICES); choice++) {
        const Word *word = &study_of(choice_text(CHOICES[choice]))->word;
        const char *text = seen_text(word, TEXT_LENGTH);
        WindowScan *scan = scratch_object(context, sizeof *scan, release_scan);
        MUST(scan_run(context, word, LENGTH, scan));
        for (size_t at = 1; at <= MIN(scan_last(scan), 30); at++) {
            const Question question = window_question(word, scan, at);
            const char *right = right_answer(word, text, at, LENGTH);
            CHECK(question_judge(context, &question, right).verdict == VERDICT_RIGHT,
                  fmt("%s at %zu: %s", word_title(word), at, right));
        }
    }
}

static void the_lattice_has_the_coded_vectors_or_says_why_not(void) {
    for (size_t choice = 0; choice < COUNT_OF(CHOICES); choice++) {
        Study *study = study_of(choice_text(CHOICES[choice]));
        const char *text = seen_text(&study->word, TEXT_LENGTH);
        for (size_t n = 5; n <= 6; n++) {
            const char *picture = result_of(study, fmt("plot lattice %zu", n));
            const Ids *firsts = classes_of(&study->word, n);
            if (study->word.measure.kind != ABELIAN_MEASURE.kind) {
                CHECK_HAS(picture, "not Parikh vectors");
                continue;
            }
            CHECK_HAS(picture, fmt("ρ = %zu\n", firsts->count));
            for (size_t i = 0; i < firsts->count; i++)
                CHECK_HAS(picture, fmt("(%d,%d)", occurrences_in(text + firsts->at[i], n, "0", 1),
                                       occurrences_in(text + firsts->at[i], n, "1", 1)));
            if (!same_text(CHOICES[choice].word, "paperfolding"))
                MUST(study_try(study)); /* so the next n is read off a set */
        }
    }
}

static void a_compared_word_has_the_same_measure(void) {
    Explorer *explorer = explorer_on(choice_text((WordChoice){"tribonacci", "", "2-abelian"}));
    const Word *other = &study_of(choice_text((WordChoice){"fibonacci", "", "2-abelian"}))->word;
    command(explorer, "plot rho 9");
    command(explorer, "compare fibonacci");
    CHECK_HAS(words_of(explorer), fmt("and %zu for Fibonacci", classes_of(other, 9)->count));
}

static void random_keys_do_no_harm_and_the_measure_stays_in_sight(void) {
    static const char *const KEYS[] = {"Space", "Left", "r", "R", "G", "g", "Up", "Down", "v", "i"};
    static const char *const COMMANDS[] = {"window 1", "window 9",        "window 45", "shift 1",
                                           "shift 12", "factors 6 --all", "blocks 4",  "prefix 6"};
    for (size_t choice = 0; choice < COUNT_OF(CHOICES); choice++) {
        const ScratchMark outer = scratch_mark();
        Explorer *explorer = explorer_on(choice_text(CHOICES[choice]));
        const Word *word = &explorer->workspace.study->word;
        for (int count = 0; count < 120; count++) {
            const ScratchMark mark = scratch_mark();
            if (count % 6 == 0)
                command(explorer, COMMANDS[random_below(COUNT_OF(COMMANDS))]);
            else
                press(explorer, KEYS[random_below(COUNT_OF(KEYS))]);
            grid_of(explorer, 50 + (int)random_below(80), 14 + (int)random_below(30));
            const char *screen = screen_of(explorer);
            CHECK_HAS(screen, measure_name(word));
            CHECK_HAS(screen, coding_text(&word->recipe));
            CHECK_HAS(next_line(&screen),
                      word->measure.kind == ABELIAN_MEASURE.kind ? "" : measure_name(word));
            scratch_release(mark);
        }
        scratch_release(outer);
    }
}

static void check_key(Study *study, const char *name, const char *key) {
    Question question;
    MUST(question_named(study, name, &question));
    CHECK_TEXT(fmt("%s = %s", name, unstyled(question_key(&question))), fmt("%s = %s", name, key));
}

static void named_questions_count_what_is_seen(void) {
    for (size_t choice = 0; choice < COUNT_OF(CHOICES); choice++) {
        Study *study = study_of(choice_text(CHOICES[choice]));
        const Word *word = &study->word;
        const char *text = seen_text(word, TEXT_LENGTH);
        Letters *uncoded = scratch_letters(context);
        for (size_t n = 1; n <= 13; n += 3) {
            const char *factor = substring(text + random_below(100), n);
            const char *block = substring(text + random_below(100), 1 + random_below(3));
            check_key(study, fmt("rho %zu", n), fmt("%zu", classes_of(word, n)->count));
            check_key(study, fmt("factors %zu", n), fmt("%zu", first_places(text, n, n)->count));
            check_key(study, fmt("count %s %s", block, factor),
                      fmt("%d", occurrences_in(factor, n, block, strlen(block))));
            if (word->measure.kind == ADDITIVE_MEASURE.kind)
                check_key(study, fmt("sum %s", factor), fmt("%d", digit_sum(factor, n)));
            MUST(word_beginning(context, word, n, uncoded));
            if (word->coding.count > 0)
                check_key(study,
                          fmt("coded %s", unstyled(letters_text(word, letters_factor(uncoded)))),
                          substring(text, n));
        }
    }
    check_key(study_of("tribonacci"), "count 010 01010", "2");
    check_key(study_of(choice_text((WordChoice){"fibonacci", "30,1", "additive"})), "sum 30,30,1",
              "61");
}

static void named_questions_say_what_they_lack(void) {
    static const char *const CASES[][2] = {{"sum 0102", "only under the additive measure"},
                                           {"coded 0102", "has no coding"},
                                           {"factors 0", "the length"},
                                           {"count 01", "too few arguments"}};
    Question question;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        CHECK(question_named(study_of("tribonacci"), CASES[i][0], &question) != STATUS_OK,
              CASES[i][0]);
        CHECK_HAS(context->message, CASES[i][1]);
    }
}

static void a_large_k_leaves_the_rise_of_rho_in_sight(void) {
    Explorer *explorer = explorer_on(choice_text((WordChoice){"tribonacci", "", "30-abelian"}));
    command(explorer, "window 5");
    press(explorer, "G");
    CHECK_HAS(words_of(explorer), "k 1 2 3 … [30] factors ρ(5) 4 10 11 … [11] 11");
}

/* The second window of 45 letters has lost one block of 30, and gained another. */
static void many_blocks_are_compared_with_those_of_the_prefix(void) {
    Explorer *explorer = explorer_on(choice_text((WordChoice){"tribonacci", "", "30-abelian"}));
    command(explorer, "window 45");
    press(explorer, "Space");
    CHECK_HAS(words_of(explorer), "The strip #17 leaves and #55 enters");
    CHECK_HAS(words_of(explorer),
              fmt("2 2 %s−%s+%s new", repeated("·", 16), repeated("·", 37), repeated("·", 6)));
}

static void a_selected_triple_is_shown_whole(void) {
    Explorer *explorer = explorer_on(choice_text((WordChoice){"tribonacci", "", "2-abelian"}));
    command(explorer, "view search");
    press(explorer, "Space Space");
    CHECK_HAS(words_of(explorer), "θ7 κ0 ψ0 01 … queue");
    press(explorer, "Down");
    CHECK_HAS(words_of(explorer), "θ7 (κ0, ψ0, 01, 2[0]1, 01)");
}

static void no_view_promises_a_search_that_the_word_lacks(void) {
    Explorer *explorer = explorer_on("baum-sweet");
    command(explorer, "view search");
    CHECK_HAS(words_of(explorer), "There is no search for an automaton");
    command(explorer, "shift 3");
    CHECK_HAS(words_of(explorer), "This word has no search");
    CHECK_HAS(words_of(explorer), "But a search by sets needs a primitive φ");
}

static void letters_that_the_user_never_gave_are_called_rewritten(void) {
    Explorer *explorer = explorer_on("chacon");
    command(explorer, "view search");
    CHECK_HAS(words_of(explorer), "The word as seen 0010001010010");
    command(explorer, "window 4");
    press(explorer, "G");
    CHECK_HAS(words_of(explorer), "Cut the rewritten word");
    command(explorer, "shift 3");
    CHECK_HAS(words_of(explorer), "The letters are those of the rewriting.");
}

static void no_rewritten_letter_is_called_uncoded(void) {
    static const char *const CASES[][3] = {
        {"chacon", "find 11", "turns the rewritten word into itself"},
        {"chacon", "drift", "That is for the rewritten letters"},
        {"tribonacci under 0->xx,1->xy,2->x", "differences", "in the letters of its rewriting, is"},
        {"paperfolding", "find 0000", "turns the uncoded word into itself"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(single_spaced(result_of(study_of(CASES[i][0]), CASES[i][1])), CASES[i][2]);
    Explorer *explorer = explorer_on(choice_text((WordChoice){"chacon", "", "2-abelian"}));
    command(explorer, "window 4");
    press(explorer, "G");
    CHECK_HAS(words_of(explorer), "neighbouring rewritten letters");
    command(explorer, "shift 3");
    CHECK_HAS(words_of(explorer), "The windows, as they are seen, have");
    explorer = explorer_on("chacon");
    command(explorer, "shift 3");
    press(explorer, "Space");
    CHECK_HAS(words_of(explorer), "As seen, its vector is (2,1)");
    press(explorer, "G");
    CHECK_HAS(words_of(explorer), "The last new seen vector");
    CHECK(!strstr(words_of(explorer), "coded"), words_of(explorer));
}

static void split_says_which_letters_it_takes(void) {
    Study *study = study_of("chacon");
    CHECK_HAS(result_of(study, "split 01 10"),
              "split takes the letters of the rewriting (a, b, c), and '01' has others: see the "
              "command rewriting");
    CHECK_HAS(result_of(study, "split ab/10"), "and '10' has others");
    CHECK_HAS(result_of(study, "split ab/"), "a word is empty");
    CHECK_HAS(result_of(study, "split ab ba"), "Dec = ");
    CHECK_HAS(
        result_of(study_of(choice_text((WordChoice){"tribonacci", "xyy", ""})), "split xy yx"),
        "split takes the uncoded letters (0, 1, 2)");
    CHECK_HAS(result_of(study_of("tribonacci"), "split 07 70"), "is not a letter of this word");
}

static void exercises_say_where_new_letters_come_from(void) {
    static const char STATEMENT[] =
        "The word (Chacon) is written here through new letters and rules, as the fixed point of φ: "
        "a → abca, b → abc, c → bc, seen with a as 0, b as 0, c as 1.";
    Explorer *explorer = explorer_on("chacon");
    command(explorer, "practice");
    CHECK_HAS(words_of(explorer), STATEMENT);
    CHECK_HAS(single_spaced(result_of(study_of("chacon"), "worksheet --seed 1")), STATEMENT);
    CHECK_HAS(single_spaced(result_of(study_of("paperfolding"), "worksheet --seed 1")),
              "The word (paperfolding) is the fixed point of φ");
}

static void the_plot_offers_a_walk_only_where_there_is_one(void) {
    static const WordChoice WORDS[] = {
        {"chacon", "", ""}, {"001/1", "", ""}, {"tribonacci", "", "factor"}};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Explorer *explorer = explorer_on(choice_text(WORDS[i]));
        command(explorer, "plot rho 5");
        CHECK_HAS(words_of(explorer), "ρ(5) = ");
        CHECK((strstr(words_of(explorer), "Enter walk") != NULL) == (i == 0), WORDS[i].word);
        press(explorer, "v");
        CHECK((strstr(words_of(explorer), "Enter walk") != NULL) == (i == 0), WORDS[i].word);
    }
}

static void a_short_title_still_says_that_the_word_is_an_image(void) {
    static const char WORD[] = "fibonacci under 0->012,1->021";
    CHECK_HAS(words_of(explorer_on(WORD)), "an image of Fibonacci Window");
    CHECK_HAS(words_of(explorer_on(choice_text((WordChoice){WORD, "", "additive"}))),
              "image of Fibona…, additive");
    CHECK_TEXT(seen_title_within(&study_of(WORD)->word, 29), "Fibonacci under 0->012,1->021");
}

static void a_count_of_rewritten_letters_says_so(void) {
    CHECK_HAS(result_of(study_of("fibonacci under 0->012,1->021"), "plot rauzy"),
              "it has 6 letters, not 3. Those are the letters of its rewriting");
    CHECK_HAS(result_of(study_of("chacon"), "plot rauzy"), "That is the matrix of its rewriting");
    CHECK_HAS(result_of(study_of("0->012,1->112002,2->"), "surplus"),
              "this one has 7 once it is rewritten");
    CHECK(!strstr(result_of(study_of("fibonacci"), "plot rauzy"), "rewrit"), "its own letters");
}

static void the_fractal_is_not_coloured_by_the_number_of_factors(void) {
    Study *study = study_of(choice_text((WordChoice){"tribonacci", "", "factor"}));
    CHECK_HAS(result_of(study, "plot rauzy"), "the number of factors rises with every n");
}

static void measures_are_completed(void) {
    CHECK_HAS(completions("measure ", "ad"), "additive");
    CHECK_HAS(completions("rho 5 --measure ", "2"), "2-abelian");
}

const Test SEEN_TESTS[] = {TEST(factors_has_a_row_for_each_class),
                           TEST(long_factors_have_their_blocks_counted_from_the_prefix),
                           TEST(the_window_and_the_shift_find_each_class_where_it_comes_first),
                           TEST(the_window_shows_rho_for_each_k_up_to_the_factor_complexity),
                           TEST(predictions_are_judged_by_what_is_seen),
                           TEST(the_lattice_has_the_coded_vectors_or_says_why_not),
                           TEST(a_compared_word_has_the_same_measure),
                           TEST(random_keys_do_no_harm_and_the_measure_stays_in_sight),
                           TEST(named_questions_count_what_is_seen),
                           TEST(named_questions_say_what_they_lack),
                           TEST(a_large_k_leaves_the_rise_of_rho_in_sight),
                           TEST(many_blocks_are_compared_with_those_of_the_prefix),
                           TEST(a_selected_triple_is_shown_whole),
                           TEST(no_view_promises_a_search_that_the_word_lacks),
                           TEST(letters_that_the_user_never_gave_are_called_rewritten),
                           TEST(no_rewritten_letter_is_called_uncoded),
                           TEST(split_says_which_letters_it_takes),
                           TEST(exercises_say_where_new_letters_come_from),
                           TEST(the_plot_offers_a_walk_only_where_there_is_one),
                           TEST(a_short_title_still_says_that_the_word_is_an_image),
                           TEST(a_count_of_rewritten_letters_says_so),
                           TEST(the_fractal_is_not_coloured_by_the_number_of_factors),
                           TEST(measures_are_completed),
                           {0}};
