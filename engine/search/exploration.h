/* The searches that it takes to close one. Pairs may have to give way to triples, and triples to
 * triples with a larger radius; and a search with counters to one that keeps more. Steps are
 * numbered straight through all of these attempts. */
#ifndef ENGINE_SEARCH_EXPLORATION_H
#define ENGINE_SEARCH_EXPLORATION_H

#include "engine/bounds/growth.h"
#include "engine/search/method.h"
#include "engine/search/search.h"

/* `auto` gives up the pairs of a word that is not m-bonacci once there are more than this. */
enum { MOST_PAIRS = 1000 };

#define UNLIMITED UINT64_MAX

typedef struct {
    const Word *word;
    Method method;
    const Growth *growth; /* NULL, unless its searches are those with counters */
    uint64_t work;
    size_t steps;
    ARRAY(Search) attempts;
} Exploration;

/* An exploration stops at whichever of these it reaches first. */
typedef struct {
    uint64_t steps, states, work;
} Horizon;

Status exploration_advance(Context *context, Exploration *exploration, Horizon horizon);
void exploration_free(Context *context, Exploration *exploration);

/* The attempt that a step belongs to, and the number of steps before it. There must be one. */
const Search *exploration_attempt(const Exploration *exploration, size_t step, size_t *before);

static inline const Search *exploration_latest(const Exploration *exploration) {
    const size_t count = exploration->attempts.count;
    return count ? &exploration->attempts.at[count - 1] : NULL;
}

static inline bool exploration_closed(const Exploration *exploration) {
    const Search *latest = exploration_latest(exploration);
    return latest && latest->ending == STEP_CLOSED;
}

#endif
