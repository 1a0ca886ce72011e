/* A bar for each round, as high as the number of sets that it has found. */
#ifndef UI_VIEWS_SEARCH_ROUNDS_CHART_H
#define UI_VIEWS_SEARCH_ROUNDS_CHART_H

#include "src/base/grid.h"
#include "src/explain/steps/search_scene.h"

/* The box begins with a rule. */
void draw_rounds(Box box, const SearchScene *scene);

#endif
