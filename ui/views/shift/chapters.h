/* What slow motion goes through in the Shift view. For a student's own pair the chapters are Dec,
 * D0, D1 and so on. For n they are its last digit, and then the split of each piece before it. */
#ifndef UI_VIEWS_SHIFT_CHAPTERS_H
#define UI_VIEWS_SHIFT_CHAPTERS_H

#include "ui/views/shift/shift_state.h"

static inline bool has_own_pair(const ShiftState *state) { return state->upper != 0; }

/* The digit that has led to n. */
Status last_digit_step(const Study *study, const ShiftState *state, const ShiftMemo *memo,
                       AppendedDigit *step);
/* The state's chapter, or the last if there are not so many. */
Status chapter_make(const Study *study, const TextStore *texts, const ShiftState *state,
                    const ShiftMemo *memo, SlowStep *step, size_t *chapter_count);

#endif
