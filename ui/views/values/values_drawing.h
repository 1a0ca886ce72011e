/* The screen of the Values view. */
#ifndef UI_VIEWS_VALUES_VALUES_DRAWING_H
#define UI_VIEWS_VALUES_VALUES_DRAWING_H

#include "ui/views/values/values_state.h"

Status values_draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame);

#endif
