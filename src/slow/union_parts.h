/* A union, one member at a time, as rows of marks. */
#ifndef SRC_SLOW_UNION_PARTS_H
#define SRC_SLOW_UNION_PARTS_H

#include "src/explain/steps/parts.h"
#include "src/explain/steps/search_scene.h"

Parts union_parts(const SearchScene *scene);
/* What the image of a member, counted from 0, brings that those before it have not. */
IdSpan union_gain(const SearchScene *scene, size_t member);
const char *union_member_sentence(const SearchScene *scene, size_t member);
/* With too few rows, the earliest members are left out. */
StepText union_part_text(const SearchScene *scene, Part part, size_t width, size_t rows);

#endif
