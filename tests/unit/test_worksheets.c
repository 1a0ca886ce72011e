/* The answers in a worksheet's key, as they are printed, each against a second way to find it. */
#include <string.h>

#include "engine/numeration/counter.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "src/teach/questions/named.h"
#include "src/teach/selection.h"
#include "tests/unit/support.h"

/* The text after the first `lead`, up to one of the characters in `ends`. */
static const char *after(const char *text, const char *lead, const char *ends) {
    const char *at = strstr(text, lead);
    CHECK(at, fmt("no '%s' in %s", lead, text));
    at = at ? at + strlen(lead) : "";
    return substring(at, strcspn(at, ends));
}

static size_t number_after(const char *text, const char *lead) {
    return strtoul(after(text, lead, ""), NULL, 10);
}

/* Cuts by counting letters, with nothing from the engine. */
static const char *pieces_of(const Word *word, const char *upper, const char *lower) {
    Text pieces = text_new();
    int gap[256] = {0};
    for (size_t begin = 0, i = 0; upper[i]; i++) {
        gap[(unsigned char)upper[i]]++;
        gap[(unsigned char)lower[i]]--;
        bool cuts = !upper[i + 1] || word->kind != WORD_SIMPLE_PARRY || lower[i + 1] == '0';
        for (size_t letter = 0; letter < COUNT_OF(gap); letter++)
            cuts = cuts && gap[letter] == 0;
        if (!cuts)
            continue;
        const int length = (int)(i + 1 - begin);
        const char *piece = fmt("%.*s/%.*s", length, upper + begin, length, lower + begin);
        if (!strstr(fmt(", %s,", pieces.at), fmt(" %s,", piece)))
            text_join(&pieces, ", ", piece);
        begin = i + 1;
    }
    return pieces.at;
}

static const char *image_of(const Word *word, const char *letters) {
    Text image = text_new();
    for (; *letters; letters++)
        text_put(&image, letters_text(word, word_image(word, (size_t)(*letters - '0'))));
    return image.at;
}

static int surplus(const char *factor, const char *prefix, size_t letter) {
    int count = 0;
    for (size_t i = 0; factor[i]; i++)
        count += (factor[i] == (char)('0' + letter)) - (prefix[i] == (char)('0' + letter));
    return count;
}

static void check_vector(Study *study, const char *exercise, const char *answer) {
    const char *factor = after(exercise, "relative vector of ", "?");
    const char *prefix = "0";
    Text entries = text_new();
    while (strlen(prefix) < strlen(factor))
        prefix = image_of(&study->word, prefix);
    CHECK_TEXT(after(exercise, "of the prefix ", "."), substring(prefix, strlen(factor)));
    for (size_t letter = 0; letter < word_letter_count(&study->word); letter++)
        text_join(&entries, ",", fmt("%d", surplus(factor, prefix, letter)));
    CHECK_TEXT(replaced(after(answer, "= (", ")"), "−", "-"), entries.at);
}

/* The digits of n are the n-th valid string. */
static void check_digits(Study *study, const char *exercise, const char *answer) {
    Counter counter = {0};
    size_t changed = 0;
    CHECK_HAS(exercise, fmt(" %zu", number_after(answer, "")));
    MUST(counter_start(context, &study->word, scratch_natural(0), &counter));
    for (size_t n = number_after(answer, ""); n > 0; n--)
        MUST(counter_step(context, &study->word, &counter, &changed));
    CHECK_TEXT(after(answer, "digits ", "."), digits_text(digits_numeral(&counter.digits)));
    counter_free(context, &counter);
}

static const char *row_of(const char *exercise, const char *label) {
    const char *rows = strstr(exercise, "upper/lower");
    return replaced(after(rows ? rows : "", fmt(" %s ", label), "lcW"), " ", "");
}

static void check_cuts(Study *study, const char *exercise, const char *answer) {
    CHECK_TEXT(after(answer, "{", "}"),
               pieces_of(&study->word, row_of(exercise, "upper"), row_of(exercise, "lower")));
}

static void check_image(Study *study, const char *exercise, const char *answer) {
    const Word *word = &study->word;
    const size_t digit = number_after(exercise, "Find D");
    const char *lower = image_of(word, row_of(exercise, "lower"));
    CHECK_TEXT(after(answer, "= {", "}"),
               pieces_of(word, image_of(word, row_of(exercise, "upper")),
                         fmt("%s%s", lower + digit, substring(lower, digit))));
}

