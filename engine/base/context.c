#include "engine/base/context.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WORK_BETWEEN_POLLS = 1 << 17, KIBIBYTE = 1 << 10, MEBIBYTE = 1 << 20 };

/* Each block remembers its size, so that freeing it can give the budget back. */
typedef union {
    size_t size;
    max_align_t alignment;
} BlockHeader;

static void *allocate_from_heap(Context *context, void *block, size_t size) {
    (void)context;
    if (size > 0)
        return realloc(block, size);
    free(block);
    return NULL;
}

Context context_make(size_t budget) {
    return (Context){.allocate = allocate_from_heap, .budget = budget};
}

void context_explain(Context *context, const char *format, ...) {
    char message[MESSAGE_SIZE]; /* the old message may be one of the arguments */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    memcpy(context->message, message, strlen(message) + 1);
}

static void explain_budget(Context *context) {
    size_t amount = context->budget;
    const char *unit = "bytes";
    if (amount >= MEBIBYTE) {
        amount /= MEBIBYTE;
        unit = "MiB";
    } else if (amount >= KIBIBYTE) {
        amount /= KIBIBYTE;
        unit = "KiB";
    }
    context_explain(context, "the memory budget of %zu %s is used up (%s)", amount, unit,
                    context_advice(context, "--memory sets it, as in --memory 4G"));
}

void *context_resize(Context *context, void *block, size_t count, size_t size) {
    BlockHeader *header = NULL;
    size_t others = context->used;
    if (block) {
        header = (BlockHeader *)block - 1;
        others -= header->size;
    }
    const size_t room = context->budget - MIN(context->budget, others + sizeof(BlockHeader));
    if (size > 0 && count > room / size) {
        context->shortages++;
        explain_budget(context);
        return NULL;
    }
    const size_t bytes = count * size + sizeof(BlockHeader);
    header = context->allocate(context, header, bytes);
    if (!header) {
        context->shortages++;
        context_explain(context, "out of memory");
        return NULL;
    }
    header->size = bytes;
    context->used = others + bytes;
    return header + 1;
}

void *context_allocate(Context *context, size_t count, size_t size) {
    void *block = context_resize(context, NULL, count, size);
    return block ? memset(block, 0, count * size) : NULL;
}

void context_free(Context *context, void *block) {
    if (!block)
        return;
    BlockHeader *header = (BlockHeader *)block - 1;
    context->used -= header->size;
    context->allocate(context, header, 0);
}

Status context_poll(Context *context) {
    context->next_poll = context->work + WORK_BETWEEN_POLLS;
    if (context_is_spent(context))
        return FAIL(context, STATUS_LIMIT, "the work budget is used up");
    if (context->poll && !context->poll(context))
        return FAIL(context, STATUS_STOPPED, "stopped");
    return STATUS_OK;
}
