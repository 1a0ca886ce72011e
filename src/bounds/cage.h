/* The differences of a word of two letters, in the plane. Their lead, which the engine calls the
 * height, must keep within the search's limit. Their surplus keeps within one by itself. The two
 * limits make a cage. */
#ifndef SRC_BOUNDS_CAGE_H
#define SRC_BOUNDS_CAGE_H

#include "src/bounds/difference_working.h"

enum { CAGE_REACH = 4, CAGE_SIDE = 2 * CAGE_REACH + 1 };

typedef enum { WALLS_OF_LEAD = 1, WALLS_OF_SURPLUS = 2, BOTH_WALLS = 3 } Walls;

/* The fair share of the first letter, 1/β. The surplus of a difference is its first entry less that
 * share of its length. M turns its sign, and multiplies it by this same number. */
static inline double fair_share(const RegisterSearch *search) { return search->weights[1]; }

/* The most that a push adds to it. */
static inline double surplus_push(const RegisterSearch *search) {
    return MOST_SURPLUS * (1 - fair_share(search));
}

/* It is approached, but never reached. */
static inline double surplus_limit(const RegisterSearch *search) {
    return surplus_push(search) / (1 - fair_share(search));
}

typedef struct {
    const Word *word;
    const char *marks[CAGE_SIDE][CAGE_SIDE]; /* NULL for none */
    size_t places;                           /* within the walls and the reach */
} Cage;

/* With a dot for each place within the walls. */
Cage cage_make(const DifferenceWorking *working, Walls walls);
/* Nothing is drawn beyond the reach. */
void cage_mark(Cage *cage, const Parikh *difference, const char *mark);
void cage_mark_with_mirror(Cage *cage, const Parikh *difference, const char *mark);
/* With its axes. */
const char *cage_rows(const Cage *cage);

#endif
