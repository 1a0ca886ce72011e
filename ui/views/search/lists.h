/* Beside the working: the elements and the sets so far, their queues, and the sets per round. */
#ifndef UI_VIEWS_SEARCH_LISTS_H
#define UI_VIEWS_SEARCH_LISTS_H

#include "src/explain/steps/search_scene.h"
#include "ui/widgets/hotspots.h"

typedef enum { LIST_NONE, LIST_ELEMENTS, LIST_SETS } SearchList;

typedef struct {
    SearchList list;
    size_t row;
} Selection;

size_t search_list_length(const SearchScene *scene, SearchList list);
/* The row that the step is about. */
size_t search_list_focus(const SearchScene *scene, SearchList list);
/* Each box begins with a rule. A click on a row opens its page. */
Status search_draw_lists(Box box, const SearchScene *scene, Selection selection, bool with_sets,
                         Hotspots *hotspots);
Status search_draw_sets(Box box, const SearchScene *scene, Selection selection, Hotspots *hotspots);

#endif
