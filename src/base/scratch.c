#include "src/base/scratch.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "src/base/fatal.h"

typedef struct {
    void *block;
    Release *release;
    Context *context;
} Entry;

static ARRAY(Entry) stack;

ScratchMark scratch_mark(void) { return stack.count; }

void scratch_release(ScratchMark mark) {
    while (stack.count > mark) {
        stack.count--;
        const Entry entry = stack.at[stack.count];
        if (entry.release)
            entry.release(entry.context, entry.block);
        free(entry.block);
    }
}

void *scratch_object(Context *context, size_t size, Release *release) {
    if (stack.count == stack.capacity) {
        stack.capacity = stack.capacity * 2 + 64;
        stack.at = resize_or_die(stack.at, stack.capacity * sizeof(Entry));
    }
    void *block = memset(resize_or_die(NULL, size), 0, size);
    stack.at[stack.count++] = (Entry){.block = block, .release = release, .context = context};
    return block;
}

void *scratch_allocate(size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes))
        fatal_out_of_memory();
    return scratch_object(NULL, bytes, NULL);
}

void *scratch_resize(ScratchMark mark, size_t size) {
    assert(mark < stack.count); /* the block has not been released */
    stack.at[mark].block = resize_or_die(stack.at[mark].block, size);
    return stack.at[mark].block;
}

static void release_number(Context *context, void *number) {
    (void)context;
    mpz_clear(number);
}

mpz_ptr scratch_number(void) {
    mpz_ptr number = scratch_object(NULL, sizeof(mpz_t), release_number);
    mpz_init(number);
    return number;
}

mpz_ptr scratch_natural(unsigned long value) {
    mpz_ptr number = scratch_number();
    mpz_set_ui(number, value);
    return number;
}

static void release_big_parikh(Context *context, void *vector) {
    (void)context;
    big_parikh_clear(vector);
}

BigParikh *scratch_big_parikh(void) {
    BigParikh *vector = scratch_object(NULL, sizeof *vector, release_big_parikh);
    big_parikh_init(vector);
    return vector;
}

// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define DEFINE_SCRATCH(Type, name, free_it)                                                        \
    static void release_##name(Context *context, void *object) {                                   \
        free_it(context, (Type *)object);                                                          \
    }                                                                                              \
    Type *scratch_##name(Context *context) {                                                       \
        return scratch_object(context, sizeof(Type), release_##name);                              \
    }
// NOLINTEND(bugprone-macro-parentheses)

DEFINE_SCRATCH(Digits, digits, ARRAY_FREE)
DEFINE_SCRATCH(Ids, ids, ARRAY_FREE)
DEFINE_SCRATCH(Letters, letters, ARRAY_FREE)
DEFINE_SCRATCH(Interner, interner, interner_free)
DEFINE_SCRATCH(Split, split, split_free)
DEFINE_SCRATCH(WindowScan, scan, scan_free)
DEFINE_SCRATCH(Counter, counter, counter_free)
DEFINE_SCRATCH(Witnesses, witnesses, witnesses_free)
DEFINE_SCRATCH(Automaton, automaton, automaton_free)
DEFINE_SCRATCH(Pattern, pattern, pattern_free)
DEFINE_SCRATCH(Difference, difference, difference_free)
