/* The working of the image of a triple: φ stretches the window, the prefix grows, and each new
 * window gets its two ends and its vector. */
#ifndef SRC_EXPLAIN_STEPS_TRIPLE_IMAGE_H
#define SRC_EXPLAIN_STEPS_TRIPLE_IMAGE_H

#include "engine/search/triples.h"
#include "src/explain/steps/search_scene.h"

/* One new window. Its vector is the stretched one, less `added` and `dropped`, and with `passed`
 * added if the right end goes forward and taken off if it goes back. */
typedef struct {
    Factor added;   /* to the prefix */
    Factor dropped; /* at the left end */
    Factor passed;  /* by the right end */
    bool goes_back;
    TripleWorking result;
    Id triple;
    bool is_new; /* to the search, and here for the first time */
} NewWindow;

/* It lives in scratch memory. */
typedef struct {
    Triple triple;
    Parikh vector, stretched;
    Factor leaving, entering;           /* after φ */
    Factor leaving_block, after_prefix; /* after φ; empty unless the measure counts blocks */
    const NewWindow *windows;           /* one for each letter of `leaving` */
} TripleImage;

/* The scene must be a split of a triple. If the radius is too small, a window that does not fit has
 * only its `result`, and one that does may have the triple NO_ID. */
Status triple_image_make(const SearchScene *scene, TripleImage *image);

#endif
