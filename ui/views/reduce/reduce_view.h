/* States merging (§7). */
#ifndef UI_VIEWS_REDUCE_REDUCE_VIEW_H
#define UI_VIEWS_REDUCE_REDUCE_VIEW_H

#include "ui/views/view.h"

extern const View REDUCE_VIEW;

#endif
