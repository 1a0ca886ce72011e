/* The working of D(pair): apply φ to both rows, move letters from the front of the lower row to
 * its back, and cut. */
#ifndef SRC_EXPLAIN_STEPS_PAIR_IMAGE_H
#define SRC_EXPLAIN_STEPS_PAIR_IMAGE_H

#include "src/base/scratch.h"
#include "src/study/study.h"

/* It lives in scratch memory. */
typedef struct {
    Pair pair;
    Digit digit;
    Pair applied;
    const Split *moved; /* with its cuts */
} PairImage;

/* It is STATUS_UNFIT if the lower row has too few zeros to move. */
Status pair_image_make(const Study *study, Pair pair, Digit digit, PairImage *image);

#endif
