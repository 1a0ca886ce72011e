/* The map in the Reduce view: the automaton before the pass, with what merges lit. */
#ifndef UI_VIEWS_REDUCE_REDUCE_MAP_H
#define UI_VIEWS_REDUCE_REDUCE_MAP_H

#include "ui/views/reduce/reduce_state.h"

void reduce_map_prepare(const Study *study, size_t step, ReduceMemo *memo);
MapScene reduce_map_scene(const Study *study, size_t step, const ReduceMemo *memo);
/* What opens for a state of that scene. */
Target reduce_map_page(const Study *study, size_t step, Id state);

#endif
