#include "engine/words/classes.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

Class class_interned(const Interner *classes, Id id) {
    Class class = {.count = interner_size(classes, id) / sizeof(int32_t)};
    memcpy(class.of, interner_key(classes, id), class_size(&class));
    return class;
}

Status classes_check_length(Context *context, const Word *word, uint64_t length) {
    const MeasureKind *kind = word->measure.kind;
    if (kind->longest_class == 0 || length <= kind->longest_class)
        return STATUS_OK;
    return FAIL(context, STATUS_LIMIT,
                "%s are listed only for n up to %zu; rho and plot rho count them for n up to %zu",
                kind->counted, kind->longest_class, kind->longest_counted);
}

void class_of_factor(const Word *word, const KBlocks *blocks, Factor factor, Class *class) {
    if (classes_follow_vectors(word)) {
        const Parikh vector = parikh_of(factor);
        class_of_vector(word, &vector, class);
    } else {
        word->measure.kind->of_factor(word, blocks, factor, class);
    }
}

static void count_letters(const Word *word, const Parikh *vector, Class *class) {
    class->count = word_seen_count(word);
    memset(class->of, 0, class_size(class));
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        class->of[word_seen(word, letter)] += vector->of[letter];
}

static void slide_letters(const Word *word, const KBlocks *blocks, const Letter *start,
                          size_t length, Class *class) {
    (void)blocks;
    class->of[word_seen(word, start[0])]--;
    class->of[word_seen(word, start[length])]++;
}

const MeasureKind LETTER_COUNTS = {.counted = "Parikh vectors",
                                   .of_vector = count_letters,
                                   .slide = slide_letters,
                                   .keeps_counts = true};

static Factor as_seen(const Word *word, Factor factor, Letter *seen) {
    for (size_t i = 0; i < factor.count; i++)
        seen[i] = word_seen(word, factor.at[i]);
    return (Factor){seen, factor.count};
}

/* Padded with zeros, so that they can be compared whole. */
typedef Letter SeenBlock[LARGEST_K];

static int compare_blocks(const void *left, const void *right) {
    return memcmp(left, right, sizeof(SeenBlock));
}

static Status sort_seen(Context *context, const Word *word, KBlocks *blocks) {
    SeenBlock sorted[MAX_BLOCKS] = {{0}};
    Id id = 0;
    for (Id block = 0; block < kblocks_count(blocks); block++)
        as_seen(word, factor_interned(&blocks->all, block), sorted[block]);
    qsort(sorted, kblocks_count(blocks), sizeof *sorted, compare_blocks);
    for (size_t i = 0; i < kblocks_count(blocks); i++)
        TRY(interner_add(context, &blocks->seen, sorted[i], blocks->k, &id));
    return STATUS_OK;
}

Status kblocks_make(Context *context, const Word *word, size_t k, KBlocks *blocks) {
    assert(k > 0 && k <= LARGEST_K);
    blocks->k = k;
    TRY(word_factors(context, word, k, &blocks->all));
    if (kblocks_count(blocks) > MAX_BLOCKS)
        return FAIL(context, STATUS_LIMIT,
                    "the substitution has %zu blocks of %zu letters, which exceeds the limit of %d",
                    kblocks_count(blocks), k, MAX_BLOCKS);
    TRY(sort_seen(context, word, blocks));
    for (Id block = 0; block < kblocks_count(blocks); block++) {
        SeenBlock seen;
        as_seen(word, factor_interned(&blocks->all, block), seen);
        TRY(ARRAY_PUSH(context, &blocks->seen_as, interner_find(&blocks->seen, seen, k)));
        for (size_t length = 0; length < k; length++) {
            Id head = 0;
            TRY(interner_add(context, &blocks->heads, seen, length, &head));
            TRY(ARRAY_PUSH(context, &blocks->head_of, head));
        }
    }
    return STATUS_OK;
}

Status kblocks_of_measure(Context *context, const Word *word, KBlocks *blocks) {
    if (blocks->k > 0 || !word_counts_blocks(word))
        return STATUS_OK;
    return kblocks_make(context, word, word->measure.k, blocks);
}

void kblocks_free(Context *context, KBlocks *blocks) {
    interner_free(context, &blocks->all);
    interner_free(context, &blocks->seen);
    interner_free(context, &blocks->heads);
    ARRAY_FREE(context, &blocks->seen_as);
    ARRAY_FREE(context, &blocks->head_of);
}

static void set_head(const Word *word, const KBlocks *blocks, Factor factor, Class *class) {
    SeenBlock seen;
    const Factor head =
        as_seen(word, factor_part(factor, 0, MIN(factor.count, blocks->k - 1)), seen);
    class->of[0] = (int32_t)interner_find(&blocks->heads, head.at, head.count);
}

static void add_block(const KBlocks *blocks, const Letter *letters, int32_t times, Class *class) {
    class->of[1 + blocks->seen_as.at[kblocks_find(blocks, letters)]] += times;
}

static void count_blocks(const Word *word, const KBlocks *blocks, Factor factor, Class *class) {
    class->count = factor.count + 1 < blocks->k ? 1 : 1 + interner_count(&blocks->seen);
    memset(class->of, 0, class_size(class));
    set_head(word, blocks, factor, class);
    for (size_t i = 0; i + blocks->k <= factor.count; i++)
        add_block(blocks, factor.at + i, 1, class);
}

static void slide_blocks(const Word *word, const KBlocks *blocks, const Letter *start,
                         size_t length, Class *class) {
    set_head(word, blocks, (Factor){start + 1, length}, class);
    if (length >= blocks->k) {
        add_block(blocks, start, -1, class);
        add_block(blocks, start + length + 1 - blocks->k, 1, class);
    }
}

const MeasureKind BLOCK_COUNTS = {.counted = "classes of blocks",
                                  .of_factor = count_blocks,
                                  .slide = slide_blocks,
                                  .keeps_counts = true,
                                  .first_count = 1};
