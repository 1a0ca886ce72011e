/* The words that have a name. */
#ifndef SRC_EXPLAIN_WORD_NAMES_H
#define SRC_EXPLAIN_WORD_NAMES_H

#include "src/explain/measures/measures.h"
#include "src/explain/recipe_text.h"

/* NULL after the last. */
const char *word_name_at(size_t index);
const char *word_rules_at(size_t index);
/* "Tribonacci"; or the rules, if the word has no name. */
const char *word_title(const Word *word);

/* The same without the measure. */
const char *seen_word_title(const Word *word);
/* In so many columns. An image that does not fit is left unspelt: "an image of Fibonacci". */
const char *seen_title_within(const Word *word, size_t room);

/* Empty if the named word has none. */
const char *word_coding_at(size_t index);
/* With the link "→": 0 → 1, 1 → 1, 2 → 0 */
const char *coding_spaced(const Word *word, const char *link);
/* The rules that are in use, with their coding: a → ab, b → a, seen with a as 0, b as 1. */
const char *rewritten_text(const Word *word);
/* A sentence that names the word and gives those. */
const char *word_statement(const Word *word);
/* The word as it is seen, and then in the user's letters that a coding hides. */
typedef struct {
    Alphabet at[2];
    size_t count;
} Spellings;

Spellings word_spellings(const Word *word);
/* Whether φ and its letters come from the rewriting, and not from the user. */
bool has_new_rules(const Word *word);
/* A remark on the letters of φ: the first if they are the rewriting's, the second if they are the
 * user's and a coding hides them, and otherwise nothing. */
const char *letters_remark(const Word *word, const char *if_rewritten, const char *if_coded);

/* "additive, coded 0,1,3", with at most so much of the coding; and a line that names the word too.
 * Both are empty where there is nothing to mention. */
const char *measure_label(const Word *word, size_t most);
const char *measure_heading(const Word *word);

#endif
