/* φ of a word, written so that the image of each letter can be told from the next. */
#ifndef SRC_EXPLAIN_IMAGE_GROUPS_H
#define SRC_EXPLAIN_IMAGE_GROUPS_H

#include "src/explain/notation.h"

/* 01 02 01 0 */
const char *images_apart(const Word *word, Factor factor);

/* Two rows in which each letter stands above its image. */
typedef struct {
    const char *letters, *images;
} ImageGroups;

/* The letter at `marked` is in brackets, if there is one. */
ImageGroups image_groups(const Word *word, Factor factor, size_t marked);

#endif
