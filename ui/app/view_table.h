/* The one table of views, in the order of their tabs. */
#ifndef UI_APP_VIEW_TABLE_H
#define UI_APP_VIEW_TABLE_H

#include "ui/views/view.h"

enum { VIEW_COUNT = 8 };
extern const View *const VIEWS[VIEW_COUNT];

/* The one that the explorer and every lesson open on. */
size_t opening_view(void);
/* The preferred view if it accepts that kind of target, and otherwise the first that does. */
size_t view_accepting(TargetKind kind, size_t preferred);

#endif
