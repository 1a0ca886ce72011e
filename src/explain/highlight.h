/* Picking out text that has coloured letters in it. */
#ifndef SRC_EXPLAIN_HIGHLIGHT_H
#define SRC_EXPLAIN_HIGHLIGHT_H

#include "src/base/glyphs.h"

/* Coloured letters become tiles, and what stands between them is only made strong, since tiles of
 * its own would hide theirs. Text without colours is picked out as a whole. */
const char *highlighted(const char *text);

#endif
