/* The best balance bound (§5, §9): by how much two factors of one length can differ in a letter. */
#ifndef ENGINE_SEARCH_BALANCE_H
#define ENGINE_SEARCH_BALANCE_H

#include "engine/search/subsets.h"

typedef struct {
    int32_t bound;
    Id state; /* the first that reaches it */
} LetterBalance;

typedef struct {
    int32_t bound;
    /* For each entry of a class: a letter of a plain word, one that is seen, or a block that is
     * seen. A sum has none. */
    size_t count;
    LetterBalance of[MAX_BLOCKS];
} Balance;

/* The subsets must be those of a closed search. */
Balance balance_find(const Subsets *subsets);
/* The most that two classes of a state differ by in one count. */
int32_t balance_gap(const Subsets *subsets, Id state);

/* That of a letter or block, as those that are seen are numbered. */
static inline const LetterBalance *balance_of(const Word *word, const Balance *balance,
                                              size_t seen) {
    return &balance->of[word_is_plain(word) ? word->sorted[seen] : seen];
}

#endif
