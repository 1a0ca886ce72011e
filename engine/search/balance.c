#include "engine/search/balance.h"

#include <string.h>

/* By how much the classes of one state differ in each count. It returns the number of those. */
static size_t find_gaps(const Subsets *subsets, Id state, int32_t *gaps) {
    const Interner *known = elements_all_classes(subsets->elements);
    const size_t first = subsets->elements->word->measure.kind->first_count;
    int32_t low[MAX_BLOCKS] = {0};
    int32_t high[MAX_BLOCKS] = {0};
    size_t count = 0;
    FOR_EACH_MEMBER (class, subsets_classes(subsets, state)) {
        const int32_t *entries = (const int32_t *)interner_key(known, class) + first;
        const bool is_first = count == 0;
        count = interner_size(known, class) / sizeof *entries - first;
        if (is_first) {
            memcpy(low, entries, count * sizeof *entries);
            memcpy(high, entries, count * sizeof *entries);
        }
        for (size_t i = 0; i < count; i++) {
            low[i] = MIN(low[i], entries[i]);
            high[i] = MAX(high[i], entries[i]);
        }
    }
    for (size_t i = 0; i < count; i++)
        gaps[i] = high[i] - low[i];
    return count;
}

int32_t balance_gap(const Subsets *subsets, Id state) {
    int32_t gaps[MAX_BLOCKS];
    int32_t widest = 0;
    const size_t count = find_gaps(subsets, state, gaps);
    for (size_t i = 0; i < count; i++)
        widest = MAX(widest, gaps[i]);
    return widest;
}

Balance balance_find(const Subsets *subsets) {
    Balance balance = {0};
    Id sets_seen = 0;
    if (!subsets->elements->word->measure.kind->keeps_counts)
        return balance;
    for (Id state = 0; state < subsets_count(subsets); state++) {
        if (subsets->vector_set_of.at[state] < sets_seen)
            continue;
        sets_seen = subsets->vector_set_of.at[state] + 1;
        int32_t gaps[MAX_BLOCKS];
        const size_t count = find_gaps(subsets, state, gaps);
        balance.count = MAX(balance.count, count);
        for (size_t i = 0; i < count; i++) {
            if (gaps[i] > balance.of[i].bound)
                balance.of[i] = (LetterBalance){gaps[i], state};
            balance.bound = MAX(balance.bound, gaps[i]);
        }
    }
    return balance;
}
