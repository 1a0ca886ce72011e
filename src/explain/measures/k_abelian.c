/* The k-abelian measure, which counts the blocks of k letters. */
#include "src/explain/measures/block_panels.h"
#include "src/explain/steps/window_text.h"
#include "src/explain/word_names.h"

enum { BRIEF = 22, WIDEST_FACTOR = 46, MOST_LISTED = 9 };

/* For k = 1 it is the abelian one. Otherwise there must not be too many blocks. */
static Status choose(Context *context, Word *word) {
    KBlocks blocks = {0};
    if (word->measure.k == 1)
        word->measure.kind = &LETTER_COUNTS;
    const Status status = kblocks_of_measure(context, word, &blocks);
    kblocks_free(context, &blocks);
    return status;
}

static const char *sentence(const Word *word, size_t length) {
    const size_t k = word->measure.k;
    if (length < k)
        return fmt("No block of %zu letters fits, so only equal factors count as one.", k);
    return fmt("Two factors count as one if they begin with the same %s, and have each block "
               "of %zu letters equally often.",
               k > 2 ? counted(k - 1, "letter") : "letter", k);
}

/* 01… 010×2 102×1 */
static const char *text_of(const Word *word, const KBlocks *blocks, const Class *class,
                           bool is_brief) {
    const Factor head = kblocks_letters(&blocks->heads, (Id) class->of[0]);
    const size_t shown_count = is_brief ? MIN(head.count, LONGEST_BLOCK) : head.count;
    const char *start = seen_letters_text(word, factor_part(head, 0, shown_count));
    if (head.count == 0)
        return "ε";
    if (class->count == 1)
        return shown_count < head.count ? fmt("%s…", start) : start;
    const char *counts = block_counts_text(word, blocks, class->of + 1,
                                           (BlockList){.separator = " ", .in_full = !is_brief});
    return fmt("%s…%s%s", start, *counts ? " " : "", counts);
}

static const char *block_move(const Word *word, const WindowScan *scan, size_t position,
                              const char *move) {
    const size_t k = word->measure.k;
    if (position == 0)
        return NULL;
    if (scan->length < k)
        return fmt("%s. It is too short for a block, so only an equal factor has its class.", move);
    return fmt(
        "The block %s leaves and %s enters: the window is %s.",
        seen_block_name(word, &scan->blocks, window_block_at(scan, position - 1)),
        seen_block_name(word, &scan->blocks, window_block_at(scan, position + scan->length - k)),
        window_letters(word, scan, position));
}

/* Here "block" means something else, and the panels need the room. */
static const char *proof_without_blocks(const Word *word, const WindowScan *scan) {
    return fmt(STRONG "No more can come." PLAIN " Any window lies within φ^%zu of two neighbouring "
                      "%sletters, and the first %zu letters hold all such stretches.",
               scan->power, uncoded(word, "uncoded "), scan->text.count);
}

static Status fill_head(const FactorList *list, size_t row, bool for_people, Cell *cell) {
    (void)for_people;
    const Class class = factor_class(list, row);
    *cell = head_text(&list->study->word, list->blocks, &class);
    return STATUS_OK;
}

static Cell blocks_cell(const FactorList *list, const Class *class, bool are_changes,
                        bool for_people) {
    const BlockList style = {
        .separator = for_people ? ", " : ";", .in_full = true, .are_changes = are_changes};
    return class->count > 1
               ? block_counts_text(&list->study->word, list->blocks, class->of + 1, style)
               : "";
}

static Status fill_blocks(const FactorList *list, size_t row, bool for_people, Cell *cell) {
    Factor factor;
    Class class;
    if (!factors_are_short(list))
        return STATUS_OK;
    TRY(factor_head(list, row, LONGEST_LISTED, &factor));
    class_of_factor(&list->study->word, list->blocks, factor, &class);
    *cell = blocks_cell(list, &class, false, for_people);
    return STATUS_OK;
}

/* At any length, the blocks that it has more or less often than the prefix. */
static Status fill_changes(const FactorList *list, size_t row, bool for_people, Cell *cell) {
    Class class = factor_class(list, row);
    const Class prefix = factor_class(list, 0);
    for (size_t i = 1; i < class.count; i++)
        class.of[i] -= prefix.of[i];
    *cell = blocks_cell(list, &class, true, for_people);
    return STATUS_OK;
}

