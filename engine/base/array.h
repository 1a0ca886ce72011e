/* Growable arrays. A zeroed one is empty. The macros evaluate the array more than once. */
#ifndef ENGINE_BASE_ARRAY_H
#define ENGINE_BASE_ARRAY_H

#include "engine/base/context.h"

#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *at;                                                                                  \
        size_t count, capacity;                                                                    \
    }

/* The two halves of ARRAY_RESERVE. They are expressions, so that they can have a status. */
#define ARRAY_HAS_ROOM(array, wanted) ((array)->at && (wanted) <= (array)->capacity)
#define ARRAY_GROW(context, array, wanted)                                                         \
    ((array)->at =                                                                                 \
         array_grow((context), (array)->at, &(array)->capacity, (wanted), sizeof *(array)->at),    \
     ARRAY_HAS_ROOM(array, wanted) ? STATUS_OK : STATUS_LIMIT)

/* Makes room for `wanted` items in all. Afterwards `at` is never NULL. */
#define ARRAY_RESERVE(context, array, wanted)                                                      \
    (ARRAY_HAS_ROOM(array, wanted) ? STATUS_OK : ARRAY_GROW(context, array, wanted))

#define ARRAY_PUSH(context, array, item)                                                           \
    (ARRAY_RESERVE(context, array, (array)->count + 1) == STATUS_OK                                \
         ? ((array)->at[(array)->count++] = (item), STATUS_OK)                                     \
         : STATUS_LIMIT)

#define ARRAY_FREE(context, array)                                                                 \
    (context_free((context), (array)->at), (array)->at = NULL, (array)->count = 0,                 \
     (array)->capacity = 0)

/* On failure it returns the old block and leaves the capacity as it was. */
void *array_grow(Context *context, void *block, size_t *capacity, size_t wanted, size_t size);

/* The number of an element, a state or a vector, counted from 0. */
typedef uint32_t Id;
#define NO_ID UINT32_MAX

typedef ARRAY(Id) Ids;

/* A borrowed run of numbers. */
typedef struct {
    const Id *at;
    size_t count;
} IdSpan;

/* Grows the array to at least `count` items, the new ones being `fill`. */
Status ids_extend(Context *context, Ids *ids, size_t count, Id fill);
/* Sorts the array and drops repeats. */
void ids_make_set(Ids *ids);
bool span_has(IdSpan span, Id id);

static inline IdSpan ids_span(const Ids *ids) { return (IdSpan){ids->at, ids->count}; }

#endif
