#include "engine/balance.h"

static int32_t entry(const Elements *elements, Id vector, size_t letter) {
    return ((const int32_t *)interner_key(&elements->vectors, vector))[letter];
}

static LetterBalance spread_of(const Subsets *subsets, Id state, size_t letter) {
    const Elements *elements = subsets->elements;
    const Bits vectors = subsets_vectors(subsets, state);
    LetterBalance spread = {.state = state};
    int32_t low = 0;
    int32_t high = 0;
    FOR_EACH_MEMBER (vector, vectors) {
        const int32_t count = entry(elements, vector, letter);
        if (count < low) {
            low = count;
            spread.fewest = vector;
        } else if (count > high) {
            high = count;
            spread.most = vector;
        }
    }
    spread.bound = high - low;
    return spread;
}

Balance balance_find(const Subsets *subsets) {
    Balance balance = {0};
    Id sets_seen = 0;
    for (Id state = 0; state < subsets_count(subsets); state++) {
        if (subsets->vector_set_of.at[state] < sets_seen)
            continue;
        sets_seen = subsets->vector_set_of.at[state] + 1;
        for (size_t letter = 0; letter < word_letter_count(subsets->elements->word); letter++) {
            const LetterBalance spread = spread_of(subsets, state, letter);
            if (spread.bound > balance.of[letter].bound)
                balance.of[letter] = spread;
            balance.bound = MAX(balance.bound, spread.bound);
        }
    }
    return balance;
}
