#include "ui/views/window/strip.h"

#include "src/explain/word_names.h"

enum { TOP, MIDDLE, BOTTOM };

/* One row of letters. Each takes at least `width` columns. */
typedef struct {
    Alphabet alphabet;
    Factor text;
    size_t width;
} StripRow;

static const char *letter_at(const StripRow *row, size_t at) {
    return alphabet_text(row->alphabet, factor_part(row->text, at, at + 1));
}

/* In several rows every letter takes the room of the widest, so that they line up. */
static size_t common_width(Spellings spellings) {
    size_t width = 0;
    for (size_t row = 0; spellings.count > 1 && row < spellings.count; row++)
        for (size_t place = 0; place < spellings.at[row].count; place++)
            width = MAX(width, width_of(spellings.at[row].names[place]));
    return width;
}

/* Each letter is followed by a space, where a side of the frame can stand. */
static const char *spaced(const StripRow *row, size_t from, size_t to) {
    Text text = text_new();
    for (size_t i = from; i < MIN(to, row->text.count); i++)
        text_add(&text, "%s ", right_aligned(letter_at(row, i), row->width));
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
    const Spellings spellings = word_spellings(word);
    const StripRow seen = {spellings.at[0], letters_factor(&scan->text), common_width(spellings)};
    const size_t width = seen.width > 0 ? seen.width : alphabet_width(seen.alphabet);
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
    for (size_t i = 1; i < spellings.count; i++) {
        const StripRow row = {spellings.at[i], seen.text, seen.width};
        box_put_styled(whole, 2, top - (int)i, STYLE_QUIET,
                       unstyled(fmt("%s%s%s%s…", padded("uncoded", (size_t)margin - 2),
                                    spaced(&row, from, position),
                                    framed_text(&row, position, end, is_whole, half),
                                    spaced(&row, end, end + fitting))));
    }
}
