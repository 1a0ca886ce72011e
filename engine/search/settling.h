/* Settling a ρ whose sets grow for ever: which search with counters to try next, and the automaton
 * of one that has passed its check. Extremes come first, and then strips. */
#ifndef ENGINE_SEARCH_SETTLING_H
#define ENGINE_SEARCH_SETTLING_H

#include "engine/bounds/growth.h"
#include "engine/counters/gain.h"
#include "engine/search/search.h"

enum { MOST_STATES_WITH_COUNTERS = 50000 };

/* Whether either search can be begun, as far as that is known at a glance. */
bool settling_applies(const Word *word, const Growth *growth);
/* After a search that was given up, or NULL. STATUS_UNFIT, with the cause, if none is left. */
Status settling_next(Context *context, const Word *word, const Growth *growth, const Search *last,
                     Elements **elements);

/* Zeroed, it is empty. */
typedef struct {
    CounterAutomaton automaton; /* it has counters just if ρ is unbounded */
    Gain gain;
} Settlement;

/* From a search that has closed. After a failure it is empty. */
Status settlement_make(Context *context, const Subsets *subsets, Settlement *settlement);
void settlement_free(Context *context, Settlement *settlement);

#endif
