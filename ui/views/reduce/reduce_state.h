/* What the parts of the Reduce view share. */
#ifndef UI_VIEWS_REDUCE_REDUCE_STATE_H
#define UI_VIEWS_REDUCE_REDUCE_STATE_H

#include "ui/views/view.h"
#include "ui/widgets/map_state.h"

typedef struct {
    size_t step;
    size_t scroll_x;
    MapState map;
} ReduceState;
_Static_assert(sizeof(ReduceState) <= LARGEST_STATE, "it fits a place");

typedef struct {
    size_t passes; /* after this many, */
    Ids became;    /* what each full state has become; empty if it is not known */
    Ids firsts;    /* the first full state in each of those that are on show */
    MapMemo map, full_map;
} ReduceMemo;

#endif
