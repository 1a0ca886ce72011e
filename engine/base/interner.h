/* Numbers byte strings 0, 1, 2, … in the order in which they are first met. Keys are stored whole
 * and compared whole: a hash only says where to look. A zeroed interner is empty. */
#ifndef ENGINE_BASE_INTERNER_H
#define ENGINE_BASE_INTERNER_H

#include "engine/base/array.h"

typedef struct {
    uint32_t hash;
    Id successor; /* the key's number plus one, or 0 in a free slot */
} InternerSlot;

typedef struct {
    ARRAY(unsigned char) bytes; /* keys lie end to end, so keys of one type stay aligned */
    ARRAY(size_t) ends;
    InternerSlot *slots;
    size_t slot_count;
} Interner;

/* A borrowed key, for one that is looked at several times. */
typedef struct {
    const void *at;
    size_t size;
    uint32_t hash;
} HashedKey;

HashedKey interner_hash(const void *key, size_t size);

/* The key must not point into the interner. On failure nothing has changed. */
Status interner_add_hashed(Context *context, Interner *interner, HashedKey hashed, Id *id);
static inline Status interner_add(Context *context, Interner *interner, const void *key,
                                  size_t size, Id *id) {
    return interner_add_hashed(context, interner, interner_hash(key, size), id);
}

/* The key's number, or NO_ID. */
Id interner_find_hashed(const Interner *interner, HashedKey hashed);
static inline Id interner_find(const Interner *interner, const void *key, size_t size) {
    return interner_find_hashed(interner, interner_hash(key, size));
}

/* Fetches what looking up these keys will touch, all at once, so that the waits for memory
 * overlap. It changes nothing. */
enum { MOST_PREFETCHED = 32 };
void interner_prefetch(const Interner *interner, const HashedKey *keys, size_t count);

void interner_free(Context *context, Interner *interner);

static inline size_t interner_count(const Interner *interner) { return interner->ends.count; }

/* Where a key begins among the bytes. */
static inline size_t interner_begin(const Interner *interner, Id id) {
    return id > 0 ? interner->ends.at[id - 1] : 0;
}

static inline size_t interner_size(const Interner *interner, Id id) {
    return interner->ends.at[id] - interner_begin(interner, id);
}

/* Good until the next key is added. */
static inline const void *interner_key(const Interner *interner, Id id) {
    return interner->bytes.at + interner_begin(interner, id);
}

#endif
