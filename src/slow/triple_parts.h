/* The image of a triple, slowly. */
#ifndef SRC_SLOW_TRIPLE_PARTS_H
#define SRC_SLOW_TRIPLE_PARTS_H

#include "src/explain/steps/parts.h"
#include "src/explain/steps/triple_image.h"

Parts triple_parts(const TripleImage *image);
const char *triple_part_sentence(const SearchScene *scene, const TripleImage *image, Part part);
StepText triple_part_text(const SearchScene *scene, const TripleImage *image, Part part,
                          size_t rows);

#endif
