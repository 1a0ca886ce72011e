/* Answers, hints, named questions and practice. The answers are worked out afresh on strings. */
#include <string.h>

#include "engine/search/triples.h"
#include "src/explain/steps/search_scene.h"
#include "src/study/closing.h"
#include "src/teach/practice/practice.h"
#include "src/teach/questions/authored.h"
#include "src/teach/questions/named.h"
#include "tests/unit/support.h"

enum { STRETCH = 1500 };

static Question named(Study *study, const char *name) {
    Question question;
    MUST(question_named(study, name, &question));
    return question;
}

static void judged(const Question *question, const char *typed, Verdict verdict) {
    CHECK(question_judge(context, question, typed).verdict == verdict,
          fmt("%s for %s", typed, question_key(question)));
}

static void answers(Study *study, const char *name, const char *typed) {
    const Question question = named(study, name);
    CHECK(question_judge(context, &question, typed).verdict == VERDICT_RIGHT,
          fmt("%s: %s", name, typed));
}

static void counts(Study *study, const char *name, size_t count) {
    answers(study, name, fmt("%zu", count));
}

static const char *phi(const Word *word, const char *letters) {
    Text image = text_new();
    for (; *letters; letters++)
        text_put(&image, letters_text(word, word_image(word, (size_t)(*letters - '0'))));
    return image.at;
}

static const char *fixed_point(const Word *word) {
    const char *letters = "0";
    while (strlen(letters) < STRETCH)
        letters = phi(word, letters);
    return letters;
}

static int surplus(const char *lower, const char *upper, size_t length, size_t letter) {
    int count = 0;
    for (size_t i = 0; i < length; i++)
        count += (lower[i] == (char)('0' + letter)) - (upper && upper[i] == (char)('0' + letter));
    return count;
}

static const char *difference(const Word *word, const char *lower, const char *upper,
                              size_t length) {
    Text entries = text_new();
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        text_join(&entries, " ", fmt("%d", surplus(lower, upper, length, letter)));
    return fmt("[%s]", entries.at);
}

static bool agree(const Word *word, const char *lower, const char *upper, size_t length) {
    return !strpbrk(difference(word, lower, upper, length), "123456789");
}

typedef struct {
    Text cuts, pieces, vectors;
} Cut;

static Cut cut(const Word *word, const char *upper, const char *lower) {
    Cut result = {text_new(), text_new(), text_new()};
    for (size_t end = 1, begin = 0; end <= strlen(upper); end++) {
        text_put(&result.vectors, difference(word, lower, upper, end));
        if (!agree(word, lower, upper, end) || (cuts_need_zero(word) && lower[end] > '0'))
            continue;
        text_add(&result.cuts, "%zu ", end);
        text_add(&result.pieces, "%.*s/%.*s ", (int)(end - begin), upper + begin,
                 (int)(end - begin), lower + begin);
        begin = end;
    }
    return result;
}

static size_t least_level(const Word *word, size_t n) {
    size_t most = 0;
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        size_t level = 0;
        for (const char *block = fmt("%zu", letter); strlen(block) < n; block = phi(word, block))
            level++;
        most = MAX(most, level);
    }
    return most;
}

static void questions_on_words_and_digits_agree_with_the_definitions(void) {
    static const char *const WORDS[] = {"tribonacci", "fibonacci", "001/01", "01/2/02"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        const Word *word = &study->word;
        const char *u = fixed_point(word);
        Text neighbours = text_new();
        for (size_t n = 2; n < 16; n++) {
            const char *factor = substring(u + random_below(100), n);
            const char *digits = digits_text(digits_of(study, scratch_natural(n)));
            size_t length = 0; /* each digit applies φ to the prefix, and lengthens it */
            for (const char *digit = digits; *digit; digit++)
                length = strlen(phi(word, substring(u, length))) + (size_t)(*digit - '0');
            CHECK_COUNT(length, n);
            answers(study, fmt("apply %s", factor), phi(word, factor));
            answers(study, fmt("parikh %s", factor), difference(word, factor, NULL, n));
            answers(study, fmt("relative %s", factor), difference(word, factor, u, n));
            answers(study, fmt("digits %zu", n), digits);
            counts(study, fmt("number %s", digits), n);
            counts(study, fmt("append %zu 0", n), strlen(phi(word, substring(u, n))));
            counts(study, fmt("rho %zu", 3 * n), value_by_definition(study, 3 * n));
            counts(study, fmt("level %zu", n), least_level(word, n));
        }
        for (size_t at = 0; at < 200; at++)
            text_add(&neighbours, "%.2s ", u + at);
        answers(study, "neighbours", neighbours.at);
    }
    counts(study_of("tribonacci"), "append 5 1", 7 + 2 + 1);
    answers(study_of("tribonacci"), "neighbours 0010", "10, 00, 01");
}

