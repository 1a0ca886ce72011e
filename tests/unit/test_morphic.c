/* Words that are not a primitive fixed point, against their definition in plain strings. */
#include <stdio.h>

#include "engine/numeration/expansion.h"
#include "engine/numeration/prefix.h"
#include "engine/words/reach.h"
#include "src/explain/word_names.h"
#include "src/parse/word.h"
#include "src/study/sweep.h"
#include "tests/unit/support.h"

enum { LETTERS = 4, LONGEST = 9, LEVELS = 90, HEAD = 60 };

/* The fixed point of `rules` from 0, under `image`. */
typedef struct {
    const char *rules[LETTERS], *image[LETTERS];
    size_t count;
} Plain;

typedef struct {
    Interner *factors; /* of LONGEST letters */
    const char *head;
    bool is_finite;
} Truth;

static Interner *strings(void) { return scratch_interner(context); }

static void add_string(Interner *set, const char *text, size_t length) {
    Id id = 0;
    MUST(interner_add(context, set, text, length, &id));
}

/* Spells φ^k of each letter for more and more k. Of a long block only the ends are kept. */
static Truth truth_of(const Plain *plain) {
    Truth truth = {strings(), "", true};
    const char *blocks[LETTERS];
    double lengths[LETTERS];
    double halfway = 0;
    bool occurs[LETTERS] = {true};
    for (size_t a = 0; a < plain->count; a++) {
        blocks[a] = plain->image[a];
        lengths[a] = (double)strlen(blocks[a]);
    }
    for (size_t level = 0; level < LEVELS; level++) {
        const char *larger[LETTERS];
        double longer[LETTERS] = {0};
        for (size_t a = 0; a < plain->count; a++) {
            Text block = text_new();
            for (const char *b = plain->rules[a]; *b; b++) {
                text_put(&block, blocks[*b - '0']);
                longer[a] += lengths[*b - '0'];
                occurs[*b - '0'] |= occurs[a];
            }
            for (const char *at = block.at; occurs[a] && *at; at++)
                if (strcspn(at, "#") >= LONGEST)
                    add_string(truth.factors, at, LONGEST);
            larger[a] = block.count <= 2 * HEAD
                            ? block.at
                            : fmt("%.*s#%s", HEAD, block.at, block.at + block.count - LONGEST);
        }
        memcpy(blocks, larger, sizeof blocks);
        memcpy(lengths, longer, sizeof lengths);
        halfway = level == LEVELS / 2 ? lengths[0] : halfway;
    }
    truth.is_finite = lengths[0] == halfway;
    truth.head = up_to(blocks[0], "#");
    return truth;
}

/* The sum; or the head, and the sorted strips of k letters. */
static const char *class_of(const char *factor, size_t n, size_t k) {
    size_t counts[LETTERS * LETTERS] = {0};
    size_t sum = 0;
    Text class = text_new();
    for (size_t i = 0; i < n; i++) {
        sum += (size_t)(factor[i] - '0');
        if (i + k <= n)
            counts[(size_t)(factor[i] - '0') +
                   (k == 2 ? LETTERS * (size_t)(factor[i + 1] - '0') : 0)]++;
    }
    for (size_t i = 0; i < COUNT_OF(counts); i++)
        text_add(&class, "%zu,", counts[i]);
    return k == 0 ? fmt("%zu", sum) : fmt("%.*s %s", (int)k - 1, factor, class.at);
}

static size_t true_complexity(const Truth *truth, size_t n, size_t k) {
    Interner *classes = strings();
    for (Id id = 0; id < interner_count(truth->factors); id++) {
        const char *class = class_of(interner_key(truth->factors, id), n, k);
        add_string(classes, class, strlen(class));
    }
    return interner_count(classes);
}

static const char *random_letters(size_t least, size_t most, size_t letters) {
    Text text = text_new();
    for (size_t i = least + random_below(most - least + 1); i > 0; i--)
        text_add(&text, "%zu", random_below(letters));
    return text.at;
}

static const char *draw_plain(Plain *plain) {
    const bool has_image = random_below(2);
    const size_t least = random_below(2);
    Text rules = text_new();
    Text image = text_new();
    plain->count = 2 + random_below(LETTERS - 1);
    for (size_t a = 0; a < plain->count; a++) {
        plain->rules[a] = a == 0 ? fmt("0%s", random_letters(1, 3, plain->count))
                                 : random_letters(least, 3, plain->count);
        plain->image[a] = has_image ? random_letters(0, 3, 3) : fmt("%zu", a);
        text_join(&rules, ",", fmt("%zu->%s", a, plain->rules[a]));
        text_join(&image, ",", fmt("%zu->%s", a, plain->image[a]));
    }
    return fmt("%s from 0%s", rules.at, has_image ? fmt(" under %s", image.at) : "");
}