/* The members are those that the sheet gives right of an arrow, and those of the search's set. */
static void check_union(Study *study, const char *exercise, const char *answer) {
    const Subsets *subsets = &exploration_latest(&study->exploration)->subsets;
    const Id next = automaton_next(&subsets->automaton, (Id)number_after(exercise, " of Z"),
                                   number_after(exercise, "under the digit "));
    Text given = text_new();
    Text united = text_new();
    for (const char *at = strstr(exercise, "→ {"); at; at = strstr(at + 1, "→ {"))
        text_add(&given, " %s,", after(at, "{", "}"));
    for (Id id = 0; id < elements_count(subsets->elements); id++) {
        const char *name = element_name(subsets->elements, id);
        const bool is_given = strstr(given.at, fmt(" %s,", name)) != NULL;
        CHECK(is_given == bits_has(subsets_members(subsets, next), id), name);
        if (is_given)
            text_join(&united, ", ", name);
    }
    CHECK_TEXT(answer, fmt("The union is {%s}, which is Z%u.", united.at, next));
}

static void check_walk(Study *study, const char *exercise, const char *answer) {
    const size_t n = number_after(exercise, "A walk. ");
    const Numeral digits = digits_of(study, scratch_natural(n));
    CHECK_TEXT(answer, fmt("The walk ends at q%u, so ρ(%zu) = %u.",
                           automaton_run(automaton_of(study, STAGE_REDUCED), 0, digits), n,
                           value_by_definition(study, n)));
}

static bool rows_are_equal(const Automaton *full, Id left, Id right) {
    bool equal = full->output.at[left] == full->output.at[right];
    for (size_t digit = 0; digit < full->digit_count; digit++)
        equal = equal && automaton_next(full, left, digit) == automaton_next(full, right, digit);
    return equal;
}

static void check_merge(Study *study, const char *exercise, const char *answer) {
    const Automaton *full = automaton_of(study, STAGE_FULL);
    const char *rows = after(after(exercise, "or none.", "W"), " τ ", "");
    Ids *states = scratch_ids(context);
    Text groups = text_new();
    const char *printed = starts_with(answer, "No two") ? "" : after(answer, "These merge: ", ".");
    for (size_t cell = 0; *rows; cell++, rows += strcspn(rows, " ") + 1)
        if (cell % (full->digit_count + 2) == 0)
            MUST(ARRAY_PUSH(context, states, (Id)number_after(rows, "Z")));
    for (size_t i = 0; i < states->count; i++) {
        Ids *group = scratch_ids(context);
        for (size_t j = 0; j < states->count; j++)
            if (rows_are_equal(full, states->at[i], states->at[j]))
                MUST(ARRAY_PUSH(context, group, states->at[j]));
        if (group->count < 2 || group->at[0] != states->at[i])
            continue;
        const char *names = ids_text(ids_span(group), "Z", 0, " ");
        CHECK_HAS(fmt("; %s;", printed), fmt("; %s;", names));
        text_join(&groups, "; ", names);
    }
    CHECK_COUNT(strlen(printed), groups.count);
}

/* The printed stretch alone must show that many. Its letters are digits, and a window is known by
 * its sum, or else by its first k - 1 letters and how often each of its blocks stands in it. */
static void check_classes(Study *study, const char *exercise, const char *answer) {
    const size_t n = number_after(answer, "ρ(");
    const size_t k = MIN(MAX(study->word.measure.k, 1), n);
    const char *stretch = after(exercise, fmt("That is ρ(%zu). ", n), " ");
    Interner *classes = scratch_interner(context);
    for (const char *window = stretch; strlen(window) >= n; window++) {
        size_t counts[1000] = {0};
        size_t sum = 0;
        Id id = 0;
        for (size_t i = 0; i + k <= n; i++) {
            counts[strtoul(substring(window + i, k), NULL, 10)]++;
            sum += (size_t)(window[i] - '0');
        }
        counts[COUNT_OF(counts) - 1] = strtoul(substring(window, k - 1), NULL, 10);
        MUST(strstr(exercise, "all the sums")
                 ? interner_add(context, classes, &sum, sizeof sum, &id)
                 : interner_add(context, classes, counts, sizeof counts, &id));
    }
    CHECK_COUNT(number_after(answer, ") = "), interner_count(classes));
    CHECK_COUNT(interner_count(classes), value_by_definition(study, n));
}

static const struct {
    const char *topic;
    void (*check)(Study *study, const char *exercise, const char *answer);
} KINDS[] = {{"A relative vector", check_vector},
             {"Digits", check_digits},
             {"A co-decomposition", check_cuts},
             {"The image of a pair", check_image},
             {"One union", check_union},
             {"A walk", check_walk},
             {"A merge", check_merge},
             {"Counting by hand", check_classes}};

static void check_key(Study *study, const char *key, size_t *seen) {
    for (const char *end = strstr(key, "Answer. "); end; end = strstr(key, "Answer. ")) {
        const char *exercise = single_spaced(substring(key, (size_t)(end - key)));
        const char *gap = strstr(end, "\n\n");
        key = gap ? gap : strchr(end, '\0');
        const char *answer =
            single_spaced(substring(end, (size_t)(key - end))) + strlen("Answer. ");
        size_t kind = 0;
        while (kind < COUNT_OF(KINDS) && !strstr(exercise, fmt(". %s. ", KINDS[kind].topic)))
            kind++;
        REQUIRE(kind < COUNT_OF(KINDS));
        KINDS[kind].check(study, exercise, answer);
        seen[kind]++;
    }
}

