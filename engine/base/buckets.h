/* Numbered lists that share one array, as the arrows of a graph do when it is read backwards. The
 * same items are put twice: before buckets_make_room to be counted, and after it to be kept. */
#ifndef ENGINE_BASE_BUCKETS_H
#define ENGINE_BASE_BUCKETS_H

#include "engine/base/array.h"

/* Bucket b is counted in starts[b + 2]. Summing puts its start in starts[b + 1], which moves on as
 * it fills, to end as the start of the next. */
typedef struct {
    Ids starts, items;
} Buckets;

/* Makes so many empty buckets in a zeroed Buckets. */
Status buckets_begin(Context *context, Buckets *buckets, size_t count);
Status buckets_make_room(Context *context, Buckets *buckets);
void buckets_free(Context *context, Buckets *buckets);

static inline void buckets_put(Buckets *buckets, size_t bucket, Id item) {
    if (buckets->items.at)
        buckets->items.at[buckets->starts.at[bucket + 1]++] = item;
    else
        buckets->starts.at[bucket + 2]++;
}

static inline IdSpan buckets_get(const Buckets *buckets, size_t bucket) {
    const Id *start = &buckets->starts.at[bucket];
    return (IdSpan){buckets->items.at + start[0], start[1] - start[0]};
}

#endif