static Id value_of(Study *study, size_t n) {
    Id value = 0;
    MUST(complexity_of(study, scratch_natural(n), &value));
    return value;
}

static void check_values(const char *text, const Truth *truth) {
    static const char *const MEASURES[] = {"additive", "", "2-abelian"};
    for (size_t k = 0; k < COUNT_OF(MEASURES); k++) {
        Study *study = study_of(choice_text((WordChoice){text, "", MEASURES[k]}));
        KBlocks blocks = {0};
        const bool fits = kblocks_of_measure(context, &study->word, &blocks) == STATUS_OK;
        kblocks_free(context, &blocks);
        for (size_t n = 1; fits && n <= LONGEST; n += 1 + random_below(3))
            CHECK(value_of(study, n) == true_complexity(truth, n, k),
                  fmt("%s, k = %zu, n = %zu", text, k, n));
    }
}

static void a_drawn_word_is_what_its_definition_says(void) {
    size_t finite = 0;
    size_t too_big = 0;
    size_t seen[2][REWRITTEN_MERGED * 2] = {{0}};
    const size_t count = rounds(500);
    for (size_t round = 0; round < count; round++) {
        const ScratchMark mark = scratch_mark();
        Plain plain;
        const char *text = draw_plain(&plain);
        const Truth truth = truth_of(&plain);
        Word *word = scratch_allocate(1, sizeof *word);
        const Status status = parse_word(context, text, word);
        finite += truth.is_finite;
        too_big += status == STATUS_LIMIT;
        CHECK((status == STATUS_INVALID) == truth.is_finite, text);
        if (status == STATUS_INVALID)
            CHECK(strstr(context->message, "finite"), context->message);
        if (status == STATUS_OK) {
            CHECK_TEXT(seen_text(word, strlen(truth.head)), truth.head);
            CHECK_TEXT(word_spelled(word_called(context, word_spelled(word))), word_spelled(word));
            CHECK(word->is_primitive || !substitution_is_primitive(&word->recipe.rules.phi), text);
            check_values(text, &truth);
            for (unsigned step = 1; step <= REWRITTEN_MERGED; step *= 2)
                seen[word->is_primitive][step] += (word->rewritten & step) > 0;
        }
        scratch_release(mark);
    }
    CHECK(finite > count / 20 && too_big == 0, fmt("%zu finite, %zu too big", finite, too_big));
    CHECK(seen[true][REWRITTEN_ERASED] && seen[true][REWRITTEN_BLOCKS] &&
              seen[true][REWRITTEN_UNUSED] && seen[false][REWRITTEN_PLACES] &&
              seen[false][REWRITTEN_ERASED],
          "every step of the rewriting is met");
}

static const char *values_of(const char *word, const char *numbers) {
    Text values = text_new();
    for (const char *lines = result_of(study_of(word), fmt("rho %s", numbers)); *lines;)
        text_join(&values, " ", strrchr(next_line(&lines), ' ') + 1);
    return values.at;
}

static void the_words_of_the_papers_have_their_values(void) {
    CHECK_TEXT(values_of("cantor", "1..8 1e18"), "2 2 3 3 3 3 4 4 171798691841");
    CHECK_TEXT(values_of("baum-sweet", "1..12 1e18"), "2 3 3 4 5 5 5 6 6 7 7 7 3461452808003");
    CHECK_TEXT(values_of("chacon", "1..15 1e6 1e18"), "2 2 3 2 2 3 3 3 3 3 3 3 2 2 3 9 18");
    CHECK_TEXT(values_of("001/1", "0..12"), "1 2 3 3 4 5 5 5 6 7 7 8 9");
    CHECK_TEXT(values_of("0->012,1->112002,2->", "1..8 3^60..3^60+2"), "3 5 3 7 7 3 7 7 3 7 7");
    CHECK_HAS(result_of(study_of("fibonacci under 0->012,1->021"), "info"), "values   3\n");
    CHECK_TEXT(values_of("rudin-shapiro", "1e18"), "2518738431");
    CHECK_TEXT(
        values_of(choice_text((WordChoice){"0001/1112/2220", "100", ""}), "1 4 16 64 4^9 1e18"),
        "2 5 14 38 13112 7936234239299");
    for (unsigned long m = 1; m < 200; m += 13) {
        mpz_ptr fibonacci = scratch_number();
        mpz_fib_ui(fibonacci, m + 2);
        mpz_add_ui(fibonacci, fibonacci, 1);
        CHECK_TEXT(values_of("baum-sweet", fmt("2^%lu", m)), number_text(fibonacci));
    }
}

