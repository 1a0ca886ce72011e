#include "engine/search/closure.h"

#include <assert.h>

void holdings_free(Context *context, Holdings *holdings) {
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        ARRAY_FREE(context, &holdings->of[letter]);
}

Status holdings_under(Context *context, const Word *word, const Holdings *holdings, Prefix prefix,
                      Bitset *needed) {
    const size_t digit = word_prefix_letters(word, prefix).count;
    needed->count = 0;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        if (digit < word_image(word, letter).count && word_prefix_of(word, letter, digit) == prefix)
            TRY(bitset_unite(context, needed, bitset_bits(&holdings->of[letter])));
    return STATUS_OK;
}

typedef struct {
    Elements *elements;
    Holdings *held;
    Holdings current, next; /* what the last round added, and what this one adds */
    Bitset needed;
    Ids members;
    bool grew;
} Closure;

static Status hold(Context *context, Closure *closure, Letter letter, IdSpan members) {
    for (size_t i = 0; i < members.count; i++) {
        const IdSpan one = {&members.at[i], 1};
        if (bits_has(bitset_bits(&closure->held->of[letter]), members.at[i]))
            continue;
        TRY(bitset_add(context, &closure->held->of[letter], one));
        TRY(bitset_add(context, &closure->next.of[letter], one));
        closure->grew = true;
    }
    return STATUS_OK;
}

static Status take_round(Context *context, Closure *closure) {
    Elements *elements = closure->elements;
    const Word *word = elements->word;
    holdings_free(context, &closure->current);
    closure->current = closure->next;
    closure->next = (Holdings){0};
    closure->grew = false;
    for (Prefix prefix = 0; prefix < word->prefix_count; prefix++) {
        TRY(holdings_under(context, word, &closure->current, prefix, &closure->needed));
        FOR_EACH_MEMBER (element, bitset_bits(&closure->needed)) {
            context_report(context, elements->kind->plural, elements_count(elements));
            TRY(elements_split(context, elements, element, prefix));
        }
    }
    for (Letter letter = 0; letter < word_letter_count(word); letter++)
        for (Digit digit = 0; digit < word_image(word, letter).count; digit++)
            FOR_EACH_MEMBER (element, bitset_bits(&closure->current.of[letter]))
                TRY(hold(context, closure, elements_letter_after(elements, letter, digit),
                         elements_image(elements, element, word_prefix_of(word, letter, digit))));
    return STATUS_OK;
}

static Status take_rounds(Context *context, Closure *closure) {
    Elements *elements = closure->elements;
    const Word *word = elements->word;
    const size_t starts = elements->rooted ? word_image(word, word->first).count : 1;
    for (Digit digit = 0; digit < starts; digit++) {
        TRY(elements_start(context, elements, digit, &closure->members));
        TRY(hold(context, closure, elements_letter_after(elements, word->first, digit),
                 ids_span(&closure->members)));
    }
    while (closure->grew)
        TRY(take_round(context, closure));
    return STATUS_OK;
}

Status closure_find(Context *context, Elements *elements, Holdings *held) {
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        assert(held->of[letter].count == 0);
    Closure closure = {.elements = elements, .held = held};
    const Status status = take_rounds(context, &closure);
    holdings_free(context, &closure.current);
    holdings_free(context, &closure.next);
    ARRAY_FREE(context, &closure.needed);
    ARRAY_FREE(context, &closure.members);
    return status;
}
