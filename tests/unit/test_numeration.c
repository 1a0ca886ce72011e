#include <math.h>

#include "engine/numeration/counter.h"
#include "engine/numeration/prefix.h"
#include "engine/numeration/rauzy.h"
#include "engine/words/spectrum.h"
#include "src/explain/findings.h"
#include "src/study/origins.h"
#include "tests/unit/support.h"

static void counting_up_gives_the_digits_of_each_number(void) {
    for (size_t i = 0; i < 20; i++) {
        const Study *study = study_of(random_word(2 + i % 3, 4));
        Counter counter = {0};
        size_t changed = 0;
        MUST(counter_start(context, &study->word, scratch_natural(0), &counter));
        for (size_t n = 1; n < 200; n++) {
            MUST(counter_step(context, &study->word, &counter, &changed));
            CHECK_TEXT(digits_text(digits_numeral(&counter.digits)),
                       digits_text(digits_of(study, scratch_natural(n))));
        }
        counter_free(context, &counter);
    }
}

static void digits_give_the_vector_of_the_prefix(void) {
    for (size_t i = 0; i < 20; i++) {
        const Study *study = study_of(random_word(2 + i % 3, 4));
        const size_t n = 1 + random_below(5000);
        Letters *text = scratch_letters(context);
        BigParikh *prefix = scratch_big_parikh();
        MUST(word_beginning(context, &study->word, n, text));
        MUST(
            numeration_prefix(context, &study->word, digits_of(study, scratch_natural(n)), prefix));
        const Parikh counted_out = parikh_of(letters_factor(text));
        CHECK_TEXT(window_vector_text(&study->word, prefix, &(Parikh){0}),
                   vector_text(&study->word, &counted_out));
    }
}

static void huge_numbers_have_valid_digits_that_add_up_to_them(void) {
    static const char *const WORDS[] = {"tribonacci", "narayana", "0->0^{63} 1, 1->0", "10/0",
                                        "012/02/1"};
    static const char *const NUMBERS[] = {"10^100", "2^64-1", "3^2000+1", "10^5000-1"};
    for (size_t i = 0; i < COUNT_OF(WORDS) * COUNT_OF(NUMBERS); i++) {
        const Study *study = study_of(WORDS[i / COUNT_OF(NUMBERS)]);
        mpz_ptr n = number(NUMBERS[i % COUNT_OF(NUMBERS)]);
        const Numeral digits = digits_of(study, n);
        mpz_ptr back = NULL;
        Letter letter = 0;
        MUST(number_of(study, digits, &back));
        CHECK(mpz_cmp(n, back) == 0 && digits.at[0] != 0, NUMBERS[i % COUNT_OF(NUMBERS)]);
        CHECK_COUNT(numeration_valid(&study->word, digits, &letter), digits.count);
    }
}

/* Just below a number whose digits end in many zeros, rounded weights give a prefix too long. */
static void long_digits_come_back_from_their_number_and_from_the_one_before(void) {
    for (size_t i = 0; i < 60; i++) {
        const Study *study = study_of(random_word(2 + i % 4, 2 + i % 5));
        const size_t length = 600 + random_below(5000);
        const size_t nonzero = 1 + random_below(length);
        Digits *digits = scratch_digits(context);
        Letter letter = study->word.first;
        mpz_ptr n = NULL;
        for (size_t place = 0; place < length; place++) {
            const Factor image = word_image(&study->word, letter);
            const size_t digit = place == 0 ? 1 : place < nonzero ? random_below(image.count) : 0;
            MUST(ARRAY_PUSH(context, digits, (Digit)digit));
            letter = image.at[digit];
        }
        const char *wanted = digits_text(digits_numeral(digits));
        MUST(number_of(study, digits_numeral(digits), &n));
        CHECK(same_text(digits_text(digits_of(study, n)), wanted),
              recipe_text(&study->word.recipe));

        Counter counter = {0};
        size_t changed = 0;
        mpz_sub_ui(n, n, 1);
        MUST(counter_start(context, &study->word, n, &counter));
        REQUIRE(numeration_is_valid(&study->word, digits_numeral(&counter.digits)));
        MUST(counter_step(context, &study->word, &counter, &changed));
        CHECK(same_text(digits_text(digits_numeral(&counter.digits)), wanted),
              recipe_text(&study->word.recipe));
        counter_free(context, &counter);
    }
}

static void a_uniform_substitution_counts_in_its_base(void) {
    CHECK(same_text(digits_text(digits_of(study_of("thue-morse"), number("7^20000"))),
                    mpz_get_str(scratch_allocate(60000, 1), 2, number("7^20000"))),
          "7^20000 in binary");
    CHECK_TEXT(digits_text(digits_of(study_of("thue-morse"), number("2013"))), "11111011101");
    CHECK_TEXT(digits_text(digits_of(study_of("0->0^{15} 1, 1->1 0^{15}"), number("43981"))),
               "[10][11][12][13]");
}

