/* A word automaton as Walnut keeps it. Its word is what it gives on the valid digits of its
 * numeration, in the order of their values. */
#ifndef SRC_PARSE_WALNUT_WORD_AUTOMATON_H
#define SRC_PARSE_WALNUT_WORD_AUTOMATON_H

#include "src/base/input.h"
#include "src/parse/word.h"

/* The header has just been read. `bases` is Walnut's folder of numerations, or NULL. */
Status parse_word_automaton(Input *input, const char *header, const char *bases, Word *word);

#endif
