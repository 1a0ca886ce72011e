/* Why the search over four readings ends, and that search step by step. */
#ifndef SRC_BOUNDS_DIFFERENCE_PICTURE_H
#define SRC_BOUNDS_DIFFERENCE_PICTURE_H

#include "src/base/output.h"
#include "src/bounds/difference_working.h"

/* The limits, a frame for each step, and the balance or the reason for stopping. */
Status difference_frames(Output *output, const DifferenceWorking *working);

#endif