/* Simple or not, with 2 to 5 letters. */
static const char *random_parry_word(void) {
    const size_t letters = 2 + random_below(4);
    const size_t tail = 1 + random_below(letters);
    const size_t first = 1 + random_below(2);
    Text text = text_new();
    text_add(&text, "parry(%zu", first);
    for (size_t i = 1; i < letters; i++) {
        const size_t alpha = i + 1 < letters ? random_below(first + 1) : 1 + random_below(first);
        text_add(&text, "%s%zu", i == tail ? ").tail(" : ",", alpha);
    }
    return fmt("%s)", text.at);
}

/* Takes off the weights by division, for every n that has at most so many digits. */
static bool greedy_rule_gives_the_digits(const Study *study) {
    enum { PLACES = 8 };
    const Word *word = &study->word;
    size_t weights[PLACES + 1];
    Letters *block = scratch_letters(context);
    MUST(ARRAY_PUSH(context, block, word->first));
    for (size_t place = 0; place <= PLACES; place++) {
        weights[place] = block->count;
        MUST(substitution_iterate(context, &word->phi, 1, block));
    }
    bool same = true;
    for (size_t n = 1; same && n < weights[PLACES]; n++) {
        const ScratchMark mark = scratch_mark();
        const Numeral digits = digits_of(study, scratch_natural(n));
        for (size_t place = PLACES, rest = n; place-- > 0; rest %= weights[place]) {
            const Digit digit = place < digits.count ? digits.at[digits.count - 1 - place] : 0;
            same = same && digit == rest / weights[place];
        }
        scratch_release(mark);
    }
    return same;
}

static void digits_are_called_greedy_exactly_when_they_are(void) {
    enum { WORDS = 200 };
    size_t greedy = 0;
    for (size_t i = 0; i < WORDS; i++) {
        const ScratchMark mark = scratch_mark();
        const char *text = random_parry_word();
        const Study *study = study_of(text);
        const bool truth = greedy_rule_gives_the_digits(study);
        CHECK(word_has_greedy_digits(&study->word) == truth, text);
        greedy += truth;
        scratch_release(mark);
    }
    CHECK(greedy > WORDS / 10 && greedy < WORDS - WORDS / 10, "both kinds occur");
    /* Its exponents 1011 have a greater shift, but it counts as the Fibonacci word does. */
    CHECK(word_has_greedy_digits(&study_of("parry(1,0,1,1)")->word), "parry(1,0,1,1)");
    CHECK(!word_has_greedy_digits(&study_of("012/02/1")->word), "no Parry word");
}

static void a_word_is_certain_to_close_only_if_its_other_eigenvalues_are_small(void) {
    static const char *const CERTAIN[] = {"fibonacci", "8-bonacci", "narayana", "thue-morse",
                                          "001/01"};
    static const char *const NOT[] = {"period-doubling", "012/02/1", "0111/0", "00001/0111"};
    for (size_t i = 0; i < COUNT_OF(CERTAIN); i++)
        CHECK(spectrum_contracts(&study_of(CERTAIN[i])->word), CERTAIN[i]);
    for (size_t i = 0; i < COUNT_OF(NOT); i++)
        CHECK(!spectrum_contracts(&study_of(NOT[i])->word), NOT[i]);
}

static void a_point_of_the_fractal_is_its_digits_read_in_a_complex_base(void) {
    const Point alpha = {-0.4196433776070806, 0.6062907292071994};
    const Study *study = study_of("tribonacci");
    Rauzy rauzy;
    MUST(rauzy_make(context, &study->word, &rauzy));
    for (size_t n = 1; n < 5000; n += 97) {
        const Numeral digits = digits_of(study, scratch_natural(n));
        const Point point = rauzy_point(&study->word, &rauzy, digits);
        Point sum = {0, 0};
        for (size_t i = 0; i < digits.count; i++)
            sum = (Point){sum.x * alpha.x - sum.y * alpha.y + digits.at[i],
                          sum.x * alpha.y + sum.y * alpha.x};
        CHECK(hypot(point.x - sum.x, point.y - sum.y) < 1e-9, fmt("n = %zu", n));
    }
}

const Test NUMERATION_TESTS[] = {
    TEST(counting_up_gives_the_digits_of_each_number),
    TEST(digits_give_the_vector_of_the_prefix),
    TEST(huge_numbers_have_valid_digits_that_add_up_to_them),
    TEST(long_digits_come_back_from_their_number_and_from_the_one_before),
    TEST(a_uniform_substitution_counts_in_its_base),
    TEST(digits_are_called_greedy_exactly_when_they_are),
    TEST(a_word_is_certain_to_close_only_if_its_other_eigenvalues_are_small),
    TEST(a_point_of_the_fractal_is_its_digits_read_in_a_complex_base),
    {0}};
