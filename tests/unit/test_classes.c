/* The views of the search, their pages and the questions, for words that count classes. */
#include <string.h>

#include "src/bounds/balance_text.h"
#include "src/explain/class_text.h"
#include "src/explain/measures/measures.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "src/study/factor_list.h"
#include "src/teach/questions/named.h"
#include "tests/unit/driver.h"
#include "ui/app/view_table.h"

static const WordChoice CHOICES[] = {
    {"tribonacci", "", "2-abelian"}, {"tribonacci", "", "additive"},
    {"tribonacci", "001", ""},       {"fibonacci", "", "10-abelian"},
    {"fibonacci", "", "30-abelian"}, {"tribonacci", "011", "3-abelian"},
    {"001/01", "1,5", "additive"},   {"thue-morse", "", "additive"}};

enum { TEXT_LENGTH = 4000 };

static size_t count_in(const char *factor, size_t n, const char *part, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i + length <= n; i++)
        count += strncmp(factor + i, part, length) == 0 ? 1 : 0;
    return count;
}

static bool count_as_one(const Word *word, const char *left, const char *right, size_t n) {
    const size_t k = word_counts_blocks(word) ? word->measure.k : 1;
    int gap = 0;
    for (size_t i = 0; i < n; i++)
        gap += left[i] - right[i];
    if (word->measure.kind == ADDITIVE_MEASURE.kind)
        return gap == 0;
    for (size_t length = 1; length <= k; length++)
        for (size_t i = 0; i + length <= n; i++)
            if (count_in(left, n, left + i, length) != count_in(right, n, left + i, length))
                return false;
    return true;
}

/* Whether no window before this one counts as the same. */
static bool is_first(const Word *word, const char *text, size_t start, size_t n) {
    for (size_t earlier = 0; earlier < start; earlier++)
        if (count_as_one(word, text + earlier, text + start, n))
            return false;
    return true;
}

static void check_examples(Study *study, const char *text, size_t n) {
    const Subsets *subsets = study_subsets(study);
    const Numeral digits = digits_of(study, scratch_natural(n));
    Ids *starts = scratch_ids(context);
    const Id state = automaton_run(&subsets->automaton, 0, digits);
    FOR_EACH_MEMBER (id, subsets_classes(subsets, state)) {
        const Class class = class_interned(&subsets->elements->classes, id);
        FactorList list;
        size_t row = 0;
        Factor factor;
        MUST(list_with_class(study, scratch_natural(n), &class, &list, &row));
        MUST(factor_head(&list, row, n, &factor));
        const size_t start = mpz_get_ui(list.rows[row]->position);
        REQUIRE(start + n <= TEXT_LENGTH);
        CHECK_TEXT(unstyled(factor_as_seen(&study->word, factor)), substring(text + start, n));
        CHECK(is_first(&study->word, text, start, n), fmt("n = %zu at %zu", n, start));
        for (size_t i = 0; i < starts->count; i++)
            CHECK(starts->at[i] != start, "each class has a factor of its own");
        MUST(ARRAY_PUSH(context, starts, (Id)start));
    }
}

static void the_example_of_a_class_is_its_first_factor(void) {
    for (size_t i = 0; i < COUNT_OF(CHOICES); i++) {
        const ScratchMark mark = scratch_mark();
        Study *study = study_of(choice_text(CHOICES[i]));
        const char *text = seen_text(&study->word, TEXT_LENGTH);
        MUST(study_close(study));
        for (size_t n = 1; n <= 14; n++)
            check_examples(study, text, n);
        scratch_release(mark);
    }
}

static size_t number_after(const char **text, const char *words) {
    const char *found = strstr(*text, words);
    uint64_t value = 0;
    REQUIRE(found);
    *text = found + strlen(words);
    skip_blanks(text);
    REQUIRE(skip_natural(text, &value));
    return value;
}

static void check_balance(WordChoice choice, const char *noun) {
    Explorer *explorer = explorer_on(choice_text(choice));
    const char *text = seen_text(&explorer->workspace.study->word, TEXT_LENGTH);
    Study *study = explorer->workspace.study;
    BalanceWorking *working = scratch_allocate(1, sizeof *working);
    MUST(balance_working(study, wording_of(&study->word)->balance_witnesses, working));
    const char *said = unstyled(balance_panel_text(study, working, 200, 40).lines);
    const size_t bound = number_after(&said, "at most ");
    const char *part = strstr(said, noun);
    REQUIRE(part);
    part += strlen(noun);
    const size_t length = strcspn(part, " ");
    const size_t n = number_after(&said, "of length ");
    size_t counts[2];
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        const size_t start = number_after(&said, "from position ") - 1;
        REQUIRE(start + n <= TEXT_LENGTH);
        counts[i] = count_in(text + start, n, part, length);
        CHECK_COUNT(number_after(&said, " has "), counts[i]);
    }
    CHECK_COUNT(counts[0] - counts[1], bound);
    command(explorer, "view values");
    press(explorer, "End Up");
    CHECK_HAS(words_of(explorer), fmt("at most %zu", bound));
}

static void the_factors_that_show_the_balance_have_the_counts_stated(void) {
    check_balance((WordChoice){"tribonacci", "", "2-abelian"}, "Count the strip ");
    check_balance((WordChoice){"tribonacci", "011", "3-abelian"}, "Count the strip ");
    check_balance((WordChoice){"fibonacci", "", "10-abelian"}, "Count the strip ");
    check_balance((WordChoice){"tribonacci", "001", ""}, "Count the letter ");
}