static const char *key_of(Study *study, size_t seed) {
    MUST(study_try(study));
    return result_of(study, fmt("worksheet --seed %zu --count 28 --key", seed));
}

static void every_answer_in_a_key_is_right(void) {
    static const char *const WORDS[] = {"tribonacci", "fibonacci",  "4-bonacci",      "pell",
                                        "01/2/02",    "thue-morse", "period-doubling"};
    size_t seen[COUNT_OF(KINDS)] = {0};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        const ScratchMark mark = scratch_mark();
        Study *study = study_of(WORDS[i]);
        check_key(study, key_of(study, i), seen);
        scratch_release(mark);
    }
    for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++)
        CHECK(seen[kind] >= 8 || KINDS[kind].check == check_classes, KINDS[kind].topic);
}

static void a_sheet_says_what_is_counted_and_asks_only_what_bears_on_that(void) {
    static const struct {
        WordChoice choice;
        const char *opening;
    } CASES[] = {
        {{"tribonacci", "011", ""},
         "seen with 0 as 0, 1 as 1, 2 as 1. Two factors count as one if they have each letter"},
        {{"tribonacci", "", "additive"},
         "2 → 0. Two factors count as one if their letters have the same sum"},
        {{"fibonacci", "", "3-abelian"}, "each strip of 3 letters equally often"},
        {{"paperfolding", "", ""}, "seen with 0 as 1, 1 as 1, 2 as 0, 3 as 0."}};
    size_t seen[COUNT_OF(KINDS)] = {0};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = study_of(choice_text(CASES[i].choice));
        const char *key = key_of(study, i);
        CHECK_HAS(single_spaced(key), CASES[i].opening);
        CHECK(!*CASES[i].choice.measure || !strstr(key, "Parikh"), key);
        CHECK(!strstr(key, "relative vector"), key);
        check_key(study, key, seen);
    }
    for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++)
        if (KINDS[kind].check == check_walk || KINDS[kind].check == check_classes)
            CHECK(seen[kind] >= 8, KINDS[kind].topic);
}

static void an_exercise_judges_its_own_solution_right_and_a_changed_one_wrong(void) {
    /* The answer stands between the first two, and the third makes it wrong. */
    static const char *const PRINTED[][3] = {
        [ANSWER_NUMBER] = {") = ", ".", "0"},        [ANSWER_VECTOR] = {"= (", ")", "1"},
        [ANSWER_DIGITS] = {"digits ", ".", "0"},     [ANSWER_SET] = {"{", "}", ", 999"},
        [ANSWER_PIECES] = {"= {", "}", ", 012/210"}, [ANSWER_GROUPS] = {"merge: ", ".", ", Z0"}};
    Study *study = study_of("tribonacci");
    const char *names[35];
    KindSelection selection;
    MUST(selection_usual(study, false, &selection));
    selection_draw(&selection, 5, names, COUNT_OF(names));
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Question exercise;
        MUST(question_named(study, names[i], &exercise));
        const char *const *printed = PRINTED[exercise.form.type];
        const bool is_none = exercise.answer.count == 0;
        const char *right =
            is_none ? "none" : after(unstyled(exercise.solution), printed[0], printed[1]);
        CHECK(question_judge(context, &exercise, right).verdict == VERDICT_RIGHT, right);
        const char *wrong = is_none ? "Z0 Z1" : fmt("%s%s", right, printed[2]);
        CHECK(question_judge(context, &exercise, wrong).verdict == VERDICT_WRONG, wrong);
        CHECK(question_judge(context, &exercise, "what?").verdict == VERDICT_UNREADABLE, right);
    }
}

static void a_sheet_depends_on_its_seed_alone_and_has_no_answers(void) {
    Study *study = study_of("tribonacci");
    const char *sheet = result_of(study, "worksheet --seed 1");
    CHECK(!strstr(sheet, "Answer."), "a sheet without its key has no answers");
    CHECK_HAS(sheet, PACKAGE_STRING);
    MUST(study_values(study));
    CHECK_TEXT(result_of(study, "worksheet --seed 1"), sheet);
    CHECK(!same_text(result_of(study, "worksheet --seed 2") + 40, sheet + 40), "another seed");
}

const Test WORKSHEET_TESTS[] = {
    TEST(every_answer_in_a_key_is_right),
    TEST(a_sheet_says_what_is_counted_and_asks_only_what_bears_on_that),
    TEST(an_exercise_judges_its_own_solution_right_and_a_changed_one_wrong),
    TEST(a_sheet_depends_on_its_seed_alone_and_has_no_answers),
    {0}};
