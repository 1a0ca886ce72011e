#include "src/pictures/block_picture.h"

#include "src/explain/highlight.h"
#include "src/explain/word_names.h"
#include "src/pictures/labelled_rows.h"

/* A block, or a run of blocks that is left out. */
typedef struct {
    size_t block;
    size_t width; /* between its borders */
    bool is_gap;
} Slot;

typedef struct {
    const Word *word;
    const BlockWorking *working;
    bool has_letters;
    size_t room; /* for the slots, each with the border on its left */
    Slot *slots;
    size_t count;
} Layout;

static size_t length_of(const BlockWorking *working, size_t block) {
    return working->lengths[working->names.at[block]];
}

static bool touches_new_seam(const BlockWorking *working, size_t block) {
    return working->is_new_seam[block] ||
           (block + 1 < working->names.count && working->is_new_seam[block + 1]);
}

/* A slot has room for its length, and for the two letters of a seam. */
static size_t least_width(const Layout *layout, size_t block) {
    return MAX(2 * letter_width(layout->word),
               width_of(fmt("%zu", length_of(layout->working, block))));
}

static size_t slots_width(const Layout *layout) {
    size_t width = 0;
    for (size_t i = 0; i < layout->count; i++)
        width += 1 + layout->slots[i].width;
    return width;
}

/* False if the blocks do not all fit side by side. */
static bool place_all(Layout *layout, bool has_letters) {
    const BlockWorking *working = layout->working;
    if (working->names.count > layout->room)
        return false;
    layout->has_letters = has_letters;
    layout->count = working->names.count;
    for (size_t block = 0; block < layout->count; block++) {
        const size_t wanted =
            has_letters ? length_of(working, block) * letter_width(layout->word) : 3;
        layout->slots[block] =
            (Slot){.block = block, .width = MAX(wanted, least_width(layout, block))};
    }
    return slots_width(layout) <= layout->room;
}

static void widen_by_length(Layout *layout) {
    const BlockWorking *working = layout->working;
    const uint64_t spare = layout->room - slots_width(layout);
    for (size_t block = 0; block < layout->count; block++)
        layout->slots[block].width += spare * length_of(working, block) / working->stretch.count;
}

static void place_new_seams(Layout *layout) {
    layout->has_letters = false;
    layout->count = 0;
    for (size_t block = 0; block < layout->working->names.count; block++)
        if (touches_new_seam(layout->working, block))
            layout->slots[layout->count++] =
                (Slot){.block = block, .width = MAX(3, least_width(layout, block))};
        else if (!layout->slots[layout->count - 1].is_gap)
            layout->slots[layout->count++] =
                (Slot){.block = block, .width = width_of("…"), .is_gap = true};
}

static Layout lay_out(const Word *word, const BlockWorking *working) {
    const size_t most_slots = MAX(ROW_WIDTH, 3 * working->seam_kinds);
    Layout layout = {.word = word,
                     .working = working,
                     .room = ROW_WIDTH - width_of("│…"),
                     .slots = scratch_allocate(most_slots, sizeof(Slot))};
    if (place_all(&layout, true))
        return layout;
    if (place_all(&layout, false))
        widen_by_length(&layout);
    else
        place_new_seams(&layout);
    return layout;
}

/* The window's part on one side of the seam. Without letters it is drawn to the box's scale. */
static const char *window_part(const Layout *layout, size_t block, Factor part) {
    if (layout->has_letters)
        return highlighted(letters_row(layout->word, part));
    const uint64_t width = layout->slots[block].width;
    return repeated("─", (size_t)MAX(1, width * part.count / length_of(layout->working, block)));
}

static const char *window_row(const Layout *layout) {
    const BlockWorking *working = layout->working;
    const size_t seam = length_of(working, 0);
    const size_t end = working->window_start + working->window;
    const char *left =
        window_part(layout, 0, factor_part(working->stretch, working->window_start, seam));
    if (end == seam)
        return fmt("[%s]  1 letter", left);
    const char *right = window_part(layout, 1, factor_part(working->stretch, seam, end));
    return fmt("%s│%s]  %zu letters", right_aligned(fmt("[%s", left), 1 + layout->slots[0].width),
               right, working->window);
}

