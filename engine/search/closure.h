/* All the elements of a search, without any of its sets. They are found in the search's own order,
 * so they and their vectors get the numbers that it would give them: an element is needed under a
 * prefix in the round after it first lies in any state of the right letter. */
#ifndef ENGINE_SEARCH_CLOSURE_H
#define ENGINE_SEARCH_CLOSURE_H

#include "engine/search/elements.h"

/* For each letter, some elements that states of that letter hold. */
typedef struct {
    Bitset of[MAX_LETTERS];
} Holdings;

void holdings_free(Context *context, Holdings *holdings);
/* Replaces `needed` by the held elements whose states allow the prefix. */
Status holdings_under(Context *context, const Word *word, const Holdings *holdings, Prefix prefix,
                      Bitset *needed);

/* `held` must be empty, and gets all that any state holds. It is STATUS_UNFIT if an element has no
 * image. */
Status closure_find(Context *context, Elements *elements, Holdings *held);

#endif
