/* Which elements a word is searched with, and which digits their automaton reads. */
#ifndef ENGINE_SEARCH_METHOD_H
#define ENGINE_SEARCH_METHOD_H

#include "engine/search/elements.h"

typedef enum { METHOD_AUTO, METHOD_PAIRS, METHOD_TRIPLES } Method;

/* Fails if pairs are asked for and the word has none. */
Status method_check(Context *context, const Word *word, Method method);

/* The paper's automaton reads every string of 0s and 1s. All others read valid digits only. */
static inline bool method_reads_any_string(const Word *word, Method method) {
    return word->kind == WORD_BONACCI && method != METHOD_TRIPLES;
}

/* Triples of that radius, or pairs if it is 0. */
Status method_elements(Context *context, const Word *word, Method method, size_t radius,
                       Elements **elements);

#endif
