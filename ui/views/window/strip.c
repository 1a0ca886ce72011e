#include "ui/views/window/strip.h"

#include "src/explain/measures/class_text.h"
#include "src/explain/notation.h"

enum { TOP, MIDDLE, BOTTOM };

/* One row of letters, as they are seen or as the substitution has them. */
typedef struct {
    const Word *word;
    Factor text;
    bool is_uncoded;
} StripRow;

static const char *letter_at(const StripRow *row, size_t at) {
    const Letter letter = row->text.at[at];
    if (row->is_uncoded)
        return word_letter_name(row->word, letter);
    return seen_letter_text(row->word, word_seen(row->word, letter));
}

/* Under a coding every letter takes the room of the widest, so that the two rows line up. */
static size_t common_width(const Word *word) {
    size_t width = 0;
    for (size_t letter = 0; word->coding.count > 0 && letter < word_letter_count(word); letter++) {
        width = MAX(width, width_of(word_letter_name(word, letter)));
        width = MAX(width, width_of(word_seen_name(word, word_seen(word, letter))));
    }
    return width;
}

/* Each letter is followed by a space, where a side of the frame can stand. */
static const char *spaced(const StripRow *row, size_t from, size_t to) {
    const size_t width = common_width(row->word);
    Text text = text_new();
    for (size_t i = from; i < MIN(to, row->text.count); i++)
        text_add(&text, "%s ", right_aligned(letter_at(row, i), width));
    return text.at;
}

/* With `half` letters from each end of the window, unless it is shown whole. */
static const char *framed_text(const StripRow *row, size_t from, size_t to, bool is_whole,
                               size_t half) {
    if (is_whole)
        return spaced(row, from, to);
    return fmt("%s… %s", spaced(row, from, from + half), spaced(row, to - half, to));
}

static void draw_frame(Box box, int left, int right) {
    const char *side = repeated("─", (size_t)(right - left - 1));
    box_put(box, left, TOP, fmt("┌%s┐", side));
    box_put(box, left, MIDDLE, "│");
    box_put(box, right, MIDDLE, "│");
    box_put(box, left, BOTTOM, fmt("└%s┘", side));
}

static void draw_change(Box box, const char *leaving, const char *entering, int left, int right) {
    const char *label = fmt("%s leaves ↓", leaving);
    box_put_styled(box, left - (int)width_of(label), TOP, STYLE_STRONG, label);
    box_put_styled(box, right - 1, BOTTOM, STYLE_STRONG, "↑");
    box_put_styled(box, right + 2, BOTTOM, STYLE_STRONG, fmt("%s enters", entering));
}

/* The word stands still for as long as the window has room to move. */
void strip_draw(Box whole, int top, const Word *word, const WindowScan *scan, size_t position) {
    const Box box = box_below(whole, top);
    const StripRow seen = {.word = word, .text = letters_factor(&scan->text)};
    const StripRow uncoded = {.word = word, .text = seen.text, .is_uncoded = true};
    const size_t width = word->coding.count > 0 ? common_width(word) : letter_width(word);
    const int margin = (int)(width_of("  leaves ↓") + width) + 1;
    const size_t end = position + scan->length;
    const size_t fitting = (size_t)MAX(box.width - margin, 0) / (width + 1);
    const size_t half = fitting / 4;
    const bool is_whole = scan->length <= MAX(fitting * 2 / 3, 2 * half + 2);
    const size_t framed = is_whole ? scan->length : 2 * half + 2;
    const size_t lead = MAX(fitting * 3 / 4, framed + 2) - framed;
    const size_t from = position - MIN(position, lead);
    const char *inside = framed_text(&seen, position, end, is_whole, half);
    box_put_styled(box, 2, MIDDLE, STYLE_QUIET,
                   from > 0 ? right_aligned("…", (size_t)margin - 3) : "the word");
    const int left = box_put(box, margin, MIDDLE, spaced(&seen, from, position)) - 1;
    const int right = box_put_styled(box, left + 1, MIDDLE, STYLE_STRONG, inside) - 1;
    box_put(box, right + 1, MIDDLE, fmt("%s…", spaced(&seen, end, end + fitting)));
    draw_frame(box, left, right);
    if (position > 0)
        draw_change(box, letter_at(&seen, position - 1), letter_at(&seen, end - 1), left, right);
    if (word->coding.count == 0)
        return;
    box_put_styled(whole, 2, top - 1, STYLE_QUIET,
                   fmt("%s%s%s%s…", padded("uncoded", (size_t)margin - 2),
                       spaced(&uncoded, from, position),
                       framed_text(&uncoded, position, end, is_whole, half),
                       spaced(&uncoded, end, end + fitting)));
}