static void questions_on_pairs_agree_with_the_definitions(void) {
    static const char *const WORDS[] = {"tribonacci", "4-bonacci", "001/0"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        const Word *word = &study->word;
        const char *u = fixed_point(word);
        for (size_t found = 0; found < 20;) {
            const size_t length = 2 + random_below(9);
            const char *upper = substring(u + random_below(100), length);
            const char *lower = substring(u + random_below(100), length);
            if (!agree(word, lower, upper, length))
                continue;
            const char *pair = fmt("%s/%s", upper, lower);
            const char *moved = fmt("%s0", phi(word, lower) + 1);
            answers(study, fmt("cuts %s", pair), cut(word, upper, lower).cuts.at);
            answers(study, fmt("dec %s", pair), cut(word, upper, lower).pieces.at);
            answers(study, fmt("vect %s", pair), cut(word, upper, lower).vectors.at);
            answers(study, fmt("moved %s", pair), moved);
            answers(study, fmt("image 0 %s", pair),
                    cut(word, phi(word, upper), phi(word, lower)).pieces.at);
            answers(study, fmt("image 1 %s", pair), cut(word, phi(word, upper), moved).pieces.at);
            found++;
        }
    }
}

static size_t gap_by_sliding(const Word *word, const char *u, size_t n) {
    int gap = 0;
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        int low = 0;
        int high = 0;
        for (size_t at = 0; at + n < STRETCH; at++) {
            low = MIN(low, surplus(u + at, u, n, letter));
            high = MAX(high, surplus(u + at, u, n, letter));
        }
        gap = MAX(gap, high - low);
    }
    return (size_t)gap;
}

static void check_queue_and_merges(Study *study) {
    const Automaton *full = automaton_of(study, STAGE_FULL);
    for (size_t step = 1; step <= MIN(study->exploration.steps, 60); step++) {
        const SearchScene scene = search_scene(study, step, false);
        Text waiting = text_new();
        if (scene.search != study_search(study))
            continue;
        for (Id state = 0; state < scene.moment.states; state++)
            for (size_t digit = 0; digit < full->digit_count; digit++)
                if (search_step_of_union(scene.search, state, (Digit)digit) > scene.step &&
                    (state > 0 || !scene.elements->rooted))
                    text_add(&waiting, "%u ", state);
        answers(study, fmt("queue %zu", step), waiting.count > 0 ? waiting.at : "none");
    }
    automaton_of(study, STAGE_REDUCED);
    const Id *into = study->reduction.passes.at[0].merged_into.at;
    for (Id left = 1; left < MIN(automaton_size(full), 12); left++)
        for (Id right = 0; right < left; right++)
            answers(study, fmt("merge Z%u Z%u", left, right),
                    into[left] == into[right] ? fmt("%u %u", left, right) : "none");
}

