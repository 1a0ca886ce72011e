/* Finding the step of the search at which something happens, and taking the search that far.
 * Steps are counted through all attempts. */
#ifndef UI_VIEWS_SEARCH_STEERING_H
#define UI_VIEWS_SEARCH_STEERING_H

#include "src/explain/steps/search_scene.h"

/* About a hundredth of a second. */
enum { SLICE_OF_WORK = 10000000 };

Status step_of_finding(Study *study, Label label, size_t *step);
Status step_ending_round(Study *study, size_t round, size_t *step);
/* Moves to the end of the step's round, or as far towards it as the search gets. */
Status finish_round(Study *study, size_t *step);

#endif
