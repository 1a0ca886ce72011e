/* The Search view where the search has counters. */
#ifndef UI_VIEWS_SEARCH_COUNTER_SEARCH_H
#define UI_VIEWS_SEARCH_COUNTER_SEARCH_H

#include "ui/views/search/search_state.h"
#include "ui/views/view.h"

/* Takes the first step of such a search, if the view is to show one. */
Status counter_search_begin(Study *study, Mode mode);
/* After that, whether it does. */
bool counter_search_shows(const Study *study, Mode mode);

/* Rounds and states are those of the attempt that passes its check. */
Status counter_search_enter(Study *study, const Target *target, SearchState *state);
Status counter_search_prepare(Study *study, SearchState *state, MapMemo *memo, Outcome *outcome);
Status counter_search_act(Study *study, SearchState *state, const MapMemo *memo, const Event *event,
                          Outcome *outcome);
Status counter_search_draw(const DrawContext *context, const SearchState *state,
                           const MapMemo *memo, Frame *frame);

#endif
