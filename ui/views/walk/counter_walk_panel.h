/* A walk where the automaton has come from a search with counters. */
#ifndef UI_VIEWS_WALK_COUNTER_WALK_PANEL_H
#define UI_VIEWS_WALK_COUNTER_WALK_PANEL_H

#include "src/study/walk.h"
#include "ui/widgets/frame.h"

/* The digits with the counters, and the table beside them. What the latest digit does may be
 * hidden. */
Status counter_walk_draw(const Walk *walk, bool hides_step, Frame *frame);
Status counter_walk_sentence(const Walk *walk, const char **sentence);

#endif