static bool factors_are_long(const FactorList *list) { return !factors_are_short(list); }

static const FactorColumn COLUMNS[] = {
    {{.name = "head", .kind = CELL_TEXT, .wide = true}, .fill = fill_head},
    {{.name = "blocks", .kind = CELL_TEXTS, .wide = true}, fill_blocks, factors_are_short},
    {{.name = "relative_blocks",
      .heading = "blocks less the prefix's",
      .kind = CELL_TEXTS,
      .wide = true},
     fill_changes,
     factors_are_long},
    {.fill = NULL}};

static Status factor_note(const FactorList *list, size_t row, const char **text) {
    Cell head = NULL;
    Cell blocks = "";
    TRY(fill_head(list, row, true, &head));
    if (factors_are_short(list)) {
        TRY(fill_blocks(list, row, true, &blocks));
    } else {
        TRY(fill_changes(list, row, true, &blocks));
        blocks = *blocks ? fmt("less the prefix's %s", blocks) : "as in the prefix";
    }
    *text = *blocks ? fmt("head %s, blocks %s", head, blocks) : "";
    return STATUS_OK;
}

static const char *witness_lines(const Word *word, const Witness *witness,
                                 const WitnessFactor *factor) {
    return fmt("The one from position %s has " STRONG "%s" PLAIN ":\n  %s\n", factor->first_at,
               factor->count,
               clipped(factor_as_seen(word, (Factor){factor->letters, witness->letter_count}),
                       WIDEST_FACTOR));
}

static const char *bounds_text(const Elements *elements, const BalanceWorking *working) {
    Text text = text_new();
    for (int32_t bound = working->bound; bound >= 0; bound--) {
        Text names = text_new();
        size_t count = 0;
        for (Id block = 0; block < working->count; block++)
            if (working->bounds[block] == bound && ++count <= MOST_LISTED)
                text_join(&names, ", ", seen_block_text(elements->word, elements->blocks, block));
        if (count == 0)
            continue;
        const bool is_short = count <= MOST_LISTED && width_of(names.at) <= BRIEF;
        text_join(&text, "; ",
                  fmt("%d for %s", bound, is_short ? names.at : counted(count, "block")));
    }
    return text.at;
}

static BalanceText balance(const Study *study, const BalanceWorking *working, size_t width,
                           size_t height) {
    (void)width;
    (void)height;
    const Word *word = &study->word;
    const Elements *elements = study_elements(study);
    const Witness *witness = &working->witnesses[0];
    Text lines = text_new();
    text_add(&lines,
             "As the word is seen, two factors of one length differ by " STRONG "at most %d" PLAIN
             " in how often a block of %zu letters occurs.\n\n",
             working->bound, word->measure.k);
    if (working->bound > 0)
        text_add(&lines, "Count the block %s in two factors of length %s.\n%s%s",
                 seen_block_text(word, elements->blocks, (Id)witness->seen), witness->length,
                 witness_lines(word, witness, &witness->most),
                 witness_lines(word, witness, &witness->fewest));
    text_add(&lines,
             "\n" STRONG "Why never %d?" PLAIN
             " Every n leads to a state that lists all its classes. "
             "The widest gap in any is %s.",
             working->bound + 1, bounds_text(elements, working));
    return (BalanceText){.lines = lines.at, .sentence = measure_sentence(word)};
}

static const Wording WORDING = {
    .noun = "class",
    .nouns = "classes",
    .full_noun = "class",
    .full_nouns = "classes",
    .seen_noun = "class",
    .symbol = "κ",
    .label = LABEL_CLASS,
    .plural_label = "classes",
    .entry = "classes",
    .legend = "how a factor begins, and its blocks less those that start in the prefix",
    .relative_to = "less blocks starting in the prefix",
    .sentence_at = sentence,
    .text = text_of,
    .window_line = blocks_line,
    .window_move = block_move,
    .window_cells = block_list_cells,
    .window_aside = twins_aside,
    .window_proof = proof_without_blocks,
    .refines = true,
    .factor_columns = COLUMNS,
    .factor_note = factor_note,
    .balance_witnesses = 1,
    .balance = balance};

const MeasureRow K_ABELIAN_MEASURE = {.name = "abelian",
                                      .takes_k = true,
                                      .kind = &BLOCK_COUNTS,
                                      .choose = choose,
                                      .uncoded = &WORDING,
                                      .coded = &WORDING};