static void questions_on_sets_and_states_agree_with_the_window_and_the_search(void) {
    static const char *const WORDS[] = {"tribonacci", "fibonacci", "001/01"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        const char *u = fixed_point(&study->word);
        const Automaton *full = automaton_of(study, STAGE_FULL);
        size_t balance = 0;
        for (size_t n = 1; n < 20; n++) {
            const Id state = automaton_run(full, 0, digits_of(study, scratch_natural(n)));
            const size_t longer = strlen(phi(&study->word, substring(u, n)));
            const Id next = automaton_run(full, 0, digits_of(study, scratch_natural(longer)));
            const Bits members = subsets_members(study_subsets(study), next);
            const size_t gap = gap_by_sliding(&study->word, u, n);
            counts(study, fmt("vectors %zu", n), value_by_definition(study, n));
            counts(study, fmt("walk %zu", n), value_by_definition(study, n));
            counts(study, fmt("gap Z%u", state), gap);
            counts(study, fmt("next Z%u 0", state), next);
            answers(study, fmt("union Z(%zu) 0", n),
                    ids_text(members_of_bits(members), "", 1, " "));
            balance = MAX(balance, gap);
        }
        counts(study, "size balance", balance);
        counts(study, "size full", automaton_size(full));
        counts(study, "size minimal", automaton_size(automaton_of(study, STAGE_MINIMAL)));
        check_queue_and_merges(study);
    }
    Study *study = study_of("tribonacci");
    counts(study, "size pairs", 56);
    counts(study, "size sets", 277);
    counts(study, "size reduced", 68);
    answers(study_of("fibonacci"), "queue end", "{}");
}

/* The name of the triple of the window of length n at that place. */
static Id triple_at(const Elements *elements, const char *u, size_t at, size_t n) {
    const Word *word = elements->word;
    const size_t radius = triples_radius(elements);
    for (Id id = 0; id < elements_count(elements); id++) {
        const Triple triple = triples_at(elements, id);
        const Parikh vector = elements_vector(elements, triple.vector);
        if (u[at] == '0' + triple.leaving &&
            starts_with(u + at + n - radius, letters_text(word, triple.around)) &&
            vector.of[0] == surplus(u + at, u, n, 0))
            return id;
    }
    return NO_ID;
}

static void the_image_of_a_triple_is_that_of_a_real_window(void) {
    Study *study = study_of("001/01");
    const Word *word = &study->word;
    const char *u = fixed_point(word);
    MUST(study_close_search(study));
    for (int round = 0; round < 40; round++) {
        const size_t n = 3 + random_below(30);
        const size_t at = random_below(60);
        const size_t digit = random_below(strlen(phi(word, substring(u + n, 1))));
        const Id triple = triple_at(study_elements(study), u, at, n) + 1;
        const size_t begin = strlen(phi(word, substring(u, at)));
        const size_t end = strlen(phi(word, substring(u, at + 1)));
        const size_t longer = strlen(phi(word, substring(u, n))) + digit;
        counts(study, fmt("windows theta%u", triple), end - begin);
        for (size_t start = begin; start < end; start++)
            answers(study, fmt("triple theta%u %zu %zu", triple, digit, start - begin + 1),
                    difference(word, u + start, u, longer));
    }
}

static void a_stretched_difference_is_that_of_the_images(void) {
    static const char *const WORDS[] = {"tribonacci", "001/01", "0111/0", "4-bonacci"};
    for (size_t round = 0; round < 10 * COUNT_OF(WORDS); round++) {
        Study *study = study_of(WORDS[round % COUNT_OF(WORDS)]);
        const Word *word = &study->word;
        const char *text = fixed_point(word);
        const char *parts[4]; /* two factors, and what the image of each gains */
        Text before = text_new();
        Text after = text_new();
        for (size_t i = 0; i < COUNT_OF(parts); i++)
            parts[i] = substring(text + random_below(100), 1 + random_below(12));
        const char *first = fmt("%s%s", phi(word, parts[0]), parts[2]);
        const char *second = fmt("%s%s", phi(word, parts[1]), parts[3]);
        for (size_t letter = 0; letter < word_letter_count(word); letter++) {
            text_join(&before, ",",
                      fmt("%d", surplus(parts[0], NULL, strlen(parts[0]), letter) -
                                    surplus(parts[1], NULL, strlen(parts[1]), letter)));
            text_join(&after, ",",
                      fmt("%d", surplus(first, NULL, strlen(first), letter) -
                                    surplus(second, NULL, strlen(second), letter)));
        }
        answers(study, fmt("stretch (%s) +%s -%s", before.at, parts[2], parts[3]), after.at);
    }
}

