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
/* The list that the step is about, and its row. */
SearchList search_list_of_step(const SearchScene *scene);
size_t search_list_focus(const SearchScene *scene, SearchList list);
/* Whether a list of this width has to shorten the triples of a word that is not plain. */
bool search_shortens_triples(const SearchScene *scene, int width);
/* Each box begins with a rule. A click on a row opens its page. The first leaves out the list that
 * is drawn elsewhere. */
Status search_draw_lists(Box box, const SearchScene *scene, Selection selection,
                         SearchList elsewhere, Hotspots *hotspots);
/* Just the list of the step. */
Status search_draw_list(Box box, const SearchScene *scene, Hotspots *hotspots);
void search_draw_elements(Box box, const SearchScene *scene, Selection selection,
                          Hotspots *hotspots);
Status search_draw_sets(Box box, const SearchScene *scene, Selection selection, Hotspots *hotspots);

#endif
