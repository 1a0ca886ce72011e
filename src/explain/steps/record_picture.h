/* One arrow of the search by extremes: which kinds of window have the most and the fewest after the
 * digit, and which fall so far behind that they are forgotten. */
#ifndef SRC_EXPLAIN_STEPS_RECORD_PICTURE_H
#define SRC_EXPLAIN_STEPS_RECORD_PICTURE_H

#include "engine/search/subsets.h"

/* The arrow must have been followed. */
const char *record_picture(const Subsets *subsets, Origin arrow, size_t width);

#endif
