/* Why pairs work (§3): the word above its shift, and the cuts. */
#ifndef UI_VIEWS_SHIFT_SHIFT_VIEW_H
#define UI_VIEWS_SHIFT_SHIFT_VIEW_H

#include "ui/views/view.h"

extern const View SHIFT_VIEW;

#endif
