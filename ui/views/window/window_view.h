/* The definition (§2): a window slides, and its vectors collect. */
#ifndef UI_VIEWS_WINDOW_WINDOW_VIEW_H
#define UI_VIEWS_WINDOW_WINDOW_VIEW_H

#include "ui/views/view.h"

extern const View WINDOW_VIEW;

#endif
