/* The pictures of `blocks` and `prefix`, held against the word itself. */
#include <string.h>

#include "src/explain/steps/block_working.h"
#include "src/explain/steps/prefix_working.h"
#include "src/study/origins.h"
#include "tests/unit/driver.h"

static const char *const WORDS[] = {"tribonacci", "fibonacci", "4-bonacci", "6-bonacci", "pell",
                                    "01/2/02",    "001/01",    "01/10",     "10/0"};

static Factor beginning_of(const Word *word, size_t length) {
    Letters *letters = scratch_letters(context);
    MUST(word_beginning(context, word, length, letters));
    return (Factor){letters->at, length};
}

static Factor iterated(const Word *word, Factor factor, size_t level) {
    Letters *letters = scratch_letters(context);
    MUST(letters_append(context, letters, factor));
    MUST(substitution_iterate(context, &word->phi, level, letters));
    return letters_factor(letters);
}

static void check_begins_word(const Word *word, const Letters *letters, size_t length) {
    CHECK(factor_compare(letters_factor(letters), beginning_of(word, length)) == 0,
          recipe_text(&word->recipe));
}

static size_t shortest_block(const Word *word, size_t level) {
    size_t shortest = SIZE_MAX;
    for (size_t i = 0; i < word_letter_count(word); i++) {
        const Letter letter = (Letter)i;
        shortest = MIN(shortest, iterated(word, (Factor){&letter, 1}, level).count);
    }
    return shortest;
}

static size_t factor_count(const Word *word, size_t length) {
    Interner *factors = scratch_interner(context);
    MUST(word_factors(context, word, length, factors));
    return interner_count(factors);
}

static size_t different_windows(Factor text, size_t length) {
    Interner *windows = scratch_interner(context);
    Id id = 0;
    for (size_t i = 0; i + length <= text.count; i++)
        MUST(interner_add(context, windows, text.at + i, length, &id));
    return interner_count(windows);
}

static void check_blocks(const Word *word, size_t n) {
    BlockWorking working;
    Letters *joined = scratch_letters(context);
    MUST(block_working(context, word, n, &working));
    for (size_t i = 0; i < working.names.count; i++) {
        const Factor block = iterated(word, factor_part(working.names, i, i + 1), working.level);
        CHECK_COUNT(working.lengths[working.names.at[i]], block.count);
        MUST(letters_append(context, joined, block));
        const size_t before = different_windows(factor_part(working.names, 0, i), 2);
        const size_t after = different_windows(factor_part(working.names, 0, i + 1), 2);
        CHECK(working.is_new_seam[i] == (after > before), "a seam is new where it first comes");
    }
    check_begins_word(word, joined, working.stretch.count);
    CHECK_COUNT(different_windows(working.stretch, n), factor_count(word, n));
    CHECK_COUNT(working.seam_kinds, factor_count(word, 2));
    CHECK(shortest_block(word, working.level) >= n, "no block is shorter than the window");
    CHECK(working.level == 0 || shortest_block(word, working.level - 1) < n, "the least level");
}

static void check_longer(const Study *study, const PrefixWorking *working, size_t digit) {
    const LongerPrefix *longer = &working->longer[digit];
    Letters *joined = scratch_letters(context);
    mpz_ptr n = NULL;
    for (size_t i = 0; i < working->block_count; i++)
        MUST(letters_append(context, joined, working->blocks[i].image));
    MUST(letters_append(context, joined, longer->extra));
    check_begins_word(&study->word, joined, longer->length);
    CHECK_TEXT(digits_text(longer->digits), fmt("%s%zu", digits_text(working->digits), digit));
    MUST(number_of(study, longer->digits, &n));
    CHECK_COUNT(longer->length, mpz_get_ui(n));
    CHECK_TEXT(digits_text(longer->normal.count > 0 ? longer->normal : longer->digits),
               digits_text(digits_of(study, n)));
}

