#include "engine/base/interner.h"

#include <assert.h>
#include <string.h>

enum { FIRST_SLOT_COUNT = 16, HALF_WORD_BITS = 32 };

static uint64_t stir(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ (hash >> HALF_WORD_BITS);
}

static uint32_t hash_of(const unsigned char *key, size_t size) {
    uint64_t hash = size;
    uint64_t word = 0;
    for (; size >= sizeof word; key += sizeof word, size -= sizeof word) {
        memcpy(&word, key, sizeof word);
        hash = (hash << 7 | hash >> 57) + stir(size, word);
    }
    for (word = 0; size > 0; size--)
        word = word << 8 | key[size - 1];
    return (uint32_t)stir(stir(hash, word), 0);
}

/* The slot that holds the key, or the free one where it belongs. */
static InternerSlot *probe(const Interner *interner, HashedKey key) {
    const size_t mask = interner->slot_count - 1;
    for (size_t i = key.hash & mask;; i = (i + 1) & mask) {
        InternerSlot *slot = &interner->slots[i];
        if (slot->successor == 0)
            return slot;
        const Id id = slot->successor - 1;
        if (slot->hash == key.hash && interner_size(interner, id) == key.size &&
            (key.size == 0 || memcmp(interner_key(interner, id), key.at, key.size) == 0))
            return slot;
    }
}

static Status double_slots(Context *context, Interner *interner) {
    const size_t count = MAX(interner->slot_count * 2, FIRST_SLOT_COUNT);
    assert((count & (count - 1)) == 0); /* so that count - 1 is a mask */
    if (count / 2 >= NO_ID / 2)
        return FAIL(context, STATUS_LIMIT, "there are more than 2^30 things to number");
    InternerSlot *slots = context_allocate(context, count, sizeof *slots);
    if (!slots)
        return STATUS_LIMIT;
    for (size_t old = 0; old < interner->slot_count; old++) {
        if (interner->slots[old].successor == 0)
            continue;
        size_t i = interner->slots[old].hash & (count - 1);
        while (slots[i].successor != 0)
            i = (i + 1) & (count - 1);
        slots[i] = interner->slots[old];
    }
    context_free(context, interner->slots);
    interner->slots = slots;
    interner->slot_count = count;
    return STATUS_OK;
}

HashedKey interner_hash(const void *key, size_t size) {
    return (HashedKey){.at = key, .size = size, .hash = hash_of(key, size)};
}

Status interner_add_hashed(Context *context, Interner *interner, HashedKey hashed, Id *id) {
    const size_t size = hashed.size;
    if (interner_count(interner) * 4 >= interner->slot_count * 3)
        TRY(double_slots(context, interner));
    InternerSlot *slot = probe(interner, hashed);
    if (slot->successor == 0) {
        const size_t end = interner->bytes.count + size;
        TRY(ARRAY_RESERVE(context, &interner->bytes, end));
        TRY(ARRAY_PUSH(context, &interner->ends, end));
        if (size > 0)
            memcpy(interner->bytes.at + interner->bytes.count, hashed.at, size);
        interner->bytes.count = end;
        *slot = (InternerSlot){.hash = hashed.hash, .successor = (Id)interner_count(interner)};
    }
    *id = slot->successor - 1;
    return STATUS_OK;
}

Id interner_find_hashed(const Interner *interner, HashedKey hashed) {
    if (interner->slot_count == 0)
        return NO_ID;
    const Id successor = probe(interner, hashed)->successor;
    return successor ? successor - 1 : NO_ID;
}

void interner_prefetch(const Interner *interner, const HashedKey *keys, size_t count) {
    assert(count <= MOST_PREFETCHED);
    const size_t mask = interner->slot_count - 1;
    Id likely[MOST_PREFETCHED];
    size_t found = 0;
    if (interner->slot_count == 0)
        return;
    for (size_t i = 0; i < count; i++)
        __builtin_prefetch(&interner->slots[keys[i].hash & mask]);
    for (size_t i = 0; i < count; i++) {
        size_t slot = keys[i].hash & mask;
        while (interner->slots[slot].successor != 0 && interner->slots[slot].hash != keys[i].hash)
            slot = (slot + 1) & mask;
        if (interner->slots[slot].successor == 0)
            continue;
        likely[found] = interner->slots[slot].successor - 1;
        __builtin_prefetch(&interner->ends.at[likely[found]]);
        found++;
    }
    for (size_t i = 0; i < found; i++) {
        __builtin_prefetch(interner_key(interner, likely[i]));
        __builtin_prefetch(interner->bytes.at + interner->ends.at[likely[i]] - 1);
    }
}

void interner_free(Context *context, Interner *interner) {
    ARRAY_FREE(context, &interner->bytes);
    ARRAY_FREE(context, &interner->ends);
    context_free(context, interner->slots);
    *interner = (Interner){0};
}
