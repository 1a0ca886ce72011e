/* Sets of small numbers, one bit each. */
#ifndef ENGINE_BASE_BITSET_H
#define ENGINE_BASE_BITSET_H

#include "engine/base/array.h"

typedef uint64_t Block;
enum { BLOCK_BITS = 64 };

typedef ARRAY(Block) Bitset;

/* A borrowed set. Whatever lies past its blocks is not a member. */
typedef struct {
    const Block *at;
    size_t count;
} Bits;

static inline size_t blocks_for(size_t members) { return (members + BLOCK_BITS - 1) / BLOCK_BITS; }
static inline Bits bitset_bits(const Bitset *set) { return (Bits){set->at, set->count}; }

static inline void blocks_add(Block *blocks, size_t member) {
    blocks[member / BLOCK_BITS] |= (Block)1 << (member % BLOCK_BITS);
}

static inline bool bits_has(Bits bits, size_t member) {
    return member / BLOCK_BITS < bits.count &&
           (bits.at[member / BLOCK_BITS] >> (member % BLOCK_BITS) & 1);
}

/* The least member that is not below `from`, or NO_ID. */
static inline Id bits_next(Bits bits, size_t from) {
    size_t index = from / BLOCK_BITS;
    if (index >= bits.count)
        return NO_ID;
    Block block = bits.at[index] & (~(Block)0 << (from % BLOCK_BITS));
    while (block == 0) {
        index++;
        if (index == bits.count)
            return NO_ID;
        block = bits.at[index];
    }
    return (Id)(index * BLOCK_BITS + (size_t)__builtin_ctzll(block));
}

#define FOR_EACH_MEMBER(member, bits)                                                              \
    for (Id member = bits_next(bits, 0); (member) != NO_ID;                                        \
         (member) = bits_next(bits, (size_t)(member) + 1))

size_t bits_size(Bits bits);

static inline Block bits_block(Bits bits, size_t index) {
    return index < bits.count ? bits.at[index] : 0;
}

static inline bool bits_within(Bits inner, Bits outer) {
    for (size_t i = 0; i < inner.count; i++)
        if (inner.at[i] & ~bits_block(outer, i))
            return false;
    return true;
}

/* Drops the empty blocks at the end, so that equal sets have equal bytes. */
static inline Bits bits_trimmed(Bits bits) {
    while (bits.count > 0 && bits.at[bits.count - 1] == 0)
        bits.count--;
    return bits;
}

/* Makes room for all members below `members`, keeping those that are there. */
Status bitset_widen(Context *context, Bitset *set, size_t members);
Status bitset_add(Context *context, Bitset *set, IdSpan members);
Status bitset_unite(Context *context, Bitset *set, Bits other);

#endif
