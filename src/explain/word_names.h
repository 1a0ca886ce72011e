/* The words that have a name. */
#ifndef SRC_EXPLAIN_WORD_NAMES_H
#define SRC_EXPLAIN_WORD_NAMES_H

#include "src/base/text.h"

/* NULL after the last. */
const char *word_name_at(size_t index);
const char *word_rules_at(size_t index);
/* "Tribonacci"; or the rules, if the word has no name. */
const char *word_title(const Word *word);

#endif
