/* Slow motion, for any view that has steps to take apart: where it stands, its keys, its screen. */
#ifndef UI_WIDGETS_SLOW_MOTION_H
#define UI_WIDGETS_SLOW_MOTION_H

#include "src/slow/slow_step.h"
#include "ui/widgets/frame.h"

/* A view keeps this in its state, beside the number of the step. */
typedef struct {
    bool is_on;
    size_t part;
} SlowMotion;

/* Going back from a first part leads to the last of the step before, unless this is the first. */
void slow_move(SlowMotion *slow, size_t *step, size_t first_step, ptrdiff_t parts);
/* Pulls the part back within the step. True if it had gone past the end: the view should then turn
 * to the next step, if there is one, and set the part to 0. */
bool slow_runs_over(SlowMotion *slow, const SlowStep *step);
/* Takes the keys that move by parts, as slow_move does, or leave slow motion. False for others. */
bool slow_act(SlowMotion *slow, size_t *step, size_t first_step, const Parts *parts, Action action);

/* The title is put after the section's number. The step must have parts. If it is hidden, the
 * outcome of the part is to be predicted. */
Status slow_draw(const SlowStep *step, size_t place, const char *section, size_t scroll_x,
                 bool hidden, Frame *frame);
Hints slow_hints(const Frame *frame);

#endif
