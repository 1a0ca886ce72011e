#include "engine/search/block_counts.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

/* There are millions of these, and a word whose counts outgrow them has no automaton anyway. */
typedef int16_t Count;

static size_t counts_size(const BlockCounts *counts) {
    return morphism_size(&counts->morphism) * sizeof(Count);
}

Status block_counts_make(Context *context, const Word *word, BlockCounts *counts) {
    const Count zeros[MAX_BLOCKS] = {0};
    Id id = 0;
    counts->word = word;
    TRY(morphism_make(context, word, word->measure.k, AS_USED, &counts->morphism));
    return interner_add(context, &counts->counts, zeros, counts_size(counts), &id);
}

void block_counts_free(Context *context, BlockCounts *counts) {
    morphism_free(context, &counts->morphism);
    interner_free(context, &counts->counts);
}

static Id stand_number(const BlockCounts *counts, Stand stand) {
    return stand.next * (Id)counts->morphism.blocks.k + stand.length;
}

Stand block_part_stand(const BlockCounts *counts, BlockPart part) {
    return (Stand){part.stand / (Id)counts->morphism.blocks.k,
                   part.stand % (Id)counts->morphism.blocks.k};
}

BlockPart block_part_start(const BlockCounts *counts, const Letter *letters) {
    const Stand stand = {counts->morphism.first, 0};
    return (BlockPart){0, kblocks_find(&counts->morphism.blocks, letters),
                       stand_number(counts, stand)};
}

static Id longer_length(const BlockCounts *counts, Id length, Digit digit) {
    const size_t enough = counts->morphism.blocks.k - 1;
    if (length == enough)
        return length;
    const Factor first = factor_interned(&counts->morphism.blocks.all, counts->morphism.first);
    const size_t grown =
        substitution_length(&counts->word->phi, factor_part(first, 0, length)) + digit;
    return (Id)MIN(grown, enough);
}

void block_window_begin(const BlockCounts *counts, BlockPart part, Digit digit,
                        BlockWindow *window) {
    const size_t count = morphism_size(&counts->morphism);
    const Count *before = interner_key(&counts->counts, part.counts);
    const Stand stand = block_part_stand(counts, part);
    const Factor added = morphism_image(&counts->morphism, stand.next);
    assert(digit < added.count);
    memset(window->counts, 0, count * sizeof *window->counts);
    for (size_t block = 0; block < count; block++) {
        if (before[block] == 0)
            continue;
        const Factor image = morphism_image(&counts->morphism, block);
        for (size_t i = 0; i < image.count; i++)
            window->counts[image.at[i]] += before[block];
    }
    for (size_t i = 0; i < digit; i++)
        window->counts[added.at[i]]--;
    window->leaving = morphism_image(&counts->morphism, part.leaving);
    window->stand =
        stand_number(counts, (Stand){added.at[digit], longer_length(counts, stand.length, digit)});
}

void block_window_next(BlockWindow *window) {
    window->counts[window->leaving.at[0]]--;
    window->leaving = factor_part(window->leaving, 1, window->leaving.count);
}

/* False if they do not fit. The margin is for the blocks that are passed. */
static bool final_counts(const BlockCounts *counts, const BlockWindow *window, IdSpan passed,
                         bool goes_back, Count *result) {
    int32_t largest = 0;
    for (size_t block = 0; block < morphism_size(&counts->morphism); block++) {
        largest = MAX(largest, abs(window->counts[block]));
        result[block] = (Count)window->counts[block];
    }
    if ((size_t)largest + passed.count > INT16_MAX)
        return false;
    for (size_t i = 0; i < passed.count; i++)
        result[passed.at[i]] = (Count)(result[passed.at[i]] + (goes_back ? -1 : 1));
    return true;
}

Status block_part_make(Context *context, BlockCounts *counts, const BlockWindow *window,
                       IdSpan passed, bool goes_back, BlockPart *part) {
    Count result[MAX_BLOCKS];
    if (!final_counts(counts, window, passed, goes_back, result))
        return FAIL(context, STATUS_LIMIT, "windows differ by more than %d of one block",
                    INT16_MAX);
    *part = (BlockPart){.leaving = window->leaving.at[0], .stand = window->stand};
    TRY(interner_add(context, &counts->counts, result, counts_size(counts), &part->counts));
    return context_spend(context, counts_size(counts));
}

int32_t block_part_count(const BlockCounts *counts, BlockPart part, size_t block) {
    return ((const Count *)interner_key(&counts->counts, part.counts))[block];
}

Status block_part_move(Context *context, BlockCounts *counts, const int32_t *direction,
                       int32_t times, BlockPart *part) {
    const Letter leaving = (Letter)part->leaving;
    BlockWindow window;
    window.leaving = (Factor){&leaving, 1};
    window.stand = part->stand;
    for (size_t block = 0; block < morphism_size(&counts->morphism); block++)
        window.counts[block] = block_part_count(counts, *part, block) + times * direction[block];
    return block_part_make(context, counts, &window, (IdSpan){0}, false, part);
}

BlockPart block_part_find(const BlockCounts *counts, const BlockWindow *window, IdSpan passed,
                          bool goes_back) {
    Count result[MAX_BLOCKS];
    const bool fits = final_counts(counts, window, passed, goes_back, result);
    return (BlockPart){fits ? interner_find(&counts->counts, result, counts_size(counts)) : NO_ID,
                       window->leaving.at[0], window->stand};
}

void block_part_class(const BlockCounts *counts, BlockPart part, IdSpan outside, Class *class) {
    const KBlocks *blocks = &counts->morphism.blocks;
    const Count *own = interner_key(&counts->counts, part.counts);
    const Id length = block_part_stand(counts, part).length;
    class->count = length + 1 < blocks->k ? 1 : 1 + interner_count(&blocks->seen);
    memset(class->of, 0, class_size(class));
    class->of[0] = (int32_t)kblocks_head(blocks, part.leaving, length);
    if (class->count == 1)
        return;
    for (size_t block = 0; block < kblocks_count(blocks); block++)
        class->of[1 + blocks->seen_as.at[block]] += own[block];
    for (size_t i = 0; i < outside.count; i++)
        class->of[1 + blocks->seen_as.at[outside.at[i]]]--;
}
