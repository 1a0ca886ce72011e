/* The cost of engine work: memory under a budget, a count of work done, a way to be stopped, and
 * the message of the last failure. */
#ifndef ENGINE_BASE_CONTEXT_H
#define ENGINE_BASE_CONTEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#define COUNT_OF(table) (sizeof(table) / sizeof((table)[0]))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

static inline int32_t floor_quotient(int32_t a, int32_t b) {
    return a / b - (a % b != 0 && (a < 0) != (b < 0));
}

static inline uint64_t common_divisor(uint64_t a, uint64_t b) {
    return b == 0 ? a : common_divisor(b, a % b);
}

typedef enum {
    STATUS_OK,
    STATUS_INVALID, /* the input is wrong */
    STATUS_LIMIT,   /* the input is fine, but too big */
    STATUS_STOPPED, /* the owner of the context asked to stop */
    STATUS_UNFIT,   /* this kind of element cannot express an image, and another must be tried */
} Status;

/* Hands any failure on to the caller. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        const Status tried_ = (call);                                                              \
        if (tried_ != STATUS_OK)                                                                   \
            return tried_;                                                                         \
    } while (0)

/* Records the cause of a failure, and has the status as its value. */
#define FAIL(context, status, ...) (context_explain((context), __VA_ARGS__), (status))

enum { MESSAGE_SIZE = 640 };

typedef struct Context Context;
struct Context {
    /* Behaves as realloc does, and frees the block when the size is 0. */
    void *(*allocate)(Context *context, void *block, size_t size);
    /* Called every so often during long work, which stops if it returns false. May be NULL. */
    bool (*poll)(Context *context);
    void *owner;
    const char *advice; /* on how to get a larger budget, where --memory cannot; may be NULL */

    size_t budget, used; /* bytes */
    size_t shortages;    /* how often memory has been refused */
    uint64_t work;       /* roughly one unit for each machine word touched */
    uint64_t last_work;  /* unless it is 0, work fails soon after the count passes it */
    uint64_t next_poll;
    const char *counting; /* for a progress line: what is being counted, and how many there are */
    size_t counted;
    const char *task; /* the part of a longer job that this belongs to; may be NULL */
    char message[MESSAGE_SIZE];
};

Context context_make(size_t budget);
void context_explain(Context *context, const char *format, ...) PRINTF_LIKE(2, 3);

/* Returns the moved block, or NULL with the old block intact and the cause in the message. */
void *context_resize(Context *context, void *block, size_t count, size_t size);
/* A new block of zeros, or NULL. */
void *context_allocate(Context *context, size_t count, size_t size);
void context_free(Context *context, void *block);

/* For a count that a size_t of 32 bits may not hold. What is cut to fit is still beyond any budget,
 * and can be added to. */
static inline size_t capped_size(uint64_t count) { return (size_t)MIN(count, SIZE_MAX / 2); }

/* The owner's advice, or else the usual one. */
static inline const char *context_advice(const Context *context, const char *usual) {
    return context->advice ? context->advice : usual;
}

Status context_poll(Context *context);

/* Counts work, and gives the owner its chance to stop it. */
static inline Status context_spend(Context *context, uint64_t work) {
    context->work += work;
    return context->work < context->next_poll ? STATUS_OK : context_poll(context);
}

/* Lets work go on for so much at most. Returns the limit before, to be put back in `last_work`. */
static inline uint64_t context_limit_work(Context *context, uint64_t work) {
    const uint64_t outer = context->last_work;
    const uint64_t last = context->work + MIN(work, UINT64_MAX - context->work);
    if (outer == 0 || last < outer)
        context->last_work = last;
    return outer;
}

/* After a failure, it tells the limit on work from that on memory. */
static inline bool context_is_spent(const Context *context) {
    return context->last_work != 0 && context->work > context->last_work;
}

static inline void context_report(Context *context, const char *counting, size_t counted) {
    context->counting = counting;
    context->counted = counted;
}

#endif