static void the_extremes_agree_with_the_window(void) {
    size_t tried = 0;
    for (size_t round = 0; round < rounds(60); round++) {
        const ScratchMark mark = scratch_mark();
        const size_t letters = 2 + random_below(3);
        const size_t q = 2 + random_below(3);
        Text rules = text_new();
        text_add(&rules, "0->0%s", random_letters(q - 1, q - 1, letters));
        for (size_t a = 1; a < letters; a++)
            text_add(&rules, ",%zu->%s", a, random_letters(q, q, letters));
        Study *study = study_of(choice_text(
            (WordChoice){rules.at, fmt("01%s", random_letters(letters - 2, letters - 2, 2)), ""}));
        for (size_t i = 0; i < 6 && extremes_apply(&study->word); i++, tried++) {
            const size_t n = 1 + random_below(300);
            mpz_ptr value = scratch_number();
            Id wanted = 0;
            MUST(kinds_make(context, &study->word, &study->kinds));
            MUST(extremes_value(context, &study->kinds, digits_of(study, scratch_natural(n)),
                                value));
            MUST(seams_count(context, &study->word, &study->cheaper_way.seams, n, &wanted));
            CHECK(mpz_cmp_ui(value, wanted) == 0, fmt("%s at %zu", word_spelled(&study->word), n));
        }
        scratch_release(mark);
    }
    CHECK(tried > 200, "few words were uniform");
}

/* The command check would take the definition for such short windows. */
static void the_extremes_give_the_terms_of_the_oeis(void) {
    const char *data =
        getenv("ABELIA_DATA") ? getenv("ABELIA_DATA") : source_path("../shared/data");
    FILE *file = fopen(fmt("%s/oeis/A350774.txt", data), "r");
    Study *study = study_of("rudin-shapiro");
    char line[200];
    mpz_ptr value = scratch_number();
    MUST(kinds_make(context, &study->word, &study->kinds));
    MUST(extremes_value(context, &study->kinds, digits_of(study, number("8")), value));
    CHECK_TEXT(number_text(value), "7");
    while (file && fgets(line, sizeof line, file)) {
        const char *n = up_to(line, " ");
        if (!all_digits(n))
            continue;
        MUST(extremes_value(context, &study->kinds, digits_of(study, number(n)), value));
        CHECK_TEXT(fmt("%s %s", n, number_text(value)), up_to(line, "\r\n"));
    }
    if (file)
        fclose(file);
    else
        puts("# the public data is absent, so only one term was tried");
}

static void a_value_beyond_64_bits_is_a_string_in_json(void) {
    Study *study = study_of("cantor");
    CHECK_HAS(result_of(study, "rho 3^63 --format json"), "\"rho\":9223372036854775809}");
    CHECK_HAS(result_of(study, "rho 3^64 --format json"), "\"rho\":\"18446744073709551617\"}");
    CHECK_HAS(result_of(study, "walk 3^64 --format json"), "\"rho\":\"18446744073709551617\",");
}

