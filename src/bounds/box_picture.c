#include "src/bounds/box_picture.h"

#include <assert.h>

#include "src/explain/class_text.h"

enum { NARROW = 47, MOST_COLUMNS = 12, MOST_ROWS = 7, PLACE_WIDTH = 3, LONGEST_FIGURE = 12 };
enum { HISTORY_ROWS = 4 };

typedef struct {
    const char *of[HISTORY_ROWS];
} BoxFigures;

static size_t side(const GapWorking *working, size_t seen) {
    return (size_t)gap_of(working, seen) + 1;
}

/* The length settles the count of the last letter. */
static size_t free_letters(const Word *word) { return MAX(word_seen_count(word), 2) - 1; }

static mpz_srcptr places(const Word *word, const GapWorking *working) {
    mpz_ptr product = scratch_natural(1);
    for (size_t seen = 0; seen < free_letters(word); seen++)
        mpz_mul_ui(product, product, side(working, seen));
    return product;
}

static const char *range_text(const Word *word, const GapWorking *working, size_t seen) {
    return fmt("%ss: %d to %d", seen_letter_text(word, seen), working->least.of[seen],
               working->most.of[seen]);
}

static const char *count_label(const Word *word, size_t seen) {
    return fmt(" ← %ss", seen_letter_text(word, seen));
}

/* With more than three letters, several vectors may share a place of the drawing. */
static const char *place_mark(const GapWorking *working, bool is_flat, size_t x, size_t y) {
    size_t count = 0;
    for (size_t i = 0; i < working->count; i++) {
        const int32_t *of = working->vectors[i].of;
        count += (size_t)(of[0] - working->least.of[0]) == x &&
                 (is_flat || (size_t)(of[1] - working->least.of[1]) == y);
    }
    if (count < 2)
        return count == 0 ? QUIET "·" PLAIN : STRONG "●" PLAIN;
    return fmt(STRONG "%s" PLAIN, count < 10 ? fmt("%zu", count) : "+");
}

static void add_box(Text *picture, const Word *word, const GapWorking *working) {
    const bool is_flat = free_letters(word) == 1;
    const size_t columns = side(working, 0);
    const size_t rows = is_flat ? 1 : side(working, 1);
    if (columns > MOST_COLUMNS || rows > MOST_ROWS) {
        text_add(picture, "\nThe box is too large to draw.\n%s\n", range_text(word, working, 0));
        if (!is_flat)
            text_add(picture, "%s\n", range_text(word, working, 1));
        return;
    }
    const size_t wanted = MAX(PLACE_WIDTH, width_of(fmt("%d", working->most.of[0])) + 1);
    const size_t width = wanted * columns <= PLACE_WIDTH * MOST_COLUMNS ? wanted : PLACE_WIDTH;
    const char *edge = repeated("─", width * columns);
    text_add(picture, "┌%s┐\n", edge);
    for (size_t y = rows; y-- > 0;) {
        text_put(picture, "│");
        for (size_t x = 0; x < columns; x++)
            text_add(picture, "%s ", right_aligned(place_mark(working, is_flat, x, y), width - 1));
        text_put(picture, "│");
        if (!is_flat)
            text_add(picture, " %d%s", working->least.of[1] + (int)y,
                     y + 1 == rows ? count_label(word, 1) : "");
        text_put(picture, "\n");
    }
    text_add(picture, "└%s┘\n", edge);
    if (width < wanted) {
        text_add(picture, " %s\n", range_text(word, working, 0));
        return;
    }
    for (int32_t count = working->least.of[0]; count <= working->most.of[0]; count++)
        text_put(picture, right_aligned(fmt("%d", count), width));
    text_add(picture, "%s\n", count_label(word, 0));
}

/* The earliest lengths give way if the rows grow too wide. */
static const char *history_text(const BoxFigures *figures, size_t count) {
    static const char *const LABELS[HISTORY_ROWS] = {"length n", "largest gap", "vectors ρ(n)",
                                                     "places in box"};
    for (size_t first = 0;; first++) {
        Text rows = text_new();
        for (size_t row = 0; row < HISTORY_ROWS; row++) {
            text_put(&rows, LABELS[row]);
            for (size_t i = first; i < count; i++)
                text_add(&rows, "\t%s%s" PLAIN, i + 1 == count ? STRONG : "", figures[i].of[row]);
            text_put(&rows, "\n");
        }
        const char *table = tabulated(rows.at, "");
        if (first + 1 == count || width_of(up_to(table, "\n")) < NARROW)
            return table;
    }
}

static const char *sentence(const Word *word, const GapWorking *working) {
    const size_t letters = word_seen_count(word);
    Text sides = text_new();
    for (size_t seen = 0; seen < free_letters(word); seen++)
        text_join(&sides, " × ", fmt("%zu", side(working, seen)));
    const char *total = number_brief(places(word, working), LONGEST_FIGURE);
    const char *product = letters > 2 && letters < 7 ? fmt("%s = %s", sides.at, total) : total;
    const char *remark =
        letters > 3
            ? "Only two letters are drawn: a digit, or + for more, counts vectors that look alike."
        : letters > 1
            ? fmt("The other letters of a window are %ss.", seen_letter_text(word, letters - 1))
            : "";
    return fmt("The gaps leave room for %s vector%s, so ρ(%zu) ≤ %s. %s", product,
               same_text(total, "1") ? "" : "s", working->length, total, remark);
}

Status box_frames(Output *output, const Word *word, const size_t *lengths, size_t count) {
    assert(count <= MOST_BOXES);
    BoxFigures figures[MOST_BOXES];
    const char *pictures[MOST_BOXES];
    const char *sentences[MOST_BOXES];
    for (size_t i = 0; i < count; i++) {
        GapWorking working;
        TRY(gap_working(output->context, word, lengths[i], &working));
        figures[i] = (BoxFigures){
            {fmt("%zu", lengths[i]), fmt("%d", gap_of(&working, working.widest)),
             fmt("%zu", working.count), number_brief(places(word, &working), LONGEST_FIGURE)}};
        Text picture = text_new();
        text_add(&picture, "%s\n", history_text(figures, i + 1));
        text_add(&picture, "Length %zu:  ● a vector   · a free place\n", lengths[i]);
        add_box(&picture, word, &working);
        pictures[i] = picture.at;
        sentences[i] = trimmed(sentence(word, &working));
    }
    for (size_t i = 0; i < count; i++)
        TRY(out_frame(output, pictures[i], sentences[i]));
    return STATUS_OK;
}