/* `start` is where the block begins in the word, which matters only if its letters are shown. */
static const char *slot_content(const Layout *layout, const Slot *slot, size_t start) {
    const BlockWorking *working = layout->working;
    const size_t end = start + length_of(working, slot->block);
    if (slot->is_gap)
        return "…";
    if (layout->has_letters)
        return letters_row(layout->word, factor_part(working->stretch, start, end));
    const Letter name = working->names.at[slot->block];
    return painted(hue_number(layout->word->given_as[name]), repeated("■", slot->width));
}

/* Draws the slots from `from` up to `to`, and returns the column of their last border. */
static size_t add_band(Text *picture, const Layout *layout, size_t from, size_t to) {
    const BlockWorking *working = layout->working;
    Text letters = text_new();
    Text names = text_new();
    Text lengths = text_new();
    Text seams = text_new();
    size_t column = 0;
    size_t start = 0;
    for (size_t i = from; i < to; i++) {
        const Slot *slot = &layout->slots[i];
        const size_t block = slot->block;
        row_put(&letters, column, fmt("│%s", slot_content(layout, slot, start)));
        if (!slot->is_gap) {
            row_put(&names, column + 1, letter_text(layout->word, working->names.at[block]));
            row_put(&lengths, column + 1, fmt("%zu", length_of(working, block)));
        }
        if (i > from && working->is_new_seam[block]) {
            const Factor pair = factor_part(working->names, block - 1, block + 1);
            row_put(&seams, column, fmt("↑%s", letters_text(layout->word, pair)));
        }
        column += 1 + slot->width;
        start += length_of(working, block);
    }
    row_put(&letters, column, layout->slots[to - 1].is_gap ? "│" : "│…");
    add_labelled_row(picture, "block of", names.at);
    add_labelled_row(picture, "length", lengths.at);
    add_labelled_row(picture, "word", letters.at);
    if (from == 0)
        add_labelled_row(picture, "window", window_row(layout));
    add_labelled_row(picture, "neighbours", seams.at);
    return column;
}

/* A band has at least two slots, so that it has a seam. */
static size_t band_end(const Layout *layout, size_t from) {
    size_t width = 0;
    for (size_t to = from; to < layout->count; to++) {
        width += 1 + layout->slots[to].width;
        if (width > layout->room && to >= from + 2)
            return to;
    }
    return layout->count;
}

static const char *end_row(const BlockWorking *working, size_t column) {
    const char *remark = fmt("nothing new after letter %zu", working->stretch.count);
    const size_t width = width_of(remark) + 1;
    if (width >= column)
        return fmt("%s┘ %s", repeated("─", column), remark);
    return fmt("%s %s┘", remark, repeated("─", column - width));
}

const char *block_picture(const Word *word, const BlockWorking *working) {
    const Layout layout = lay_out(word, working);
    Text picture = text_new();
    add_rule_row(&picture, word);
    add_labelled_row(&picture, "level",
                     fmt("%zu, the least with no block φ^%zu(letter) shorter than %zu",
                         working->level, working->level, working->window));
    size_t to = band_end(&layout, 0);
    text_put(&picture, "\n");
    size_t column = add_band(&picture, &layout, 0, to);
    while (to < layout.count) {
        const size_t from = to - 1;
        to = band_end(&layout, from);
        text_put(&picture, "\n");
        column = add_band(&picture, &layout, from, to);
    }
    add_labelled_row(&picture, "enough", end_row(working, column));
    const char *moral =
        fmt("The blocks come in the order of the word itself. A window touches at most two, and "
            "neighbours are of only %s, so every window occurs before the mark.",
            counted(working->seam_kinds, "kind"));
    text_add(&picture, "\n%s\n", wrapped(moral, PICTURE_WIDTH));
    text_put(&picture,
             letters_remark(
                 word,
                 "The letters are those of the rewriting. Each window comes from one of these.\n",
                 "The letters are uncoded. Each coded window comes from one of these.\n"));
    if (word_counts_blocks(word))
        text_add(&picture, "These are not the blocks of %zu letters that the measure counts.\n",
                 word->measure.k);
    return picture.at;
}
