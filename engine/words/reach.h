/* Which letters a morphism leads to, and what follows from that. */
#ifndef ENGINE_WORDS_REACH_H
#define ENGINE_WORDS_REACH_H

#include "engine/words/substitution.h"

typedef struct {
    bool has[MAX_LETTERS];
    size_t count;
} LetterSet;

/* The letters of all φ^k(letter) with k ≥ 1. */
LetterSet letters_reached(const Substitution *phi, size_t letter);
/* Those that no power of φ erases. */
LetterSet letters_lasting(const Substitution *phi);
/* These two are for a morphism that erases nothing. */
LetterSet letters_growing(const Substitution *phi);
bool substitution_is_primitive(const Substitution *phi);

/* The least power of φ that has an infinite fixed point whose first lasting letter is this; or 0.
 */
size_t fixed_point_power(const Substitution *phi, size_t letter);

#endif
