/* Factor complexity: a factor counts as one with no other, so its class is its letters. */
#include <assert.h>
#include <string.h>

#include "engine/words/suffix_automaton.h"
#include "src/explain/steps/window_text.h"

enum { BRIEF = 24 };
static_assert(LONGEST_LISTED <= sizeof((Class *)NULL)->of, "a class holds a factor that is listed");

/* Each byte is one more than a letter that is seen, and zeros fill up the last entry. */
static void of_factor(const Word *word, const KBlocks *blocks, Factor factor, Class *class) {
    (void)blocks;
    assert(factor.count <= LONGEST_LISTED);
    const Letter *seen = word_seen_alphabet(word).of;
    Letter *bytes = (Letter *)class->of;
    class->count = (factor.count + sizeof *class->of - 1) / sizeof *class->of;
    memset(bytes, 0, class_size(class));
    for (size_t i = 0; i < factor.count; i++)
        bytes[i] = (Letter)(seen[factor.at[i]] + 1);
}

static void slide(const Word *word, const KBlocks *blocks, const Letter *start, size_t length,
                  Class *class) {
    (void)blocks;
    Letter *bytes = (Letter *)class->of;
    memmove(bytes, bytes + 1, length - 1);
    bytes[length - 1] = (Letter)(word_seen(word, start[length]) + 1);
}

static const MeasureKind SAME_LETTERS = {.counted = "different factors",
                                         .of_factor = of_factor,
                                         .slide = slide,
                                         .longest_class = LONGEST_LISTED,
                                         .count_lengths = count_factors,
                                         .longest_counted = LONGEST_WINDOW};

static const char *text_of(const Word *word, const KBlocks *blocks, const Class *class,
                           bool is_brief) {
    (void)blocks;
    const Letter *bytes = (const Letter *)class->of;
    Letter *letters = scratch_allocate(class_size(class) + 1, sizeof *letters);
    size_t count = 0;
    for (; count < class_size(class) && bytes[count] > 0; count++)
        letters[count] = (Letter)(bytes[count] - 1);
    return alphabet_brief(word_seen_places(word), (Factor){letters, count},
                          is_brief ? BRIEF : count);
}

static const char *factor_line(const Word *word, const WindowScan *scan, size_t position) {
    return fmt("factor " STRONG "%s" PLAIN, window_letters(word, scan, position));
}

/* The move has named the factor already. */
static const char *plain_move(const Word *word, const WindowScan *scan, size_t position,
                              const char *move) {
    (void)word;
    (void)scan;
    return position > 0 ? fmt("%s.", move) : NULL;
}

static const char *cells(const Word *word, const WindowScan *scan, Id id, int width) {
    if (id == NO_ID)
        return "factor\tfirst at";
    const Alphabet seen = word_seen_alphabet(word);
    const Id first = scan->first_seen.at[id];
    const size_t most = (size_t)width * 2 / 3 / alphabet_width(seen);
    return fmt("%s\t%u", alphabet_brief(seen, scan_window(scan, first), most), first + 1);
}

static const Wording WORDING = {.noun = "factor",
                                .nouns = "factors",
                                .full_noun = "factor",
                                .full_nouns = "factors",
                                .seen_noun = "factor",
                                .symbol = "κ",
                                .label = LABEL_CLASS,
                                .plural_label = "classes",
                                .entry = "factors",
                                .is_factor = true,
                                .sentence = "Two factors count as one only if they have the same "
                                            "letters in the same order.",
                                .text = text_of,
                                .window_line = factor_line,
                                .window_move = plain_move,
                                .window_cells = cells};

const MeasureRow FACTOR_MEASURE = {
    .name = "factor", .kind = &SAME_LETTERS, .uncoded = &WORDING, .coded = &WORDING};
