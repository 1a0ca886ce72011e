/* One part of a split: the pair, its image, and the two rows with their running difference. */
#ifndef SRC_SLOW_SPLIT_PICTURE_H
#define SRC_SLOW_SPLIT_PICTURE_H

#include "src/base/grid.h"
#include "src/explain/steps/split_working.h"

/* Rows that are too long follow the part's column. If the part is hidden, so is its outcome. */
void split_picture_draw(Box box, const SplitWorking *working, Part part, bool hidden);

#endif
