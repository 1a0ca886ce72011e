#include "engine/base/buckets.h"

#include <assert.h>

Status buckets_begin(Context *context, Buckets *buckets, size_t count) {
    assert(buckets->starts.count == 0 && !buckets->items.at);
    return ids_extend(context, &buckets->starts, count + 2, 0);
}

Status buckets_make_room(Context *context, Buckets *buckets) {
    assert(buckets->starts.count >= 2 && !buckets->items.at);
    const Ids *starts = &buckets->starts;
    for (size_t i = 1; i < starts->count; i++)
        starts->at[i] += starts->at[i - 1];
    return ARRAY_RESERVE(context, &buckets->items, starts->at[starts->count - 1]);
}

void buckets_free(Context *context, Buckets *buckets) {
    ARRAY_FREE(context, &buckets->starts);
    ARRAY_FREE(context, &buckets->items);
}
