/* Elements for any primitive substitution. A triple is what a sliding window knows at one
 * position: its relative Parikh vector, the letter about to leave, and the 2L + 1 letters centred
 * on the one about to enter. L is the radius. docs/methods.md derives the image. */
#ifndef ENGINE_SEARCH_TRIPLES_H
#define ENGINE_SEARCH_TRIPLES_H

#include "engine/search/block_counts.h"
#include "engine/search/elements.h"

typedef struct {
    Id vector;
    Letter leaving;
    Factor around;
    /* If the measure counts blocks: those that start at the window, and where the prefix ends. Its
     * counts of blocks show in its class. */
    Factor leaving_block, after_prefix;
} Triple;

/* How one triple of an image comes about. The window's left end stands `offset` letters into
 * φ(leaving), and its right end `centre` letters into φ(around). */
typedef struct {
    ptrdiff_t centre;
    bool fits; /* false if the radius is too small, and then the rest is not set */
    Parikh vector;
    Letter leaving;
    Factor around;
    BlockPart blocks; /* if the measure counts them; only for triples_find */
} TripleWorking;

/* The blocks that the window's right end cuts must lie within it. */
static inline size_t triples_least_radius(const Word *word) { return MAX(word->measure.k - 1, 1); }

/* The radius is raised to the least. Splitting one gives STATUS_UNFIT if it turns out too small. */
Status triples_new(Context *context, const Word *word, size_t radius, Elements **elements);
size_t triples_radius(const Elements *elements);
Triple triples_at(const Elements *elements, Id element);
void triples_class(const Elements *elements, Id element, Class *class);
/* A count for each uncoded block after φ, before the digit or an end has moved. */
void triples_stretched_blocks(const Elements *elements, Id element, int32_t *counts);

/* A direction in which windows can differ: a count for each block of the measure, or each letter.
 */
typedef struct {
    int32_t of[MAX_BLOCKS];
    size_t place; /* where it is not 0 */
} Direction;

/* How often the direction goes into the triple's counts at its place, rounded down. */
int32_t triples_height(const Elements *elements, Id element, const Direction *direction);
/* The triple with so many times the direction added, which need not belong to any window. It does
 * not count until elements_catch_up. */
Status triples_move(Context *context, Elements *elements, Id element, const Direction *direction,
                    int32_t times, Id *moved);

/* `expanded` is φ(around), into which the result points. */
TripleWorking triples_working(const Elements *elements, Id element, Prefix prefix, size_t offset,
                              Factor expanded);
/* The number of the triple that a working arrives at, or NO_ID. */
Id triples_find(const Elements *elements, const TripleWorking *working);

#endif
