/* Where the Reduce view stands, and its screen. */
#ifndef UI_VIEWS_REDUCE_REDUCE_DRAWING_H
#define UI_VIEWS_REDUCE_REDUCE_DRAWING_H

#include "ui/views/reduce/merges.h"
#include "ui/views/view.h"

typedef struct {
    size_t step;
    size_t scroll_x;
    MapState map;
} ReduceState;
_Static_assert(sizeof(ReduceState) <= LARGEST_STATE, "it fits a place");
_Static_assert(offsetof(ReduceState, step) == 0, "view_move moves it");

Status reduce_draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame);

#endif
