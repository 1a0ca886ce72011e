/* How the blocks of a new window add up to its class, under a k-abelian measure. */
#ifndef SRC_SLOW_BLOCK_SUM_H
#define SRC_SLOW_BLOCK_SUM_H

#include "src/explain/steps/triple_image.h"

typedef enum {
    BLOCKS_STRETCHED,
    BLOCKS_ADDED,   /* to the prefix */
    BLOCKS_DROPPED, /* at the left end */
    BLOCKS_PASSED,  /* by the right end */
    BLOCKS_OUTSIDE, /* they start in the window, and end beyond it */
    BLOCK_TERMS,
} BlockTerm;

/* Each term has a signed count for each block that is seen. It lives in scratch memory. */
typedef struct {
    int32_t *terms[BLOCK_TERMS];
} BlockSum;

BlockSum block_sum(const SearchScene *scene, const TripleImage *image, const NewWindow *window);
const char *block_sum_rows(const SearchScene *scene, const TripleImage *image,
                           const NewWindow *window);
const char *block_sum_sentence(const SearchScene *scene, const NewWindow *window);

#endif
