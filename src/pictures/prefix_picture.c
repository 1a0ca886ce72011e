#include "src/pictures/prefix_picture.h"

#include "src/explain/highlight.h"
#include "src/explain/word_names.h"
#include "src/pictures/labelled_rows.h"

typedef struct {
    const Word *word;
    const PrefixWorking *working;
    bool is_greedy;
    size_t most;     /* letters that a block shows */
    size_t *borders; /* the column before each block, and that after the last */
    size_t margin;   /* the column of the totals and the digits */
} Layout;

/* With greedy digits, a digit 2 stands for twice a weight. */
static const char *weight_text(const Layout *layout, const PrefixBlock *block, Factor letters) {
    const size_t digit = block->source.count;
    if (layout->is_greedy && digit > 1)
        return fmt("%zu×%zu", digit, letters.count / digit);
    return fmt("%zu", letters.count);
}

static const char *brief(const Layout *layout, Factor letters) {
    return letters_brief(layout->word, letters, layout->most);
}

static const char *block_name(const Layout *layout, const PrefixBlock *block) {
    return fmt("φ^%zu(%s)", block->level, brief(layout, block->source));
}

static size_t block_width(const Layout *layout, const PrefixBlock *block) {
    size_t width =
        MAX(width_of(brief(layout, block->letters)), width_of(brief(layout, block->image)));
    width = MAX(width, width_of(weight_text(layout, block, block->image)));
    return layout->is_greedy ? width : MAX(width, width_of(block_name(layout, block)));
}

static const char *digits_remark(Numeral digits) { return fmt("digits %s", digits_text(digits)); }

/* Returns the width of the widest row. */
static size_t place_columns(Layout *layout) {
    const PrefixWorking *working = layout->working;
    const LongerPrefix *longest = &working->longer[working->longer_count - 1];
    for (size_t i = 0; i < working->block_count; i++)
        layout->borders[i + 1] = layout->borders[i] + 1 + block_width(layout, &working->blocks[i]);
    size_t extra_width = 0;
    for (size_t digit = 1; digit < working->longer_count; digit++)
        extra_width = MAX(extra_width, 1 + width_of(brief(layout, working->longer[digit].extra)));
    layout->margin = layout->borders[working->block_count] + extra_width + 3;
    return layout->margin + width_of(digits_remark(longest->digits));
}

static Layout lay_out(const Word *word, const PrefixWorking *working) {
    enum { FEWEST_LETTERS = 3 };
    Layout layout = {.word = word,
                     .working = working,
                     .is_greedy = word_has_greedy_digits(word),
                     .most = ROW_WIDTH,
                     .borders = scratch_allocate(working->block_count + 1, sizeof(size_t))};
    for (;; layout.most--) {
        const ScratchMark mark = scratch_mark();
        const size_t width = place_columns(&layout);
        scratch_release(mark);
        if (width <= ROW_WIDTH || layout.most == FEWEST_LETTERS)
            return layout;
    }
}

static const char *names_row(const Layout *layout) {
    Text row = text_new();
    for (size_t i = 0; i < layout->working->block_count; i++)
        row_put(&row, layout->borders[i] + 1, block_name(layout, &layout->working->blocks[i]));
    return row.at;
}

/* The lengths and the letters of a longer prefix, or for NULL those of the prefix itself. */
static void add_row_pair(Text *picture, const Layout *layout, const LongerPrefix *longer,
                         const char *sum_label, const char *label) {
    const PrefixWorking *working = layout->working;
    const size_t end = layout->borders[working->block_count];
    Text sum = text_new();
    Text row = text_new();
    for (size_t i = 0; i < working->block_count; i++) {
        const PrefixBlock *block = &working->blocks[i];
        const Factor letters = longer ? block->image : block->letters;
        row_put(&sum, layout->borders[i],
                fmt("%s%s", i > 0 ? "+" : " ", weight_text(layout, block, letters)));
        row_put(&row, layout->borders[i], fmt("│%s", brief(layout, letters)));
    }
    row_put(&row, end, "│");
    if (longer && longer->extra.count > 0) {
        row_put(&sum, end, fmt("+%zu", longer->extra.count));
        text_add(&row, "%s│", highlighted(brief(layout, longer->extra)));
    }
    row_put(&sum, layout->margin, fmt("= %zu", longer ? longer->length : working->length));
    row_put(&row, layout->margin, digits_remark(longer ? longer->digits : working->digits));
    add_labelled_row(picture, sum_label, sum.at);
    add_labelled_row(picture, label, row.at);
}

static const char *following_text(const Word *word, const PrefixWorking *working) {
    enum { MOST_LETTERS = 12 };
    return fmt("φ(%s) = %s", letter_text(word, working->next),
               letters_brief(word, word_image(word, working->next), MOST_LETTERS));
}

static void add_exceptions(Text *picture, const Word *word, const PrefixWorking *working) {
    const LongerPrefix *last = &working->longer[working->longer_count - 1];
    if (last->normal.count > 0)
        add_labelled_row(
            picture, "not normal",
            fmt("%zu is normally written %s", last->length, digits_text(last->normal)));
    if (working->longer_count < word->digit_count)
        add_labelled_row(
            picture, "no digit",
            fmt("%zu%s is not allowed here, since %s has only %s", working->longer_count,
                working->longer_count + 1 < word->digit_count ? " or more" : "",
                following_text(word, working), counted(working->longer_count, "letter")));
}

static const char *extra_letters_reason(const Word *word, const PrefixWorking *working) {
    const char *first = letter_text(word, word->first);
    if (word->kind == WORD_BONACCI)
        return fmt("Every image begins with %s, so a %s comes next: digit 1 takes it as well.",
                   first, first);
    return fmt("The next letter gives %s, and digit d takes d letters of that.",
               following_text(word, working));
}

const char *prefix_picture(const Word *word, const PrefixWorking *working) {
    const Layout layout = lay_out(word, working);
    Text picture = text_new();
    add_rule_row(&picture, word);
    text_put(&picture, "\n");
    if (!layout.is_greedy)
        add_labelled_row(&picture, "blocks", names_row(&layout));
    add_row_pair(&picture, &layout, NULL, layout.is_greedy ? "weights" : "lengths", "prefix");
    for (size_t digit = 0; digit < working->longer_count; digit++)
        add_row_pair(&picture, &layout, &working->longer[digit], fmt("sum for %zu", digit),
                     fmt("append %zu", digit));
    add_exceptions(&picture, word, working);
    text_put(&picture,
             "\nDigit 0 is φ of each block: again a prefix, as φ leaves the word as it is.");
    text_add(&picture, "\n%s\n", wrapped(extra_letters_reason(word, working), PICTURE_WIDTH));
    text_put(&picture, letters_remark(
                           word, "The letters are those of the rewriting, and so are the digits.\n",
                           "The letters are uncoded: a coding changes no length and no digit.\n"));
    return picture.at;
}
