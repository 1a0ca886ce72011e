#include "src/pictures/surplus_picture.h"

#include <string.h>

#include "src/pictures/labelled_rows.h"
#include "src/pictures/signed_bar.h"

enum { BAR_WIDTH = 24 };

static const char *decimal_text(const mpz_t scaled, size_t places) {
    const char *digits = number_text(scaled);
    const char *sign = skip_prefix(&digits, "-") ? "-" : "";
    digits = fmt("%s%s", repeated("0", places + 1 - MIN(places + 1, strlen(digits))), digits);
    const int whole = (int)(strlen(digits) - places);
    return fmt("%s%.*s%s%s", sign, whole, digits, places > 0 ? "." : "", digits + whole);
}

static const char *surplus_text(const mpz_t surplus) {
    return fmt("%s%s", mpz_sgn(surplus) > 0 ? "+" : "", decimal_text(surplus, SURPLUS_PLACES));
}

static const char *entries_text(const Word *word, mpz_ptr const *entries, size_t places) {
    Text text = text_new();
    for (size_t given = 0; given < word_letter_count(word); given++)
        text_join(&text, ",", decimal_text(entries[word->sorted[given]], places));
    return fmt("(%s)", text.at);
}

static const char *block_name(const Word *word, size_t level) {
    const char *letter = letter_text(word, word->first);
    if (level < 2)
        return level == 0 ? letter : fmt("φ(%s)", letter);
    return fmt("φ^%zu(%s)", level, letter);
}

static void add_sum(Text *picture, const Word *word, const SurplusWorking *working, size_t level) {
    enum { MOST_LETTERS = 24 };
    const SurplusLevel *block = &working->levels[level];
    const char *name = block_name(word, level);
    if (level > 0 && block->letters.count > 0)
        name = fmt("%s = %s", name, letters_brief(word, block->letters, MOST_LETTERS));
    const char *const rows[][2] = {
        {"block", name},
        {"vector", entries_text(word, block->counts, 0)},
        {"fair share", fmt("%s × %s = %s", number_text(block->length),
                           entries_text(word, working->shares, SHARE_PLACES),
                           entries_text(word, block->fair, SURPLUS_PLACES))},
        {"surplus", fmt(STRONG "%s" PLAIN, entries_text(word, block->surplus, SURPLUS_PLACES))}};
    for (size_t row = 0; row < COUNT_OF(rows); row++)
        add_labelled_row(picture, rows[row][0], clipped(rows[row][1], ROW_WIDTH));
}

const char *surplus_picture(const Word *word, const SurplusWorking *working, size_t level) {
    Text picture = text_new();
    BarScale scale = {.width = BAR_WIDTH};
    size_t width = 0;
    for (size_t i = 0; i < SURPLUS_LEVELS; i++) {
        mpz_srcptr surplus = working->levels[i].surplus[working->widest];
        bar_scale_widen(&scale, mpz_get_d(surplus));
        width = MAX(width, width_of(surplus_text(surplus)));
    }
    add_labelled_row(&picture, "rule φ", clipped(rules_spaced(word), ROW_WIDTH));
    add_sum(&picture, word, working, level);
    text_add(&picture, "\n" STRONG "%s" PLAIN "its surplus of the letter %s\n",
             padded("block", LABEL_WIDTH), letter_text(word, working->widest));
    for (size_t i = 0; i <= level; i++) {
        mpz_srcptr surplus = working->levels[i].surplus[working->widest];
        text_add(&picture, "%s%s  %s\n", padded(block_name(word, i), LABEL_WIDTH),
                 right_aligned(surplus_text(surplus), width),
                 signed_bar(&scale, mpz_get_d(surplus)));
    }
    return picture.at;
}

const char *surplus_sentence(const Word *word, const SurplusWorking *working, size_t level) {
    const Letter letter = working->widest;
    if (level == 0)
        return fmt("The letters have the shares %s of the whole word. A block's surplus is its "
                   "vector less the fair share for its length.",
                   entries_text(word, working->shares, SHARE_PLACES));
    return fmt("φ makes the block longer, and turns its surplus of the letter %s from %s into %s.",
               letter_text(word, letter), surplus_text(working->levels[level - 1].surplus[letter]),
               surplus_text(working->levels[level].surplus[letter]));
}
