#include "engine/search/unions.h"

#include <assert.h>
#include <string.h>

enum {
    CHUNK_BITS = 16,
    CHUNKS_PER_BLOCK = BLOCK_BITS / CHUNK_BITS,
    FIRST_SLOT_COUNT = 1024,
    SLOTS_PER_ROW = 4,
    WIDEST_ROW = 72,
    SWEEP = 12,                  /* blocks that are united at once */
    UNIONS_BEFORE_KEEPING = 512, /* a small search would not earn the table back */
    MOST_KEPT_BLOCKS = 1 << 23,
};

static_assert(WIDEST_ROW * CHUNKS_PER_BLOCK <= UINT16_MAX, "a key has 16 bits for the place");

static size_t add_lists(const Elements *elements, const Ids *lists_at, Block members, size_t first,
                        Block *united) {
    size_t added = 0;
    for (; members != 0; members &= members - 1) {
        const IdSpan list =
            elements_list(elements, lists_at->at[first + (size_t)__builtin_ctzll(members)]);
        for (size_t i = 0; i < list.count; i++)
            blocks_add(united, list.at[i]);
        added += list.count;
    }
    return added;
}

static UnionSlot *slot_of(UnionSlot *slots, size_t count, uint32_t key) {
    size_t i = (size_t)(key * UINT64_C(0x9E3779B97F4A7C15) >> 32) & (count - 1);
    while (__builtin_expect(slots[i].key != key, 0) && slots[i].key != 0)
        i = (i + 1) & (count - 1);
    return &slots[i];
}

static Status double_slots(Context *context, UnionTable *table) {
    const size_t count = MAX(table->slots.count * 2, FIRST_SLOT_COUNT);
    UnionSlot *slots = context_allocate(context, count, sizeof *slots);
    if (!slots)
        return STATUS_LIMIT;
    for (size_t i = 0; i < table->slots.count; i++)
        if (table->slots.at[i].key != 0)
            *slot_of(slots, count, table->slots.at[i].key) = table->slots.at[i];
    ARRAY_FREE(context, &table->slots);
    table->slots.at = slots;
    table->slots.count = count;
    table->slots.capacity = count;
    return STATUS_OK;
}

static Status make_row(Context *context, UnionTable *table, const Elements *elements,
                       const Ids *lists_at, uint32_t key, Id *row) {
    assert(key != 0);
    const size_t begin = table->rows.count;
    if (begin / table->width * SLOTS_PER_ROW >= table->slots.count)
        TRY(double_slots(context, table));
    TRY(bitset_widen(context, &table->rows, (begin + table->width + SWEEP) * BLOCK_BITS));
    table->rows.count = begin + table->width;
    add_lists(elements, lists_at, (uint16_t)key, (size_t)(key >> CHUNK_BITS) * CHUNK_BITS,
              table->rows.at + begin);
    *row = (Id)begin;
    *slot_of(table->slots.at, table->slots.count, key) = (UnionSlot){key, *row};
    return STATUS_OK;
}

typedef Block TwoBlocks __attribute__((vector_size(2 * sizeof(Block))));

/* Unites `pairs` pairs of blocks of each row. That is a constant wherever this is called, so the
 * sums stay in registers. It may read past the end of a row, and what lies there is not used. */
static inline __attribute__((always_inline)) void
sweep_rows(const Block *kept, IdSpan rows, size_t pairs, Block *united, size_t wanted) {
    TwoBlocks sums[SWEEP / 2] = {{0}};
    for (size_t i = 0; i < rows.count; i++) {
#pragma GCC unroll 6
        for (size_t pair = 0; pair < pairs; pair++) {
            TwoBlocks two;
            memcpy(&two, kept + rows.at[i] + 2 * pair, sizeof two);
            sums[pair] |= two;
        }
    }
    for (size_t block = 0; block < wanted; block++)
        united[block] |= sums[block / 2][block % 2];
}

/* One bit for each chunk that has a member, for up to 16 blocks. Adding carries into the top bit of
 * a chunk unless it is empty, and the product gathers the four top bits. */
static uint64_t occupied_chunks(const Block *blocks, size_t count) {
    const Block low = UINT64_C(0x7FFF7FFF7FFF7FFF);
    uint64_t occupied = 0;
    for (size_t i = count; i > 0; i--) {
        const Block tops = (((blocks[i - 1] & low) + low) | blocks[i - 1]) & ~low;
        occupied = occupied << CHUNKS_PER_BLOCK | tops * UINT64_C(0x0000200040008001) >> 60;
    }
    return occupied;
}

static Status add_kept_rows(Context *context, UnionTable *table, const Elements *elements,
                            const Ids *lists_at, Bits members, Block *united) {
    enum { GROUP = BLOCK_BITS / CHUNKS_PER_BLOCK };
    Id rows[WIDEST_ROW * CHUNKS_PER_BLOCK];
    size_t count = 0;
    if (members.count == 0)
        return STATUS_OK;
    if (table->slots.count == 0)
        TRY(double_slots(context, table));
    for (size_t first = 0; first < members.count; first += GROUP) {
        uint64_t occupied = occupied_chunks(members.at + first, MIN(members.count - first, GROUP));
        for (; occupied != 0; occupied &= occupied - 1, count++) {
            const size_t chunk = first * CHUNKS_PER_BLOCK + (size_t)__builtin_ctzll(occupied);
            const size_t pattern = (uint16_t)(members.at[chunk / CHUNKS_PER_BLOCK] >>
                                              (chunk % CHUNKS_PER_BLOCK * CHUNK_BITS));
            const uint32_t key = (uint32_t)(chunk << CHUNK_BITS | pattern);
            const UnionSlot *slot = slot_of(table->slots.at, table->slots.count, key);
            rows[count] = slot->row;
            if (slot->key == 0)
                TRY(make_row(context, table, elements, lists_at, key, &rows[count]));
        }
    }
    for (size_t block = 0; block < table->width; block += SWEEP) {
        const size_t wanted = MIN(table->width - block, SWEEP);
        if (wanted > 4)
            sweep_rows(table->rows.at + block, (IdSpan){rows, count}, SWEEP / 2, united + block,
                       wanted);
        else
            sweep_rows(table->rows.at + block, (IdSpan){rows, count}, 2, united + block, wanted);
    }
    return context_spend(context, members.count * table->width);
}

Status union_add(Context *context, UnionTable *table, const Elements *elements, const Ids *lists_at,
                 Bits members, Block *united, size_t width) {
    if (table->width != width || table->rows.count > MOST_KEPT_BLOCKS) {
        ARRAY_FREE(context, &table->slots);
        table->rows.count = 0;
        table->unions = 0;
        table->width = width;
    }
    table->unions++;
    if (table->unions > UNIONS_BEFORE_KEEPING && MAX(width, members.count) <= WIDEST_ROW)
        return add_kept_rows(context, table, elements, lists_at, members, united);
    size_t added = 0;
    for (size_t block = 0; block < members.count; block++)
        added += add_lists(elements, lists_at, members.at[block], block * BLOCK_BITS, united);
    return context_spend(context, members.count + added * 2);
}

void union_table_free(Context *context, UnionTable *table) {
    ARRAY_FREE(context, &table->slots);
    ARRAY_FREE(context, &table->rows);
}
