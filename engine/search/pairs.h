/* The paper's elements ζ, for simple Parry words (§3, §9). */
#ifndef ENGINE_SEARCH_PAIRS_H
#define ENGINE_SEARCH_PAIRS_H

#include "engine/search/elements.h"

Status pairs_new(Context *context, const Word *word, Elements **elements);
bool elements_are_pairs(const Elements *elements);

static inline Pair pairs_at(const Elements *elements, Id element) {
    return pair_interned(&elements->keys, element);
}

/* The number of a pair among these, or NO_ID. */
Id pairs_find(const Elements *elements, IdSpan among, Pair pair);

#endif
