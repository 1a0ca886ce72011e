#include "engine/base/bitset.h"

size_t bits_size(Bits bits) {
    size_t size = 0;
    for (size_t i = 0; i < bits.count; i++)
        size += (size_t)__builtin_popcountll(bits.at[i]);
    return size;
}

Status bitset_widen(Context *context, Bitset *set, size_t members) {
    const size_t count = blocks_for(members);
    TRY(ARRAY_RESERVE(context, set, count));
    while (set->count < count)
        set->at[set->count++] = 0;
    return STATUS_OK;
}

Status bitset_add(Context *context, Bitset *set, IdSpan members) {
    for (size_t i = 0; i < members.count; i++) {
        if (members.at[i] / BLOCK_BITS >= set->count)
            TRY(bitset_widen(context, set, (size_t)members.at[i] + 1));
        blocks_add(set->at, members.at[i]);
    }
    return STATUS_OK;
}

Status bitset_unite(Context *context, Bitset *set, Bits other) {
    TRY(bitset_widen(context, set, other.count * BLOCK_BITS));
    for (size_t i = 0; i < other.count; i++)
        set->at[i] |= other.at[i];
    return STATUS_OK;
}
