/* The answers in a worksheet's key, as they are printed, each against a second way to find it. */
#include <string.h>

#include "engine/numeration/counter.h"
#include "engine/search/pairs.h"
#include "src/study/closing.h"
#include "src/teach/exercises.h"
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

static void check_value(Study *study, const char *exercise, const char *answer) {
    (void)exercise;
    CHECK_COUNT(number_after(answer, ") = "),
                value_by_definition(study, number_after(answer, "ρ(")));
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

static void check_cuts(Study *study, const char *exercise, const char *answer) {
    const char *upper = after(exercise, "pieces. rows ", " ");
    const char *lower = after(exercise, fmt("pieces. rows %s ", upper), " ");
    CHECK_TEXT(after(answer, "{", "}"), pieces_of(&study->word, upper, lower));
}

static void check_image(Study *study, const char *exercise, const char *answer) {
    const Elements *elements = search_elements(exploration_latest(&study->exploration));
    const Word *word = &study->word;
    const size_t digit = number_after(exercise, "Work out D");
    const Pair pair = pairs_at(elements, (Id)number_after(exercise, "(ζ") - 1);
    const char *lower = image_of(word, letters_text(word, pair.lower));
    const char *pieces = pieces_of(word, image_of(word, letters_text(word, pair.upper)),
                                   fmt("%s%s", lower + digit, repeated("0", digit)));
    Text names = text_new();
    for (Id id = 0; id < elements_count(elements); id++)
        if (strstr(fmt(" %s,", pieces), fmt(" %s,", element_text(elements, id))))
            text_join(&names, ", ", element_name(elements, id));
    CHECK_TEXT(after(answer, "= {", "}"), pieces);
    CHECK_TEXT(after(answer, "which is {", "}"), names.at);
}

static void check_union(Study *study, const char *exercise, const char *answer) {
    const Id state = (Id)number_after(exercise, "give δ(");
    const size_t digit = number_after(exercise, fmt("give δ(%u,", state));
    const Id next =
        automaton_next(&exploration_latest(&study->exploration)->subsets.automaton, state, digit);
    CHECK_TEXT(answer, fmt("The union is Z%u, so δ(%u,%zu) = %u.", next, state, digit, next));
}

static void check_walk(Study *study, const char *exercise, const char *answer) {
    const size_t n = number_after(exercise, "The digits of ");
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
    const char *rows = after(exercise, " τ ", "W");
    Ids *states = scratch_ids(context);
    Text groups = text_new();
    for (size_t cell = 0; *rows; cell++, rows += strcspn(rows, " ") + 1)
        if (cell % (full->digit_count + 2) == 0)
            MUST(ARRAY_PUSH(context, states, (Id)number_after(rows, "Z")));
    for (size_t i = 0; i < states->count; i++) {
        Ids *group = scratch_ids(context);
        for (size_t j = 0; j < states->count; j++)
            if (rows_are_equal(full, states->at[i], states->at[j]))
                MUST(ARRAY_PUSH(context, group, states->at[j]));
        if (group->count > 1 && group->at[0] == states->at[i])
            text_join(&groups, "; ", ids_listed(ids_span(group), "Z", group->count));
    }
    CHECK_TEXT(after(answer, "successors: ", "."), groups.at);
}

static const struct {
    const char *topic;
    void (*check)(Study *study, const char *exercise, const char *answer);
} KINDS[] = {{"Parikh vectors", check_value},
             {"Digits", check_digits},
             {"A co-decomposition", check_cuts},
             {"The image of a pair", check_image},
             {"One union", check_union},
             {"A walk", check_walk},
             {"A merge", check_merge}};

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

static void every_answer_in_a_key_is_right(void) {
    static const char *const WORDS[] = {"tribonacci", "fibonacci",  "4-bonacci",      "pell",
                                        "01/2/02",    "thue-morse", "period-doubling"};
    size_t seen[COUNT_OF(KINDS)] = {0};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        const ScratchMark mark = scratch_mark();
        Study *study = study_of(WORDS[i]);
        MUST(study_try(study));
        check_key(study, result_of(study, fmt("worksheet --seed %zu --count 28 --key", i)), seen);
        scratch_release(mark);
    }
    for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++)
        CHECK(seen[kind] >= 8, KINDS[kind].topic);
}

/* The answer as the solution prints it. */
static const char *printed_answer(const Question *exercise) {
    switch (exercise->form.type) {
    case ANSWER_DIGITS:
        return after(exercise->solution, "digits ", ".");
    case ANSWER_PIECES:
        return after(exercise->solution, "= {", "}");
    case ANSWER_STATE:
        return after(exercise->solution, "The union is ", ",");
    case ANSWER_GROUPS:
        return after(exercise->solution, "successors: ", ".");
    default:
        return after(exercise->solution, ") = ", ".");
    }
}

static void an_exercise_judges_its_own_solution_right_and_a_changed_one_wrong(void) {
    static const char *const CHANGES[] = {[ANSWER_NUMBER] = "0",
                                          [ANSWER_DIGITS] = "0",
                                          [ANSWER_STATE] = "0",
                                          [ANSWER_PIECES] = ", 012/210",
                                          [ANSWER_GROUPS] = ", Z0"};
    Study *study = study_of("tribonacci");
    Dice dice = 5;
    MUST(study_try(study));
    for (size_t i = 0; i < 5 * EXERCISE_KINDS; i++) {
        Question exercise;
        MUST(exercise_make(study, i % EXERCISE_KINDS, &dice, &exercise));
        const char *right = printed_answer(&exercise);
        CHECK(question_judge(context, &exercise, right).verdict == VERDICT_RIGHT, right);
        const char *wrong = fmt("%s%s", right, CHANGES[exercise.form.type]);
        CHECK(question_judge(context, &exercise, wrong).verdict == VERDICT_WRONG, wrong);
        CHECK(question_judge(context, &exercise, "what?").verdict == VERDICT_UNREADABLE, right);
    }
}

static void a_sheet_depends_on_its_seed_alone_and_has_no_answers(void) {
    Study *study = study_of("tribonacci");
    const char *sheet = result_of(study, "worksheet --seed 1");
    CHECK(!strstr(sheet, "Answer"), "a sheet without its key has no answers");
    MUST(study_values(study));
    CHECK_TEXT(result_of(study, "worksheet --seed 1"), sheet);
    CHECK(!same_text(result_of(study, "worksheet --seed 2") + 40, sheet + 40), "another seed");
}

const Test WORKSHEET_TESTS[] = {
    TEST(every_answer_in_a_key_is_right),
    TEST(an_exercise_judges_its_own_solution_right_and_a_changed_one_wrong),
    TEST(a_sheet_depends_on_its_seed_alone_and_has_no_answers),
    {0}};
