/* The views. Each is defined in the folder of its name. */
#ifndef UI_VIEWS_VIEWS_H
#define UI_VIEWS_VIEWS_H

#include "ui/views/view.h"

extern const View WINDOW_VIEW;
extern const View SHIFT_VIEW;
extern const View SEARCH_VIEW;
extern const View WALK_VIEW;
extern const View REDUCE_VIEW;
extern const View VALUES_VIEW;
extern const View PLOT_VIEW;
extern const View TABLES_VIEW;

#endif
