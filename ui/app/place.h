/* Where the user is: everything that decides what the screen shows. It is a plain value, so a copy
 * is all that it takes to go back. */
#ifndef UI_APP_PLACE_H
#define UI_APP_PLACE_H

#include "ui/app/view_table.h"

/* Room for the state of any view. */
typedef struct {
    _Alignas(max_align_t) unsigned char bytes[LARGEST_STATE];
} ViewState;

/* Text that lies over the view. */
typedef struct {
    TextId title, text;
    TextId links;        /* a Target for each LINK mark of the text */
    size_t length;       /* the n that it is about, if the Shift view can show that; or 0 */
    bool is_menu;        /* its links are numbered, and PageDown opens the selected one */
    bool flows;          /* its lines are paragraphs, or rows with tabs, and are yet to be broken */
    size_t typed;        /* the start of such a number */
    size_t step, frames; /* if its text has those of out_frame */
    size_t selected_link, scroll_x, scroll_y;
} Page;

enum { MOST_PAGES = 16 };

typedef struct {
    TextId word;
    Method method;
    size_t view;
    size_t view_before_guest;
    ViewState states[VIEW_COUNT];
    Page pages[MOST_PAGES];
    size_t page_count;
    bool shows_details; /* in every view */
    Quiz quiz;
    TextId question; /* while there is one, the view hides the outcome of its step */
    TextId verdict;
} Place;

static inline const View *place_view(const Place *place) { return VIEWS[place->view]; }
static inline void *place_state(Place *place) { return place->states[place->view].bytes; }
static inline const void *place_known_state(const Place *place) {
    return place->states[place->view].bytes;
}

static inline bool place_has_guest(const Place *place) {
    return place_view(place)->has_guest && place_view(place)->has_guest(place_known_state(place));
}

bool places_agree(const Place *left, const Place *right);

#endif
