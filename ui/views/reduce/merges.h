/* The steps of the reduction. Step 0 is the rule, each later one a merge, and the last Moore's
 * verdict. */
#ifndef UI_VIEWS_REDUCE_MERGES_H
#define UI_VIEWS_REDUCE_MERGES_H

#include "ui/widgets/map_state.h"

/* The pass is counted from 0. In the last step it is the number of passes. */
typedef struct {
    size_t pass, group;
} Merge;

typedef struct {
    size_t passes; /* after this many, */
    Ids became;    /* what each full state has become; empty if it is not known */
    Ids firsts;    /* the first full state in each of those that are on show */
    MapMemo map, full_map;
} ReduceMemo;

size_t steps_before(const Reduction *reduction, size_t passes);
/* For a step from 1 on. */
Merge merge_at(const Reduction *reduction, size_t step);
/* The states that the map takes to that image, in scratch memory. */
IdSpan those_with(const Ids *map, Id image);

/* The passes that are over on the map of a step: its own is still going on. */
size_t passes_over(const Reduction *reduction, size_t step);
/* Brings the memo to a step. */
Status merges_prepare(const Study *study, size_t step, ReduceMemo *memo);
/* What the states after those passes are called. */
StateNames names_at(const Reduction *reduction, size_t step, const ReduceMemo *memo);
/* The automaton before the pass, with what merges now lit, and what has merged dimmed. */
MapScene reduce_map_scene(const Study *study, size_t step, const ReduceMemo *memo);

#endif
