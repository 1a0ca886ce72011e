/* Why one digit is one step: the pieces of a shorter shift go through φ, the move and new cuts, and
 * become the pieces of the longer one. */
#ifndef SRC_SLOW_DIGIT_STEP_H
#define SRC_SLOW_DIGIT_STEP_H

#include "src/explain/steps/parts.h"
#include "src/explain/steps/shift_text.h"
#include "src/explain/steps/split_working.h"

typedef struct {
    ShiftNames names; /* of the longer shift */
    size_t shorter;
    Numeral head; /* the digits of the shorter n; none if the longer has just one */
    Digit digit;
    const Split *before; /* the rows of the shorter shift; without pieces it has no ends */
} AppendedDigit;

/* Pieces and vectors are called as in the picture of the shift. */
Naming naming_of_shift(const ShiftNames *names);

static inline bool digit_step_has_pieces(const AppendedDigit *step) {
    return shift_has_pieces(step->names.shift) && step->before->ends.count > 0;
}

/* "1 (n = 1) becomes 11 (n = 3)" */
const char *digit_step_title(const AppendedDigit *step);
/* These need pieces. The first gives all the rows at once, close together. */
Status digit_step_rows(const AppendedDigit *step, const char **rows);
Parts digit_step_parts(const AppendedDigit *step);
Status digit_step_part_text(const AppendedDigit *step, Part part, size_t rows, StepText *text);

#endif
