/* One step of the search, and the parts of the Search view that show it. */
#ifndef UI_VIEWS_SEARCH_SCENE_H
#define UI_VIEWS_SEARCH_SCENE_H

#include "ui/views/view.h"

typedef struct {
    const Study *study;
    const Search *search; /* the attempt that the step belongs to */
    const Elements *elements;
    size_t step; /* within that attempt */
    Moment moment;
    bool hidden; /* the outcome is to be predicted */
} Scene;

/* The step in full, and in brief. */
typedef struct {
    const char *title, *lines, *sentence;
} Working;

typedef enum { LIST_NONE, LIST_ELEMENTS, LIST_SETS, LIST_COUNT } SearchList;

/* Lists that would take more than `rows` lines are cut short. */
Status search_working(const Scene *scene, size_t width, size_t rows, Working *working);
/* The same for a split of a triple, or for one that fails. */
Status triple_working(const Scene *scene, Working *working);

size_t search_list_length(const Scene *scene, SearchList list);
/* The row that the step is about. */
size_t search_list_focus(const Scene *scene, SearchList list);
/* The box begins with the rule above the body. */
Status search_draw_lists(Box box, const Scene *scene, SearchList list, size_t selected);

/* The known sets that are most like a union, in full. It is one of these, or else new. */
const char *search_candidates(const Scene *scene);
Status search_ask(const Scene *scene, const char *answer, Question *question);

#endif
