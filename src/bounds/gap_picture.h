/* Why a bounded ρ makes a word balanced: a window that slides from the least count of a letter to
 * the greatest meets every count between them. */
#ifndef SRC_BOUNDS_GAP_PICTURE_H
#define SRC_BOUNDS_GAP_PICTURE_H

#include "src/base/output.h"
#include "src/bounds/gap_working.h"

/* A frame for each move, or on a long way for each new count. It fails if the gap is too large to
 * draw. */
Status gap_frames(Output *output, const Word *word, const GapWorking *working);

#endif
