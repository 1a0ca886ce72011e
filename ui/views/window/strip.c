#include "ui/views/window/strip.h"

#include "src/explain/notation.h"

enum { TOP, MIDDLE, BOTTOM };

/* Each letter is followed by a space, where a side of the frame can stand. */
static const char *spaced(const Word *word, Factor text, size_t from, size_t to) {
    Text row = text_new();
    for (size_t i = from; i < MIN(to, text.count); i++)
        text_add(&row, "%s ", letter_text(word, text.at[i]));
    return row.at;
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
void strip_draw(Box box, const Word *word, const WindowScan *scan, size_t position) {
    const Factor text = letters_factor(&scan->text);
    const int margin = (int)(width_of("  leaves ↓") + letter_width(word)) + 1;
    const size_t end = position + scan->length;
    const size_t fitting = (size_t)MAX(box.width - margin, 0) / (letter_width(word) + 1);
    const size_t half = fitting / 4;
    const bool is_whole = scan->length <= MAX(fitting * 2 / 3, 2 * half + 2);
    const size_t framed = is_whole ? scan->length : 2 * half + 2;
    const size_t lead = MAX(fitting * 3 / 4, framed + 2) - framed;
    const size_t from = position - MIN(position, lead);
    const char *inside = is_whole ? spaced(word, text, position, end)
                                  : fmt("%s… %s", spaced(word, text, position, position + half),
                                        spaced(word, text, end - half, end));
    box_put_styled(box, 2, MIDDLE, STYLE_QUIET,
                   from > 0 ? right_aligned("…", (size_t)margin - 3) : "the word");
    const int left = box_put(box, margin, MIDDLE, spaced(word, text, from, position)) - 1;
    const int right = box_put_styled(box, left + 1, MIDDLE, STYLE_STRONG, inside) - 1;
    box_put(box, right + 1, MIDDLE, fmt("%s…", spaced(word, text, end, end + fitting)));
    draw_frame(box, left, right);
    if (position > 0)
        draw_change(box, letter_text(word, text.at[position - 1]),
                    letter_text(word, text.at[end - 1]), left, right);
}
