/* The automaton reading a number (§6). */
#ifndef UI_VIEWS_WALK_WALK_VIEW_H
#define UI_VIEWS_WALK_WALK_VIEW_H

#include "ui/views/view.h"

extern const View WALK_VIEW;

#endif
