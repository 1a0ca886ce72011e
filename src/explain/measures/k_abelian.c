/* The k-abelian measure, which counts the blocks of k letters. */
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
        return fmt("No strip of %zu letters fits, so only equal factors count as one.", k);
    return fmt("Two factors count as one if they begin with the same %s, and have each strip "
               "of %zu letters equally often.",
               k > 2 ? counted(k - 1, "letter") : "letter", k);
}

/* 01… 010×2 102×1 */
static const char *text_of(const Word *word, const KBlocks *blocks, const Class *class,
                           bool is_brief) {
    const Factor head = factor_interned(&blocks->heads, (Id) class->of[0]);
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

static const char *head_text(const Word *word, const KBlocks *blocks, const Class *class) {
    return seen_letters_text(word, factor_interned(&blocks->heads, (Id) class->of[0]));
}

static const char *brief_head(const Word *word, const WindowScan *scan, const Class *class) {
    enum { WIDEST_HEAD = 10 };
    return clipped(head_text(word, &scan->blocks, class), WIDEST_HEAD);
}

static const char *blocks_line(const Word *word, const WindowScan *scan, size_t position) {
    const Class class = window_class(word, scan, position);
    const Class before = window_class(word, scan, position - MIN(position, 1));
    const char *head = head_text(word, &scan->blocks, &class);
    if (scan->length < word->measure.k)
        return fmt("no strip of %zu letters fits, so the class is the factor itself: %s",
                   word->measure.k, head);
    const char *blocks = block_counts_text(word, &scan->blocks, class.of + 1,
                                           (BlockList){.separator = "  ", .before = before.of + 1});
    if (blocks_go_by_number(word))
        return fmt("its head is %s. Its strips, numbered in alphabetical order:  %s",
                   brief_head(word, scan, &class), blocks);
    return fmt("it begins with the head %s, and has the strips  %s", head, blocks);
}

/* Whether there is room to give each block a column. */
static bool has_block_columns(const Word *word, const WindowScan *scan, int width) {
    enum { NARROW_COLUMNS = 22, GAP = 2 };
    const size_t block = word->measure.k * alphabet_width(word_seen_alphabet(word));
    const size_t column = MAX(block, width_of(fmt("%zu", scan->length))) + GAP;
    const size_t factor = MAX(width_of(window_example(word, scan, 0, width)), width_of("a factor"));
    return (interner_count(&scan->blocks.seen) + 1) * column + factor + NARROW_COLUMNS <=
           (size_t)width;
}

/* Where the blocks cannot head columns, a class has one cell for them all. */
typedef struct {
    bool has_counts; /* otherwise one mark for each block, which compares it with the prefix */
    size_t count_width;
    bool has_head, has_factor;
} CompactRow;

static CompactRow compact_row(const Word *word, const WindowScan *scan, int width) {
    enum { OTHER_COLUMNS = 16, GAP = 2, LEAST_WIDTH = 38 };
    const size_t blocks = interner_count(&scan->blocks.seen);
    const size_t room = (size_t)MAX(width - OTHER_COLUMNS, 0);
    const Class prefix = class_interned(&scan->vectors, 0);
    const size_t head = MAX(width_of(brief_head(word, scan, &prefix)), width_of("head")) + GAP;
    CompactRow row = {.count_width = width_of(fmt("%zu", scan->length))};
    row.has_counts = head + blocks * (row.count_width + 1) <= room;
    const size_t cell = MAX(row.has_counts ? blocks * (row.count_width + 1) : blocks, LEAST_WIDTH);
    row.has_head = head + cell <= room;
    row.has_factor = head + cell + GAP + width_of(window_example(word, scan, 0, width)) <= room;
    return row;
}

static const char *compact_cells(CompactRow row, const char *first_at, const char *factor,
                                 const char *head, const char *blocks) {
    Text cells = text_new();
    text_put(&cells, first_at);
    if (row.has_factor)
        text_join(&cells, "\t", factor);
    if (row.has_head)
        text_join(&cells, "\t", head);
    text_join(&cells, "\t", blocks);
    return cells.at;
}

static const char *compact_heading(CompactRow row, const WindowScan *scan) {
    const size_t blocks = interner_count(&scan->blocks.seen);
    return compact_cells(row, row.has_head ? "first at" : "at", "a factor", "head",
                         fmt(row.has_counts ? "%zu strips, in alphabetical order"
                                            : "%zu strips: + more, − fewer than row 1",
                             blocks));
}

static const char *comparing_mark(int32_t count, int32_t in_prefix) {
    if (count == in_prefix)
        return "·";
    return count > in_prefix ? "+" : "−";
}

static const char *compact_class(const Word *word, const WindowScan *scan, Id id, int width) {
    const CompactRow row = compact_row(word, scan, width);
    const Class class = class_interned(&scan->vectors, id);
    const Class prefix = class_interned(&scan->vectors, 0);
    Text blocks = text_new();
    for (size_t i = 1; i < class.count; i++)
        if (row.has_counts)
            text_join(&blocks, " ", padded(fmt("%d", (int)class.of[i]), row.count_width));
        else
            text_put(&blocks, comparing_mark(class.of[i], prefix.of[i]));
    return compact_cells(row, fmt("%u", scan->first_seen.at[id] + 1),
                         window_example(word, scan, id, width), brief_head(word, scan, &class),
                         blocks.at);
}

static const char *heading(const Word *word, const WindowScan *scan, int width) {
    if (scan->length < word->measure.k)
        return "first at\tits only factor";
    if (!has_block_columns(word, scan, width))
        return compact_heading(compact_row(word, scan, width), scan);
    Text cells = text_new();
    for (Id block = 0; block < interner_count(&scan->blocks.seen); block++)
        text_add(&cells, "%s\t", unstyled(seen_block_text(word, &scan->blocks, block)));
    return fmt("head\t%sfirst at\ta factor", cells.at);
}

static const char *block_list_cells(const Word *word, const WindowScan *scan, Id id, int width) {
    if (id == NO_ID)
        return heading(word, scan, width);
    const Class class = class_interned(&scan->vectors, id);
    const char *first =
        fmt("%u\t%s", scan->first_seen.at[id] + 1, window_example(word, scan, id, width));
    if (scan->length < word->measure.k)
        return first;
    if (!has_block_columns(word, scan, width))
        return compact_class(word, scan, id, width);
    const char *head = head_text(word, &scan->blocks, &class);
    Text cells = text_new();
    for (size_t i = 1; i < class.count; i++)
        text_add(&cells, "%d\t", (int)class.of[i]);
    return fmt("%s\t%s%s", head, cells.at, first);
}

/* Two classes whose factors are abelian equivalent. */
typedef struct {
    Id classes[2];
    Id block; /* which they do not have equally often; NO_ID if only their heads differ */
} Twins;

/* Each letter of a factor lies in its head, or ends one of its blocks. */
static Parikh letters_of_class(const WindowScan *scan, Id id) {
    const KBlocks *blocks = &scan->blocks;
    const Class class = class_interned(&scan->vectors, id);
    Parikh vector = parikh_of(factor_interned(&blocks->heads, (Id) class.of[0]));
    for (Id block = 0; block + 1 < class.count; block++)
        vector.of[factor_interned(&blocks->seen, block).at[blocks->k - 1]] += class.of[1 + block];
    return vector;
}

static Id telling_block(const WindowScan *scan, Id first, Id second) {
    const Class one = class_interned(&scan->vectors, first);
    const Class other = class_interned(&scan->vectors, second);
    for (Id block = 0; block + 1 < one.count; block++)
        if (one.of[1 + block] != other.of[1 + block])
            return block;
    return NO_ID;
}

static bool find_twin(const WindowScan *scan, const Parikh *vectors, size_t count, Id id,
                      Twins *twins) {
    for (Id other = 0; other < count; other++) {
        if (other == id || !parikh_equal(&vectors[id], &vectors[other]))
            continue;
        *twins = (Twins){.classes = {MIN(id, other), MAX(id, other)},
                         .block = telling_block(scan, id, other)};
        return true;
    }
    return false;
}

/* Among the first `count` classes. If there is a choice, `wanted` is one of the two. */
static bool find_twins(const WindowScan *scan, size_t count, Id wanted, Twins *twins) {
    Parikh *vectors = scratch_allocate(count, sizeof *vectors);
    for (Id id = 0; id < count; id++)
        vectors[id] = letters_of_class(scan, id);
    if (wanted < count && find_twin(scan, vectors, count, wanted, twins))
        return true;
    for (Id id = 1; id < count; id++)
        if (find_twin(scan, vectors, id, id, twins))
            return true;
    return false;
}

static const char *block_clause(const char *block, int32_t count) {
    if (count == 0)
        return fmt(STRONG "no" PLAIN " strip %s", block);
    if (count <= 2)
        return fmt("the strip %s " STRONG "%s" PLAIN, block, count == 1 ? "once" : "twice");
    return fmt("the strip %s, " STRONG "%d times" PLAIN, block, (int)count);
}

static const char *twin_row(const Word *word, const WindowScan *scan, Id id, Id block, int width) {
    const Class class = class_interned(&scan->vectors, id);
    const Parikh vector = parikh_of(scan_window(scan, scan->first_seen.at[id]));
    const char *difference =
        block == NO_ID
            ? fmt("the head %s", head_text(word, &scan->blocks, &class))
            : block_clause(clipped(seen_block_name(word, &scan->blocks, block), (size_t)width / 7),
                           class.of[1 + block]);
    return fmt("%s\thas the vector %s and %s\n", window_example(word, scan, id, width),
               seen_vector_text(word, &vector), difference);
}

/* Two factors that only the blocks tell apart. */
static Aside twins_aside(const Word *word, const WindowScan *scan, size_t count, Id current,
                         int width) {
    Twins twins;
    Aside aside = {fmt("Abelian equivalent, but not %s equivalent", measure_name(word)),
                   QUIET "No two of these classes have the same Parikh vector." PLAIN};
    if (find_twins(scan, count, current, &twins))
        aside.lines =
            tabulated(fmt("%s%s", twin_row(word, scan, twins.classes[0], twins.block, width),
                          twin_row(word, scan, twins.classes[1], twins.block, width)),
                      "");
    return aside;
}

static const char *block_move(const Word *word, const WindowScan *scan, size_t position,
                              const char *move) {
    const size_t k = word->measure.k;
    if (position == 0)
        return NULL;
    if (scan->length < k)
        return fmt("%s. It is too short for a strip, so only an equal factor has its class.", move);
    return fmt(
        "The strip %s leaves and %s enters: the window is %s.",
        seen_block_name(word, &scan->blocks, window_block_at(scan, position - 1)),
        seen_block_name(word, &scan->blocks, window_block_at(scan, position + scan->length - k)),
        window_letters(word, scan, position));
}

/* The panels need the room. */
static const char *proof_without_blocks(const Word *word, const WindowScan *scan) {
    return fmt(STRONG "No more can come." PLAIN " Any window lies within φ^%zu of two neighbouring "
                      "%sletters, and the first %zu letters hold all such stretches.",
               scan->power, letters_remark(word, "rewritten ", "uncoded "), scan->text.count);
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
    {{.name = "blocks", .heading = "strips", .kind = CELL_TEXTS, .wide = true},
     fill_blocks,
     factors_are_short},
    {{.name = "relative_blocks",
      .heading = "strips less the prefix's",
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
    *text = *blocks ? fmt("head %s, strips %s", head, blocks) : "";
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
                  fmt("%d for %s", bound, is_short ? names.at : counted(count, "strip")));
    }
    return text.at;
}

static BalanceText balance(const Study *study, const BalanceWorking *working, size_t width,
                           size_t height) {
    (void)width;
    (void)height;
    const Word *word = &study->word;
    const Elements *elements =
        study_elements(study) ? study_elements(study) : study_class_sets(study)->elements;
    const Witness *witness = &working->witnesses[0];
    Text lines = text_new();
    text_add(&lines,
             "As the word is seen, two factors of one length differ by " STRONG "at most %d" PLAIN
             " in how often a strip of %zu letters occurs.\n\n",
             working->bound, word->measure.k);
    if (working->bound > 0)
        text_add(&lines, "Count the strip %s in two factors of length %s.\n%s%s",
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
    .legend = "how a factor begins, and its strips less those that start in the prefix",
    .relative_to = "less strips starting in the prefix",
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