static void check_prefix(const Study *study, size_t n) {
    const Word *word = &study->word;
    PrefixWorking working;
    Letters *joined = scratch_letters(context);
    MUST(prefix_working(context, word, n, &working));
    for (size_t i = 0; i < working.block_count; i++) {
        const PrefixBlock *block = &working.blocks[i];
        CHECK(factor_compare(block->letters, iterated(word, block->source, block->level)) == 0,
              "a block is what its name says");
        MUST(letters_append(context, joined, block->letters));
    }
    check_begins_word(word, joined, n);
    CHECK_COUNT(working.next, beginning_of(word, n + 1).at[n]);
    for (size_t digit = 0; digit < working.longer_count; digit++)
        check_longer(study, &working, digit);
}

static void the_blocks_are_the_word_and_hold_every_factor(void) {
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        for (size_t n = 1; n <= 9; n++)
            check_blocks(&study_of(WORDS[i])->word, n);
}

static void an_appended_digit_gives_the_prefix_of_that_number(void) {
    for (size_t i = 0; i < COUNT_OF(WORDS) + 10; i++) {
        const Study *study = study_of(i < COUNT_OF(WORDS) ? WORDS[i] : random_word(3, 3));
        for (size_t n = 1; n <= 30 && study->word.digit_count <= 10; n++)
            check_prefix(study, n);
    }
}

static void check_fits(Study *study, const char *line, size_t rows, bool is_whole) {
    const char *picture = result_of(study, line);
    CHECK(starts_with(picture, "rule"), picture);
    CHECK(width_of(picture) <= 78 && line_count(picture) <= rows, picture);
    CHECK(!is_whole || (!strstr(picture, "■") && !strstr(picture, "0…")), picture);
}

static void the_pictures_fit_a_slide(void) {
    Study *study = study_of("tribonacci");
    for (int ascii = 0; ascii < 2; ascii++) {
        glyphs_use_ascii(ascii);
        for (size_t n = 1; n <= 20; n++) {
            check_fits(study, fmt("blocks %zu", n), 12, n <= 4);
            check_fits(study, fmt("prefix %zu", n), 12, true);
        }
        check_fits(study, "blocks 10000", 12, false);
        check_fits(study, "prefix 500", 12, false);
        for (size_t i = 0; i < COUNT_OF(WORDS); i++)
            for (size_t n = 1; n < 300; n *= 3)
                check_fits(study_of(WORDS[i]), fmt("blocks %zu", n), SIZE_MAX, false);
    }
}

static void the_rows_show_the_working(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "blocks 3");
    CHECK_HAS(screen_of(explorer), "word:       │0102010│010201│0102010│0102│");
    CHECK_HAS(screen_of(explorer), "window:          [10│0]");
    CHECK_HAS(screen_of(explorer),
              "neighbours:         ↑01    ↑10     ↑02  ↑20                    ↑00");
    command(explorer, "prefix 5");
    CHECK_HAS(words_of(explorer), "weights: 4 +1 = 5 prefix: │0102 │0 │ digits 101");
    CHECK_HAS(words_of(explorer), "7 +2 +1 = 10 append 1: │0102010│01│0│ digits 1011");
}

static void what_cannot_be_done_is_said(void) {
    Study *study = study_of("tribonacci");
    CHECK_HAS(result_of(study, "prefix 3"), "7 is normally written 1000");
    CHECK_HAS(result_of(study_of("01/2/02"), "prefix 1"), "1 is not allowed here");
    CHECK_HAS(result_of(study, "blocks 100001"),
              "limit of 100000 for the length of a window to draw");
    CHECK_HAS(result_of(study, "prefix 10^9"),
              "limit of 100000 for the length of a prefix to draw");
    CHECK_HAS(result_of(study, "blocks 0"), "INVALID");
    CHECK_HAS(result_of(study, "prefix 0"), "INVALID");
}

const Test BLOCK_TESTS[] = {TEST(the_blocks_are_the_word_and_hold_every_factor),
                            TEST(an_appended_digit_gives_the_prefix_of_that_number),
                            TEST(the_pictures_fit_a_slide),
                            TEST(the_rows_show_the_working),
                            TEST(what_cannot_be_done_is_said),
                            {0}};
