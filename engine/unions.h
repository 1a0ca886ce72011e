/* Unions of the lists that belong to the members of a set: their images under one prefix, or their
 * vectors. A search spends nearly all its time here. Its sets are much alike, so while rows are
 * short the union for each pattern of 16 neighbouring members is worked out once and kept. */
#ifndef ENGINE_UNIONS_H
#define ENGINE_UNIONS_H

#include "engine/bitset.h"
#include "engine/elements.h"

typedef struct {
    size_t width;  /* blocks in a row */
    size_t unions; /* made so far */
    Ids pages;     /* for each 16 members and their upper 8, where the page for the lower 8 is */
    Ids entries;   /* pages of 256 row numbers */
    Bitset rows;
} UnionTable;

/* Adds to `united`, which has `width` blocks, the list of every member. `lists_at` is the elements'
 * index of those lists, and must have all the members. */
Status union_add(Context *context, UnionTable *table, const Elements *elements, const Ids *lists_at,
                 Bits members, Block *united, size_t width);
void union_table_free(Context *context, UnionTable *table);

#endif
