/* The page of a pair, a triple, a set, a merged state, a vector or a class: where it was found,
 * where it leads, what holds it, and which n it belongs to. */
#ifndef SRC_EXPLAIN_DETAIL_PAGES_H
#define SRC_EXPLAIN_DETAIL_PAGES_H

#include "src/explain/notation.h"
#include "src/study/study.h"

enum { PAGE_WIDTH = 77 };

/* It lives in scratch memory. Each LINK mark of the text has its label, in the same order. */
typedef struct {
    const char *title;
    Text text;
    Label *links;
    size_t link_count;
    ScratchMark links_mark;
    const Elements *elements; /* those that it names, if any */
    size_t length;            /* the n that it is about, if its letters can be written out; or 0 */
} DetailPage;

/* `stage` says which merged automaton a state belongs to. `attempt` is the search whose numbers
 * are meant, or NULL for the latest. */
Status detail_page(Study *study, Label label, Stage stage, const Search *attempt, DetailPage *page);

#endif
