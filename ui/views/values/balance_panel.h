/* The balance: two factors that reach the bound, and why nothing goes beyond it. */
#ifndef UI_VIEWS_VALUES_BALANCE_PANEL_H
#define UI_VIEWS_VALUES_BALANCE_PANEL_H

#include "ui/views/view.h"

/* Does the long work, and keeps its result. */
Status balance_panel_prepare(const ViewContext *context, TextId *kept);
/* Also sets the frame's sentence, and how far it scrolls. */
void balance_panel_draw(Box box, const DrawContext *context, TextId kept, size_t scroll_x,
                        Frame *frame);

#endif
