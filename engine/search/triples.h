/* Elements for any primitive substitution. A triple is what a sliding window knows at one
 * position: its relative Parikh vector, the letter about to leave, and the 2L + 1 letters centred
 * on the one about to enter. L is the radius. docs/methods.md derives the image. */
#ifndef ENGINE_SEARCH_TRIPLES_H
#define ENGINE_SEARCH_TRIPLES_H

#include "engine/search/elements.h"

typedef struct {
    Id vector;
    Letter leaving;
    Factor around;
} Triple;

/* How one triple of an image comes about. The window's left end stands `offset` letters into
 * φ(leaving), and its right end `centre` letters into φ(around). */
typedef struct {
    ptrdiff_t centre;
    bool fits; /* false if the radius is too small, and then the rest is not set */
    Parikh vector;
    Letter leaving;
    Factor around;
} TripleWorking;

/* Splitting one gives STATUS_UNFIT if the radius turns out to be too small. */
Status triples_new(Context *context, const Word *word, size_t radius, Elements **elements);
size_t triples_radius(const Elements *elements);
Triple triples_at(const Elements *elements, Id element);

/* `expanded` is φ(around), into which the result points. */
TripleWorking triples_working(const Elements *elements, Id element, Prefix prefix, size_t offset,
                              Factor expanded);
/* The number of the triple that a working arrives at, or NO_ID. */
Id triples_find(const Elements *elements, const TripleWorking *working);

#endif
