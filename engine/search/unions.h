/* Unions of the lists that belong to the members of a set: their images under one prefix, or their
 * vectors. A search spends nearly all its time here. Its sets are much alike, so while rows are
 * short the union for each pattern of 16 neighbouring members is worked out once and kept. */
#ifndef ENGINE_SEARCH_UNIONS_H
#define ENGINE_SEARCH_UNIONS_H

#include "engine/base/bitset.h"
#include "engine/search/elements.h"

/* The key is the place of 16 members and their pattern. It is 0 in a free slot. */
typedef struct {
    uint32_t key;
    Id row; /* where it begins among the blocks */
} UnionSlot;

typedef struct {
    size_t width;  /* blocks in a row */
    size_t unions; /* made so far */
    /* A hash table, kept sparse so that the first look nearly always tells. */
    ARRAY(UnionSlot) slots;
    Bitset rows;
} UnionTable;

/* Adds to `united`, which has `width` blocks, the list of every member. `lists_at` is the elements'
 * index of those lists, and must have all the members. */
Status union_add(Context *context, UnionTable *table, const Elements *elements, const Ids *lists_at,
                 Bits members, Block *united, size_t width);
void union_table_free(Context *context, UnionTable *table);

#endif
