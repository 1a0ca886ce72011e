/* The Parikh vectors of one length, and by how much their counts differ. All letters are those that
 * are seen. */
#ifndef SRC_BOUNDS_GAP_WORKING_H
#define SRC_BOUNDS_GAP_WORKING_H

#include "src/base/scratch.h"

/* It lives in scratch memory. */
typedef struct {
    size_t length;
    Factor text; /* a start of the word with every factor of that length, in its own letters */
    const Parikh *vectors;
    size_t count;
    Parikh least, most;
    size_t widest; /* the first letter with the largest gap */
    size_t from,
        to; /* the two nearest windows, of which one has its least count and one its most */
} GapWorking;

/* It fails under any measure but the abelian one. */
Status gap_working(Context *context, const Word *word, size_t length, GapWorking *working);

static inline int32_t gap_of(const GapWorking *working, size_t seen) {
    return working->most.of[seen] - working->least.of[seen];
}

/* The vector of the window after so many letters; and the same from that of the window before. */
Parikh gap_window(const Word *word, const GapWorking *working, size_t position);
void gap_slide(const Word *word, const GapWorking *working, size_t position, Parikh *vector);

#endif
