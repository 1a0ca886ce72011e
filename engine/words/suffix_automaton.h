/* How many different factors some texts have, for all lengths at once. */
#ifndef ENGINE_WORDS_SUFFIX_AUTOMATON_H
#define ENGINE_WORDS_SUFFIX_AUTOMATON_H

#include "engine/words/word.h"

/* Fills an empty array with a count for each length from 0 to `reach`. Factors that are seen alike
 * count as one. Time and memory grow with the length of the texts, and not with their factors. */
Status count_factors(Context *context, const Word *word, const Interner *texts, size_t reach,
                     Ids *counts);

#endif
