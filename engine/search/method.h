/* Which elements a word is searched with, and which digits their automaton reads. */
#ifndef ENGINE_SEARCH_METHOD_H
#define ENGINE_SEARCH_METHOD_H

#include "engine/search/elements.h"

/* The last is like the first, but where that leaves a choice, counters are wanted. */
typedef enum { METHOD_AUTO, METHOD_PAIRS, METHOD_TRIPLES, METHOD_COUNTERS } Method;

static inline bool method_is_free(Method method) {
    return method == METHOD_AUTO || method == METHOD_COUNTERS;
}

/* Fails if pairs are asked for and the word has none. */
Status method_check(Context *context, const Word *word, Method method);

/* Left to itself, it uses them only for what the paper counts. */
static inline bool method_begins_with_pairs(const Word *word, Method method) {
    return method == METHOD_PAIRS ||
           (method_is_free(method) && word_is_plain(word) && word_is_simple_parry(word));
}

/* The paper's automaton reads every string of 0s and 1s. All others read valid digits only. */
static inline bool method_reads_any_string(const Word *word, Method method) {
    return word->kind == WORD_BONACCI && method_begins_with_pairs(word, method);
}

/* Triples of that radius, or pairs if it is 0. */
Status method_elements(Context *context, const Word *word, Method method, size_t radius,
                       Elements **elements);

#endif
