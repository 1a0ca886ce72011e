/* Why a balanced word has a bounded ρ: the vectors of each length lie in a box, whose sides are the
 * gaps. */
#ifndef SRC_BOUNDS_BOX_PICTURE_H
#define SRC_BOUNDS_BOX_PICTURE_H

#include "src/base/output.h"
#include "src/bounds/gap_working.h"

enum { MOST_BOXES = 12 };

/* A frame for each length, which also has the figures of those before it. */
Status box_frames(Output *output, const Word *word, const size_t *lengths, size_t count);

#endif
