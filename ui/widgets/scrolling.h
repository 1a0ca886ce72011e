/* What the keys do to a count of steps, and to how far something is scrolled. */
#ifndef UI_WIDGETS_SCROLLING_H
#define UI_WIDGETS_SCROLLING_H

#include "ui/widgets/event.h"

/* The columns that one key scrolls sideways. */
enum { SCROLL_STRIDE = 16 };

/* It stops at 0. Whoever owns the step pulls it back if it has gone past the end. */
void step_by(size_t *step, ptrdiff_t steps);
/* Each of these leaves the number alone unless the event is meant for it. */
void step_on(size_t *step, Action action);
void scroll_sideways(size_t *scroll_x, const Event *event);
void scroll_down(size_t *scroll_y, const Event *event);

/* In a list the arrows up and down are steps. */
Action as_step_in_a_list(Action action);

#endif
