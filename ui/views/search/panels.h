/* A whole step of the search: its working and a list; with the details or a selection, all lists
 * and the algorithm. */
#ifndef UI_VIEWS_SEARCH_PANELS_H
#define UI_VIEWS_SEARCH_PANELS_H

#include "ui/views/search/lists.h"
#include "ui/widgets/frame.h"

typedef struct {
    Selection selection;
    size_t scroll_x, scroll_y; /* of the working */
} PanelView;

/* The frame gets the sentence, the hotspots and how far things scroll. */
Status search_draw_panels(const SearchScene *scene, const PanelView *view, Frame *frame);

#endif
