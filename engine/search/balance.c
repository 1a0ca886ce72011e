#include "engine/search/balance.h"

/* Raises the bounds to what the vectors of one state reach. */
static void widen(const Subsets *subsets, Id state, Balance *balance) {
    const Interner *known = &subsets->elements->vectors;
    const size_t letters = word_letter_count(subsets->elements->word);
    const int32_t *entries = interner_key(known, 0);
    const Bits vectors = subsets_vectors(subsets, state);
    int32_t low[MAX_LETTERS] = {0};
    int32_t high[MAX_LETTERS] = {0};
    FOR_EACH_MEMBER (vector, vectors)
        for (size_t letter = 0; letter < letters; letter++) {
            low[letter] = MIN(low[letter], entries[vector * letters + letter]);
            high[letter] = MAX(high[letter], entries[vector * letters + letter]);
        }
    for (size_t letter = 0; letter < letters; letter++) {
        LetterBalance *found = &balance->of[letter];
        if (high[letter] - low[letter] <= found->bound)
            continue;
        *found = (LetterBalance){
            .bound = high[letter] - low[letter], .state = state, .fewest = NO_ID, .most = NO_ID};
        FOR_EACH_MEMBER (vector, vectors) {
            if (entries[vector * letters + letter] == low[letter])
                found->fewest = MIN(found->fewest, vector);
            if (entries[vector * letters + letter] == high[letter])
                found->most = MIN(found->most, vector);
        }
        balance->bound = MAX(balance->bound, found->bound);
    }
}

Balance balance_find(const Subsets *subsets) {
    Balance balance = {0};
    Id sets_seen = 0;
    for (Id state = 0; state < subsets_count(subsets); state++) {
        if (subsets->vector_set_of.at[state] < sets_seen)
            continue;
        sets_seen = subsets->vector_set_of.at[state] + 1;
        widen(subsets, state, &balance);
    }
    return balance;
}