static void answers_are_judged_by_meaning(void) {
    static const char *const CASES[][6] = {
        /* type, the author's answer, two right ones, a wrong one, an unreadable one */
        {"number", "-12", "−12", "- 12.", "12", "twelve"},
        {"vector", "(1,-2,0,4)", "1 −2 0 4", "[1, -2, 0, +4].", "1 2 0 4", "1 -2"},
        {"word", "01 0ä", "0 1 0 ä", "010ä.", "010", "\033"},
        {"set", "{Z5, Z8}", "8 5", "z8 and Z5.", "Z5", "q5 q8"},
        {"set", "zeta7 zeta10", "{ζ10, ζ7}", "7, zeta 10", "none", "psi7"},
        {"set", "(0,0), (1,-1)", "{[1 −1] [0 0]}", "1 -1; 0 0", "(0,0)", "(1,2,3)"},
        {"set", "01/10 psi3 1", "ψ3, 1, 01 / 10", "{1,1,psi3,01/10}", "01 psi3 01/10", ","},
        {"set", "{}", "none", "∅", "1", ""},
        {"cuts", "1 3", "3, 1", "{0, 1 and 3}", "none", "a"}};
    Question question;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        MUST(question_typed(context, CASES[i][0], CASES[i][1], &question));
        judged(&question, question_key(&question), VERDICT_RIGHT);
        judged(&question, CASES[i][2], VERDICT_RIGHT);
        judged(&question, CASES[i][3], VERDICT_RIGHT);
        judged(&question, CASES[i][4], VERDICT_WRONG);
        judged(&question, CASES[i][5], VERDICT_UNREADABLE);
    }
    CHECK(question_typed(context, "matrix", "1", &question) == STATUS_INVALID, "a type");
    CHECK(question_typed(context, "vector", "x", &question) == STATUS_INVALID, "an answer");
    question = question_of_choices(3, 1);
    judged(&question, "(B)", VERDICT_RIGHT);
    judged(&question, "b)", VERDICT_RIGHT);
    judged(&question, "c", VERDICT_WRONG);
    judged(&question, "d", VERDICT_UNREADABLE);
}

static void typical_mistakes_and_bad_names_get_their_cause(void) {
    static const char *const MISTAKES[][3] = {
        {"cuts 0102/2010", "3", "upper row has used 010 and the lower 201"},
        {"moved 01/10", "0201", "without moving the 0"},
        {"image 1 01/10", "0/0, 102/201", "without moving the 0"},
        {"dec 010/100", "010/100", "cut again"},
        {"vect 01/10", "(-1,1,0)", "(0,0,0) is missing"},
        {"vectors 3", "7", "counts once"},
        {"digits 27", "100010", "add up to 26"},
        {"append 5 1", "11", "binary"},
        {"merge Z3 Z5 Z7", "Z3 Z5", "different states on 0"},
        {"stretch (-1,0,1) +0", "0 -1 0", "Now add and take off"},
        {"queue 20", "2 3", "Z2 is done"}};
    static const char *const FAULTS[][2] = {{"imge 1 01/10", "did you mean image"},
                                            {"image 1", "too few"},
                                            {"image 2 01/10", "not a digit"},
                                            {"cuts 01/00", "no pair"},
                                            {"vect zeta57", "has no"},
                                            {"windows theta1", "searched by pairs"},
                                            {"queue end", "too big"},
                                            {"stretch (1,0)", "not a vector"},
                                            {"stretch (1,0,1001)", "must lie between"},
                                            {"stretch (1,0,0) 01", "must be + or -"},
                                            {"walk 1e30", "1000000"},
                                            {"vectors Z0", "no members"}};
    Study *study = study_of("tribonacci");
    Question question;
    for (size_t i = 0; i < COUNT_OF(MISTAKES); i++) {
        question = named(study, MISTAKES[i][0]);
        const char *hint = question_judge(context, &question, MISTAKES[i][1]).hint;
        CHECK_HAS(hint ? hint : "", MISTAKES[i][2]);
    }
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        CHECK(question_named(study, FAULTS[i][0], &question) != STATUS_OK, FAULTS[i][0]);
        CHECK_HAS(context->message, FAULTS[i][1]);
    }
    CHECK(question_named(study_of("thue-morse"), "image 0 01/10", &question) == STATUS_INVALID,
          "no pairs");
}