static void what_needs_vectors_says_so(void) {
    Study *study = study_of(choice_text((WordChoice){"tribonacci", "", "additive"}));
    static const char *const NAMES[] = {"vectors Z3", "gap Z3", "size balance"};
    Question question;
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        CHECK(question_named(study, NAMES[i], &question) == STATUS_INVALID, NAMES[i]);
        CHECK_HAS(context->message, "needs the abelian measure");
    }
    CHECK(!strstr(result_of(study, "value 3"), "conjecture"), "it is about plain words");
    CHECK_HAS(result_of(study_of("tribonacci"), "show kappa1"), "the classes are the vectors");
    CHECK_HAS(result_of(study, "show kappa99"), "the classes end at");
    CHECK_HAS(result_of(study, "table classes --format latex"), "\\kappa_{1}");
}

static void practice_names_the_measure_and_takes_its_own_answers(void) {
    for (size_t i = 0; i < COUNT_OF(CHOICES); i++) {
        const ScratchMark mark = scratch_mark();
        Explorer *explorer = explorer_on(choice_text(CHOICES[i]));
        for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++) {
            Question question;
            command(explorer, fmt("practice %s --seed %zu", practice_kind(kind)->name, i));
            MUST(practice_question(&explorer->practice, &explorer->workspace, &question));
            if (!explorer->practice.uses_other)
                CHECK_HAS(screen_of(explorer), *CHOICES[i].measure ? CHOICES[i].measure : "coded");
            answer(explorer, question_key(&question));
            CHECK(explorer->practice.is_solved, question.text);
        }
        scratch_release(mark);
    }
}

static void a_lesson_is_not_changed_by_the_measure(void) {
    Explorer *plain = explorer_on("tribonacci");
    Explorer *other = explorer_on(choice_text((WordChoice){"tribonacci", "011", "2-abelian"}));
    command(plain, "lesson search");
    command(other, "lesson search");
    for (int click = 0; click < 10; click++) {
        CHECK_TEXT(screen_of(other), screen_of(plain));
        press(plain, "PageDown");
        press(other, "PageDown");
    }
}

static void do_something(Explorer *explorer) {
    static const char *const LINES[] = {
        "walk 10^40",   "walk 0",      "walk 1",        "walk 77",     "predict",
        "predict rho",  "until Z3",    "until kappa2",  "show theta2", "show q1",
        "show Z4",      "show kappa0", "show kappa3",   "show psi1",   "why Z1 Z2",
        "value 3",      "window 40",   "window 1",      "shift 33",    "shift 2",
        "plot rauzy",   "factors 7",   "compare pell",  "compare off", "plot lattice 7",
        "round 2",      "step -3",     "table classes", "table pairs", "info",
        "method pairs", "method auto", "blocks 9",      "prefix 20",   ""};
    static const char *const ANSWERS[] = {"1", "1 2", "yes", "Z2", "", "kappa1", "(1,1,1)", "?"};
    const Binding *binding = &BINDINGS[random_below(ACTION_NONE)];
    const Key key = binding->keys[binding->keys[1] ? random_below(2) : 0];
    const size_t choice = random_below(100);
    if (explorer->workspace.prompt == PROMPT_COMMAND ||
        (explorer->workspace.prompt == PROMPT_NONE && choice < 4))
        command(explorer, LINES[random_below(COUNT_OF(LINES))]);
    else if (explorer->workspace.prompt != PROMPT_NONE)
        explorer_enter(explorer, explorer->workspace.prompt,
                       ANSWERS[random_below(COUNT_OF(ANSWERS))]);
    else if (explorer->workspace.tempo != TEMPO_STILL && choice < 50)
        explorer_tick(explorer);
    else if (choice < 12)
        explorer_click(explorer, (int)random_below((size_t)explorer->width),
                       (int)random_below((size_t)explorer->height));
    else if (choice < 18)
        explorer_press(explorer, (Key) "mzi"[choice % 3]);
    else if (choice < 40)
        explorer_press(explorer, (Key) " 01"[choice % 3]);
    else if (key != 'L') /* a lesson would bring its own word */
        explorer_press(explorer, key);
}

static void press_at_random(WordChoice choice, int presses, size_t *visits) {
    const ScratchMark outer = scratch_mark();
    Explorer *explorer = explorer_on(choice_text(choice));
    for (int count = 0, width = 80, height = 24; count < presses; count++) {
        const ScratchMark mark = scratch_mark();
        if (random_below(50) == 0) {
            const bool any = random_below(4) == 0;
            width = any ? 1 + (int)random_below(200) : 45 + (int)random_below(45);
            height = any ? 1 + (int)random_below(60) : 12 + (int)random_below(16);
        }
        do_something(explorer);
        visits[explorer->workspace.place.view]++;
        const char *screen = grid_text(grid_of(explorer, width, height));
        if (line_count(screen) != (size_t)height || word_is_plain(&explorer->workspace.study->word))
            CHECK(false, screen);
        scratch_release(mark);
    }
    scratch_release(outer);
}

static void random_keys_do_no_harm_under_any_measure(void) {
    size_t visits[VIEW_COUNT] = {0};
    for (size_t i = 0; i < COUNT_OF(CHOICES); i++)
        press_at_random(CHOICES[i], 2500, visits);
    press_at_random((WordChoice){"paperfolding", "", ""}, 300, visits);
    press_at_random((WordChoice){"paperfolding", "", "2-abelian"}, 300, visits);
    for (size_t view = 0; view < VIEW_COUNT; view++)
        CHECK(visits[view] > 200, VIEWS[view]->name);
}

const Test CLASS_TESTS[] = {TEST(the_example_of_a_class_is_its_first_factor),
                            TEST(the_factors_that_show_the_balance_have_the_counts_stated),
                            TEST(what_needs_vectors_says_so),
                            TEST(practice_names_the_measure_and_takes_its_own_answers),
                            TEST(a_lesson_is_not_changed_by_the_measure),
                            TEST(random_keys_do_no_harm_under_any_measure),
                            {0}};
