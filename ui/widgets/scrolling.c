#include "ui/widgets/scrolling.h"

void step_by(size_t *step, ptrdiff_t steps) {
    if (steps < 0)
        *step -= MIN(*step, (size_t)-steps);
    else
        *step += (size_t)steps;
}

void step_on(size_t *step, Action action) {
    if (action == ACTION_STEP)
        step_by(step, 1);
    else if (action == ACTION_BACK)
        step_by(step, -1);
    else if (action == ACTION_START)
        *step = 0;
    else if (action == ACTION_FINISH)
        *step = SIZE_MAX;
}

void scroll_sideways(size_t *scroll_x, const Event *event) {
    const size_t most = event->extent.max_scroll_x;
    const size_t now = MIN(*scroll_x, most);
    if (event->action == ACTION_SCROLL_LEFT)
        *scroll_x = now - MIN(now, SCROLL_STRIDE);
    else if (event->action == ACTION_SCROLL_RIGHT)
        *scroll_x = MIN(now + SCROLL_STRIDE, most);
}

void scroll_down(size_t *scroll_y, const Event *event) {
    const size_t most = event->extent.max_scroll_y;
    if (event->action == ACTION_UP)
        *scroll_y = MAX(MIN(*scroll_y, most), 1) - 1;
    else if (event->action == ACTION_DOWN)
        *scroll_y = MIN(*scroll_y + 1, most);
}

Action as_step_in_a_list(Action action) {
    if (action == ACTION_DOWN)
        return ACTION_STEP;
    return action == ACTION_UP ? ACTION_BACK : action;
}