static void check_drawn(const Question *question, const char *name, const char *other_key) {
    const char *key = question_key(question);
    const Judgement judgement = question_judge(context, question, other_key);
    const char *given = question->given ? tabulated(question->given, "") : "";
    judged(question, fmt(" %s.", replaced(replaced(key, "-", "−"), ",", " , ")), VERDICT_RIGHT);
    CHECK(line_count(wrapped(question->text, 78)) <= 2, fmt("the text of %s", name));
    CHECK(line_count(wrapped(question->solution, 78)) <= 2, fmt("the solution of %s", name));
    CHECK(line_count(given) <= MOST_GIVEN_LINES, name);
    while (*given)
        CHECK(width_of(next_line(&given)) <= 78, name);
    if (judgement.verdict == VERDICT_WRONG)
        CHECK(width_of(judgement.hint) <= WIDEST_HINT &&
                  (strlen(key) < 3 || !strstr(judgement.hint, key)),
              judgement.hint);
}

static void practice_draws_varied_questions_that_fit(void) {
    Dice dice = 7;
    const char *name = NULL;
    for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++) {
        const ScratchMark mark = scratch_mark();
        Study *study = study_of(practice_kind(kind)->word);
        for (size_t level = 0; level < PRACTICE_LEVELS; level++) {
            const char *last_key = "";
            size_t changes = 0;
            for (int round = 0; round < 12; round++) {
                MUST(practice_draw(study, kind, level, &dice, &name));
                REQUIRE(name);
                const Question question = named(study, name);
                check_drawn(&question, name, last_key);
                changes += !same_text(last_key, question_key(&question));
                last_key = question_key(&question);
            }
            CHECK(changes > 2, fmt("%s at level %zu", practice_kind(kind)->name, level));
        }
        scratch_release(mark);
    }
    MUST(practice_draw(study_of("tribonacci"), INDEX_OF_TRIPLE_KIND, 0, &dice, &name));
    CHECK(!name, "Tribonacci has no triples");
}

static void practice_goes_in_order_and_brings_back_what_was_missed(void) {
    Score scores[PRACTICE_KIND_COUNT] = {{0}};
    Dice dice = 1;
    Text order = text_new();
    size_t kind = SIZE_MAX;
    for (int turn = 0; turn < 200; turn++) {
        const size_t next = practice_next_kind(scores, ALL_KINDS, kind, &dice);
        REQUIRE(next != kind && next < PRACTICE_KIND_COUNT);
        kind = next;
        score_note(&scores[kind], turn != 3);
        text_add(&order, "%zu ", kind);
    }
    CHECK(starts_with(order.at, "0 1 0 1 2 1 2 1 3 4 3 4 "), order.at);
    CHECK_COUNT(scores[PRACTICE_KIND_COUNT - 1].level, PRACTICE_LEVELS - 1);
    score_note(&scores[PRACTICE_KIND_COUNT - 1], false);
    CHECK_COUNT(scores[PRACTICE_KIND_COUNT - 1].level, PRACTICE_LEVELS - 2);
}

const Test QUESTION_TESTS[] = {
    TEST(questions_on_words_and_digits_agree_with_the_definitions),
    TEST(questions_on_pairs_agree_with_the_definitions),
    TEST(questions_on_sets_and_states_agree_with_the_window_and_the_search),
    TEST(the_image_of_a_triple_is_that_of_a_real_window),
    TEST(a_stretched_difference_is_that_of_the_images),
    TEST(answers_are_judged_by_meaning),
    TEST(typical_mistakes_and_bad_names_get_their_cause),
    TEST(practice_draws_varied_questions_that_fit),
    TEST(practice_goes_in_order_and_brings_back_what_was_missed),
    {0}};
