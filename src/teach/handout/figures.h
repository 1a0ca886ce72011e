/* The screens of a lesson as the numbered figures of its handout. */
#ifndef SRC_TEACH_HANDOUT_FIGURES_H
#define SRC_TEACH_HANDOUT_FIGURES_H

#include "src/base/output.h"
#include "src/teach/handout/performance.h"
#include "src/teach/handout/printed.h"

typedef struct {
    Printed printed;
    size_t count;
} Figures;

/* Draws it, and gives back all the memory but that of its view and its word. */
Status still_keep(const Performance *performance, size_t slide, LessonPosition position,
                  Still *kept);

/* Without its blank margins. */
Box still_cropped(const Still *still);

/* Neither writes anything if an earlier figure has all rows of the screen. The first gives the
 * number of the figure that has them, or 0 for an empty screen. */
Status figure_of_slide(Output *output, Figures *figures, const Still *still, size_t steps_later,
                       size_t *number);
/* If an earlier figure has most of the rows, it writes only the others. */
Status figure_of_answer(Output *output, Figures *figures, const Still *still);
const char *figure_link(size_t number);

/* What a view says, but for the sentences that name a key or a command. */
const char *without_instructions(const char *sentences);

#endif
