/* The steps of the reduction. Step 0 is the rule, each later one a merge, and the last Moore's
 * verdict. */
#ifndef UI_VIEWS_REDUCE_MERGES_H
#define UI_VIEWS_REDUCE_MERGES_H

#include "src/map/scene.h"
#include "ui/views/reduce/reduce_state.h"

/* The pass is counted from 0. In the last step it is the number of passes. */
typedef struct {
    size_t pass, group;
} Merge;

size_t steps_before(const Reduction *reduction, size_t passes);
/* For a step from 1 on. */
Merge merge_at(const Reduction *reduction, size_t step);
/* The states that the map takes to that image, in scratch memory. */
IdSpan those_with(const Ids *map, Id image);

/* The passes that are over on the map of a step: its own is still going on. */
size_t passes_over(const Reduction *reduction, size_t step);
/* What the states after those passes are called. The first prepares the memo for the second. */
Status find_firsts(Context *context, const Reduction *reduction, size_t step, ReduceMemo *memo);
StateNames names_at(const Reduction *reduction, size_t step, const ReduceMemo *memo);
/* The scene has the automaton after those. This lights what merges now, and dims what has. */
void light_merges(const Reduction *reduction, size_t step, MapScene *scene);

#endif
