#include "src/explain/measures/block_panels.h"

#include "src/explain/steps/window_text.h"

const char *head_text(const Word *word, const KBlocks *blocks, const Class *class) {
    return seen_letters_text(word, kblocks_letters(&blocks->heads, (Id) class->of[0]));
}

static const char *brief_head(const Word *word, const WindowScan *scan, const Class *class) {
    enum { WIDEST_HEAD = 10 };
    return clipped(head_text(word, &scan->blocks, class), WIDEST_HEAD);
}

const char *blocks_line(const Word *word, const WindowScan *scan, size_t position) {
    const Class class = window_class(word, scan, position);
    const Class before = window_class(word, scan, position - MIN(position, 1));
    const char *head = head_text(word, &scan->blocks, &class);
    if (scan->length < word->measure.k)
        return fmt("no block of %zu letters fits, so the class is the factor itself: %s",
                   word->measure.k, head);
    const char *blocks = block_counts_text(word, &scan->blocks, class.of + 1,
                                           (BlockList){.separator = "  ", .before = before.of + 1});
    if (blocks_go_by_number(word))
        return fmt("its head is %s. Its blocks, numbered in alphabetical order:  %s",
                   brief_head(word, scan, &class), blocks);
    return fmt("it begins with the head %s, and has the blocks  %s", head, blocks);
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
                         fmt(row.has_counts ? "%zu blocks, in alphabetical order"
                                            : "%zu blocks: + more, − fewer than row 1",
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

const char *block_list_cells(const Word *word, const WindowScan *scan, Id id, int width) {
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
    Parikh vector = parikh_of(kblocks_letters(&blocks->heads, (Id) class.of[0]));
    for (Id block = 0; block + 1 < class.count; block++)
        vector.of[kblocks_letters(&blocks->seen, block).at[blocks->k - 1]] += class.of[1 + block];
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
        return fmt(STRONG "no" PLAIN " block %s", block);
    if (count <= 2)
        return fmt("the block %s " STRONG "%s" PLAIN, block, count == 1 ? "once" : "twice");
    return fmt("the block %s, " STRONG "%d times" PLAIN, block, (int)count);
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

Aside twins_aside(const Word *word, const WindowScan *scan, size_t count, Id current, int width) {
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
