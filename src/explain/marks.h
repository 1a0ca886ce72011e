/* A set as a row of marks, with one place for each pair or triple. Sets that stand one above the
 * other can be compared and united by eye. */
#ifndef SRC_EXPLAIN_MARKS_H
#define SRC_EXPLAIN_MARKS_H

#include "src/explain/notation.h"

typedef struct {
    size_t places;
    size_t per_cell; /* places that share a cell of the screen */
    size_t gap;      /* blanks after each cell */
    IdSpan chosen;   /* the elements that have a place, in order; empty if all have */
} MarkScale;

/* For the first `count` elements, in at most so many cells. */
MarkScale marks_for_all(size_t count, size_t width);
/* Sets the marks apart, as far as the width allows and their numbers need. */
void marks_spread(MarkScale *scale, size_t width);
size_t marks_width(const MarkScale *scale);

/* Places that share a cell are dots, while the font has enough of those, and
 * beyond that a bar says how full the cell is. Cells with a member of `stressed` get the style. */
const char *marks_row(const MarkScale *scale, IdSpan members, IdSpan stressed, const char *style);
/* An arrowhead under each cell that has a member. */
const char *marks_pointers(const MarkScale *scale, IdSpan members);
/* Lines that number the places. There are several only if the numbers read downwards. */
bool marks_are_numbered_downwards(const MarkScale *scale);
const char *marks_ruler(const MarkScale *scale);

/* Those of the sorted members that the sorted `others` lack. */
IdSpan members_without(IdSpan members, IdSpan others);

#endif
