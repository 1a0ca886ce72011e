/* The two pictures of the Shift view. */
#ifndef UI_VIEWS_SHIFT_PANELS_H
#define UI_VIEWS_SHIFT_PANELS_H

#include "src/slow/digit_step.h"
#include "ui/widgets/hotspots.h"

int shift_band_rows(const ShiftNames *names);
/* Bands of so many rows, as many as fit and at least one; it returns the rows that they take. If
 * the step is hidden, then from its column on only the letters are shown. A click on a column picks
 * its step. */
int shift_draw_rows(Box box, const ShiftNames *names, size_t step, bool hidden, Hotspots *hotspots);
/* How the last digit of n came about. */
Status shift_draw_why(Box box, const AppendedDigit *step, size_t sideways, size_t *max_scroll_x);

#endif
