/* The n ≥ 1 with ρ(n) = c (§7, §8): the least ones, whether they end, and a family if not. */
#ifndef ENGINE_AUTOMATA_LEVEL_H
#define ENGINE_AUTOMATA_LEVEL_H

#include "engine/automata/family.h"

enum { LISTED_MEMBERS = 10, LARGEST_LEVEL = 10000 };

typedef struct {
    Id value;
    bool finite;
    Interner members; /* digits in ascending order: all, or else the first ones */
    Pattern family;   /* if infinite: it gives the value for every j ≥ 1 */
} Level;

Status level_find(Context *context, const Numbers *numbers, Id value, Level *level);
void level_free(Context *context, Level *level);

/* How many of its members are to be named. Those are all, unless they are more than LARGEST_LEVEL.
 */
static inline size_t level_named(const Level *level) {
    const size_t count = interner_count(&level->members);
    return count > LARGEST_LEVEL ? LISTED_MEMBERS : count;
}

static inline Numeral level_member(const Level *level, Id index) {
    return (Numeral){interner_key(&level->members, index),
                     interner_size(&level->members, index) / sizeof(Digit)};
}

#endif
