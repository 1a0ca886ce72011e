/* The best balance bound (§5, §9): by how much two factors of one length can differ in a letter. */
#ifndef ENGINE_SEARCH_BALANCE_H
#define ENGINE_SEARCH_BALANCE_H

#include "engine/search/subsets.h"

typedef struct {
    int32_t bound;
    Id state;        /* the first that reaches it, */
    Id fewest, most; /* with these two of its vectors */
} LetterBalance;

typedef struct {
    int32_t bound;
    LetterBalance of[MAX_LETTERS];
} Balance;

/* The subsets must be those of a closed search. */
Balance balance_find(const Subsets *subsets);

#endif
