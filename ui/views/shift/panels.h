/* The two pictures of the Shift view. Vectors and pieces carry the search's numbers if it has found
 * them all, and otherwise numbers that hold on this screen only. */
#ifndef UI_VIEWS_SHIFT_PANELS_H
#define UI_VIEWS_SHIFT_PANELS_H

#include "engine/numeration/shift.h"
#include "ui/views/view.h"

/* It lives in scratch memory. */
typedef struct {
    const Study *study;
    const Shift *shift;
    const Elements *elements; /* NULL if the numbers are local */
    Id *vectors, *pieces;
    const char *vector_symbol, *piece_symbol;
    Id state; /* of Z(n), or NO_ID */
} ShiftNames;

ShiftNames shift_names(const Study *study, const Shift *shift);
const char *shift_vector_name(const ShiftNames *names, Id vector);
/* Of a piece of the rows, counted from the left. */
const char *shift_piece_name(const ShiftNames *names, size_t piece);
/* "Z(3) = {ζ1, ζ2} holds ψ0 ψ1, so ρ(3) = 2." */
const char *shift_summary(const ShiftNames *names);

/* Bands of four rows, as many as fit and at least one; it returns the rows that they take. If the
 * step is hidden, then from its column on only the letters are shown. */
int shift_draw_rows(Box box, const ShiftNames *names, size_t step, bool hidden);
/* How the last digit of n came about. */
Status shift_draw_why(Box box, const ShiftNames *names, size_t sideways, size_t *reach);

#endif
