/* Beside a split: the running difference as a path on the lattice, and the Vect that it gives. */
#ifndef SRC_SLOW_PATH_PICTURE_H
#define SRC_SLOW_PATH_PICTURE_H

#include "src/base/grid.h"
#include "src/explain/steps/split_working.h"

/* Where the lattice cannot be drawn, the path is written out. */
void path_picture_draw(Box box, const SplitWorking *working, Part part, bool hidden);

#endif
