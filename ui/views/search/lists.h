/* Beside the working: the elements and the sets so far, their queues, and the sets per round. */
#ifndef UI_VIEWS_SEARCH_LISTS_H
#define UI_VIEWS_SEARCH_LISTS_H

#include "src/base/grid.h"
#include "src/explain/steps/search_scene.h"

typedef enum { LIST_NONE, LIST_ELEMENTS, LIST_SETS } SearchList;

size_t search_list_length(const SearchScene *scene, SearchList list);
/* The row that the step is about. */
size_t search_list_focus(const SearchScene *scene, SearchList list);
/* The box begins with the rule above the body. */
Status search_draw_lists(Box box, const SearchScene *scene, SearchList list, size_t selected);

#endif
