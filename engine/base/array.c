#include "engine/base/array.h"

#include <assert.h>
#include <stdlib.h>

enum { LEAST_CAPACITY = 8, MOST_INSERTED = 64, MARK_BITS = 64, MARK_WORDS = 256 };

void *array_grow(Context *context, void *block, size_t *capacity, size_t wanted, size_t size) {
    assert(size > 0);
    /* Close to the budget an array takes only a share of what is left, so that others can grow. */
    const size_t spare = (context->budget - MIN(context->budget, context->used)) / size / 4;
    const size_t roomy = MAX(wanted, *capacity + MIN(MAX(*capacity, LEAST_CAPACITY), spare));
    void *grown = context_resize(context, block, roomy, size);
    if (!grown)
        return block;
    *capacity = roomy;
    return grown;
}

Status ids_extend(Context *context, Ids *ids, size_t count, Id fill) {
    TRY(ARRAY_RESERVE(context, ids, count));
    while (ids->count < count)
        ids->at[ids->count++] = fill;
    return STATUS_OK;
}

static int compare_ids(const void *left, const void *right) {
    const Id a = *(const Id *)left;
    const Id b = *(const Id *)right;
    if (a == b)
        return 0;
    return a < b ? -1 : 1;
}

static void sort_by_insertion(Ids *ids) {
    for (size_t sorted = 1; sorted < ids->count; sorted++) {
        const Id id = ids->at[sorted];
        size_t place = sorted;
        for (; place > 0 && ids->at[place - 1] > id; place--)
            ids->at[place] = ids->at[place - 1];
        ids->at[place] = id;
    }
}

/* A long list is mostly repeats of small numbers. False, with nothing changed, if one is large. */
static bool make_set_by_marks(Ids *ids) {
    uint64_t marks[MARK_WORDS] = {0};
    for (size_t i = 0; i < ids->count; i++) {
        if (ids->at[i] >= MARK_WORDS * MARK_BITS)
            return false;
        marks[ids->at[i] / MARK_BITS] |= UINT64_C(1) << ids->at[i] % MARK_BITS;
    }
    ids->count = 0;
    for (Id word = 0; word < MARK_WORDS; word++)
        for (uint64_t left = marks[word]; left != 0; left &= left - 1)
            ids->at[ids->count++] = word * MARK_BITS + (Id)__builtin_ctzll(left);
    return true;
}

void ids_make_set(Ids *ids) {
    size_t ascending = 1;
    while (ascending < ids->count && ids->at[ascending - 1] < ids->at[ascending])
        ascending++;
    if (ascending >= ids->count)
        return;
    if (ids->count > MOST_INSERTED && make_set_by_marks(ids))
        return;
    if (ids->count > MOST_INSERTED)
        qsort(ids->at, ids->count, sizeof(Id), compare_ids);
    else
        sort_by_insertion(ids);
    size_t kept = 1;
    for (size_t i = 1; i < ids->count; i++)
        if (ids->at[i] != ids->at[kept - 1])
            ids->at[kept++] = ids->at[i];
    ids->count = kept;
}

bool span_has(IdSpan span, Id id) {
    for (size_t i = 0; i < span.count; i++)
        if (span.at[i] == id)
            return true;
    return false;
}