static void digits_lead_back_to_their_number(void) {
    static const char *const WORDS[] = {"001/1", "01/12/2", "012/11/222", "01/122/2", "0111/12/1"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        for (size_t round = 0; round < 5; round++) {
            Study *study = study_of(WORDS[i]);
            mpz_ptr n =
                number(fmt("%zu^%d", 2 + random_below(1000), strstr(WORDS[i], "2/2") ? 2 : 90));
            mpz_ptr back = scratch_number();
            const Numeral digits = digits_of(study, n);
            MUST(numeration_value(context, &study->word, digits, back));
            CHECK(mpz_cmp(n, back) == 0 && numeration_is_valid(&study->word, digits), WORDS[i]);
        }
}

static void an_image_is_read_in_any_spelling(void) {
    static const char *const IMAGES[] = {
        "0->012,1->021,2->",
        "012/021/",
        "012/021/ε",
        "2 → ε; 1 → 021; 0 → 012",
        "{0:[0,1,2],1:[0,2,1],2:[]}",
        "$0\\mapsto 012$, $1\\mapsto 021$, $2\\mapsto\\varepsilon$",
        "[[0,1,2],[0,2,1],[]]",
        "2 -> [], 0 -> 012, and 1 -> 021.",
        "g(0)=012, g(1)=021, g(2)=ε"};
    for (size_t i = 0; i < COUNT_OF(IMAGES); i++) {
        const Word *word = word_called(context, fmt("tribonacci under %s", IMAGES[i]));
        CHECK_TEXT(word ? word_title(word) : context->message,
                   "Tribonacci under 0->012,1->021,2->[]");
    }
    CHECK_TEXT(seen_text(word_called(context, "fibonacci under 0->#,1->."), 5), "#.##.");
    CHECK_TEXT(seen_text(word_called(context, "fibonacci under [10][11]/2"), 4), "1011210");
    CHECK_TEXT(seen_text(word_called(context, choice_text((WordChoice){
                                                  "tribonacci under x->ab,y->c", "xyy", ""})),
                         6),
               "abcabc");
    CHECK_TEXT(seen_text(word_called(context, "αβ/ε/α"), 4), "αβεα");
    CHECK_TEXT(seen_text(word_called(context, "thue-morse from 1"), 4), "1001");
    CHECK_TEXT(seen_text(word_called(context, "0->201,1->10,2->"), 6), "201101");
}

static void a_word_that_cannot_be_is_refused_with_the_cause(void) {
    static const char *const CASES[][2] = {
        {"0/1", "the word is finite"},
        {"0->01,1->", "the word is finite"},
        {"01/1 under 0->ab,1->", "finite: the image erases all but a few"},
        {"fibonacci under /", "finite: the image erases all of"},
        {"chacon from 1", "no infinite fixed point starts with 1"},
        {"fibonacci from 7", "not one of its letters"},
        {"fibonacci under 0->a", "no rule for the letter '1'"},
        {"fibonacci under 0->a,1->b,2->c", "2 is no letter of the word"},
        {"tribonacci under a/b", "there are 2 images, but the word has 3 letters"},
        {"tribonacci under 0^{64}/1^{64}/2", "limit of 128 letters"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(word_called(context, CASES[i][0]) ? "" : context->message, CASES[i][1]);
}

/* Nothing that rests on primitivity may give a result. */
static void what_needs_a_primitive_word_says_so(void) {
    static const char *const LINES[] = {"info",        "value 3", "export",   "table pairs",
                                        "surplus",     "drift",   "moore",    "plot rauzy",
                                        "family 10^j", "show Z1", "why Z1 Z2"};
    Study *study = study_of("01/122/2");
    for (size_t i = 0; i < COUNT_OF(LINES); i++) {
        const char *result = result_of(study, LINES[i]);
        CHECK(starts_with(result, "LIMIT") && strstr(result, "needs a primitive substitution") &&
                  strstr(result, "plot rho"),
              fmt("%s: %s", LINES[i], result));
    }
    CHECK_HAS(result_of(study, "balance"), "is not settled");
    CHECK_HAS(result_of(study, "rho 1e18"), "LIMIT");
    CHECK_HAS(result_of(study_of("001/1"), "rho 1e18"), "only the definition gives ρ");
}

static void a_rewritten_word_has_everything_in_its_own_letters(void) {
    Study *study = study_of("fibonacci under 0->0001110,1->1100");
    const Automaton *minimal = automaton_of(study, STAGE_MINIMAL);
    for (size_t n = 1; n < 200; n += 7)
        CHECK_COUNT(value_by(study, minimal, scratch_natural(n)), value_by_definition(study, n));
    CHECK_HAS(result_of(study, "factors 4"), "(3,1)   1         0001");
    CHECK_HAS(result_of(study, "balance --format csv"), "true,4,0;1,4;4");
    CHECK_HAS(single_spaced(result_of(study, "rewriting")), "seen as 000111011000001110");
    study = study_of("tribonacci under 0^{20}1/2^{9}/1^{8}0");
    CHECK(word_letter_count(&study->word) > 32, "few letters");
    CHECK_COUNT(value_of(study, 5000), value_by_definition(study, 5000));
}

const Test MORPHIC_TESTS[] = {TEST(a_drawn_word_is_what_its_definition_says),
                              TEST(the_words_of_the_papers_have_their_values),
                              TEST(the_extremes_agree_with_the_window),
                              TEST(the_extremes_give_the_terms_of_the_oeis),
                              TEST(a_value_beyond_64_bits_is_a_string_in_json),
                              TEST(digits_lead_back_to_their_number),
                              TEST(an_image_is_read_in_any_spelling),
                              TEST(a_word_that_cannot_be_is_refused_with_the_cause),
                              TEST(what_needs_a_primitive_word_says_so),
                              TEST(a_rewritten_word_has_everything_in_its_own_letters),
                              {0}};
