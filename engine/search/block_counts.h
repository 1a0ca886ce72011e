/* What a triple carries beside its letters when the measure counts blocks of k letters.
 * docs/methods.md derives the class. */
#ifndef ENGINE_SEARCH_BLOCK_COUNTS_H
#define ENGINE_SEARCH_BLOCK_COUNTS_H

#include "engine/bounds/morphism.h"

typedef struct {
    Id counts;  /* of the blocks that start in the window, less those that start in the prefix */
    Id leaving; /* the block at the window's left end */
    Id stand;   /* of the prefix, and so the same throughout a set */
} BlockPart;

/* What must be known of the prefix. */
typedef struct {
    Id next;   /* the block that starts where it ends */
    Id length; /* n, until that reaches k - 1 */
} Stand;

/* Zeroed, it is empty. */
typedef struct {
    const Word *word;
    Morphism morphism;
    Interner counts;
} BlockCounts;

/* It is to be freed also after a failure. */
Status block_counts_make(Context *context, const Word *word, BlockCounts *counts);
void block_counts_free(Context *context, BlockCounts *counts);

/* For a window of length 0 in front of these letters. */
BlockPart block_part_start(const BlockCounts *counts, const Letter *letters);

/* One window of an image, while it is being worked out. */
typedef struct {
    int32_t counts[MAX_BLOCKS];
    Factor leaving; /* the image of the block that left, from this window's start on */
    Id stand;
} BlockWindow;

/* The first window, before its right end has moved. */
void block_window_begin(const BlockCounts *counts, BlockPart part, Digit digit,
                        BlockWindow *window);
/* The window that starts one letter later. */
void block_window_next(BlockWindow *window);
/* With the blocks that its right end has passed, forward or back. */
Status block_part_make(Context *context, BlockCounts *counts, const BlockWindow *window,
                       IdSpan passed, bool goes_back, BlockPart *part);
/* The same if it has been made, and otherwise one whose counts are NO_ID. */
BlockPart block_part_find(const BlockCounts *counts, const BlockWindow *window, IdSpan passed,
                          bool goes_back);

int32_t block_part_count(const BlockCounts *counts, BlockPart part, size_t block);
/* Adds so many times a count for each block. */
Status block_part_move(Context *context, BlockCounts *counts, const int32_t *direction,
                       int32_t times, BlockPart *part);

Stand block_part_stand(const BlockCounts *counts, BlockPart part);
/* `outside` has the k - 1 blocks that start in the window and end beyond it. */
void block_part_class(const BlockCounts *counts, BlockPart part, IdSpan outside, Class *class);

#endif
