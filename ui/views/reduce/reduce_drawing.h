/* The screen of the Reduce view. */
#ifndef UI_VIEWS_REDUCE_REDUCE_DRAWING_H
#define UI_VIEWS_REDUCE_REDUCE_DRAWING_H

#include "ui/views/reduce/reduce_state.h"

Status reduce_draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame);

#endif
