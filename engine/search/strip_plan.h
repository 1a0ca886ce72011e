/* What the search by strips needs to know beforehand: a direction in which φ does not shrink the
 * difference of two windows, and that accounts for all their growth. A triple is then one of
 * finitely many *kinds*, plus its *height* times the direction. */
#ifndef ENGINE_SEARCH_STRIP_PLAN_H
#define ENGINE_SEARCH_STRIP_PLAN_H

#include "engine/search/triples.h"

typedef struct {
    Direction direction;
    size_t radius; /* of the triples */
    /* The most that a digit adds to a height, or that a class's height differs from its triple's.
     */
    int32_t reach;
    size_t fringe, period;
} StripPlan;

/* Fills in the rest for the plan's direction, but for the last two. It gives STATUS_UNFIT, with the
 * cause, unless the direction's entries add up to 0, φ keeps it or turns it round, and the kinds
 * come to an end. With another sum, or with a word that is not primitive and so has no triples, a
 * search could pass its check and be wrong. */
Status strip_plan_try(Context *context, const Word *word, StripPlan *plan);
/* The same with each direction that the matrix offers, until one serves. */
Status strip_plan_find(Context *context, const Word *word, StripPlan *plan);

#endif
