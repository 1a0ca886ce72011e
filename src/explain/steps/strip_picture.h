/* One arrow of the search by strips: the strip after the digit, and what is cut out of it. */
#ifndef SRC_EXPLAIN_STEPS_STRIP_PICTURE_H
#define SRC_EXPLAIN_STEPS_STRIP_PICTURE_H

#include "engine/search/subsets.h"

/* The arrow has been followed, or else is the one at which the middle did not repeat. */
Status strip_picture(Context *context, const Subsets *subsets, Origin arrow, size_t width,
                     const char **lines);

#endif
