/* Where the Shift view stands, and what it has worked out. */
#ifndef UI_VIEWS_SHIFT_SHIFT_STATE_H
#define UI_VIEWS_SHIFT_SHIFT_STATE_H

#include "engine/numeration/shift.h"
#include "ui/widgets/slow_motion.h"

typedef struct {
    size_t n;
    size_t step;     /* 0 is the whole picture, c is column c, and the next the conclusion */
    size_t scroll_x; /* of the lower picture */
    bool hides_why;  /* the lower picture is left out */

    /* The n to which a digit was appended, if n itself is written with other digits; or 0. */
    size_t came_from;
    size_t came_by; /* that digit */

    SlowMotion slow;
    size_t chapter;      /* the step that slow motion is taking apart */
    TextId upper, lower; /* the letters of a student's own pair, which then takes the place of n */
} ShiftState;

typedef struct {
    Shift shift;
    Shift shorter; /* for `came_from` */
} ShiftMemo;

#endif
