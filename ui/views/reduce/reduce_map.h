/* The map in the Reduce view: the automaton before the pass, with what merges lit. */
#ifndef UI_VIEWS_REDUCE_REDUCE_MAP_H
#define UI_VIEWS_REDUCE_REDUCE_MAP_H

#include "ui/views/reduce/reduce_state.h"

void reduce_map_prepare(const Study *study, size_t step, ReduceMemo *memo);
MapScene reduce_map_scene(const Study *study, size_t step, const ReduceMemo *memo);
/* Opens a state of that scene. */
Status reduce_map_open(const Study *study, size_t step, Id state, Outcome *outcome);

#endif
