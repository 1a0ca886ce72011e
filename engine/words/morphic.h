/* A word as the image of a fixed point, and other letters for the same word. docs/methods.md says
 * why each step keeps the word. */
#ifndef ENGINE_WORDS_MORPHIC_H
#define ENGINE_WORDS_MORPHIC_H

#include "engine/words/substitution.h"

/* The fixed point of φ has `first` as its first lasting letter. It is *coded* if φ erases nothing,
 * and each letter is spelt as one. */
typedef struct {
    Substitution phi;
    Substitution spelt; /* each letter, in those that are seen */
    Letter first;
} Morphic;

bool morphic_is_coded(const Morphic *word);

/* Leaves out the letters that do not occur. `kept` gets the old number of each of the others. */
void morphic_trim(Morphic *word, Letter *kept);
/* Makes it coded, with a letter for each place of what is spelt. It fails if the word is finite, or
 * needs too many letters; and is then left as it was. */
Status morphic_take_places(Context *context, Morphic *word);
/* For one that is coded: merges the letters that nothing tells apart, and numbers them as they come
 * in the word. */
Status morphic_merge(Context *context, Morphic *word);
/* For one that is coded: each letter that grows takes in the run of others after it. The status is
 * STATUS_LIMIT, with no message, if those runs are long or unbounded. */
Status morphic_take_blocks(Context *context, Morphic *word);

#endif
