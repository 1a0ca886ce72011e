/* Pages lie over the view, one on top of another. */
#ifndef UI_APP_PAGES_H
#define UI_APP_PAGES_H

#include "ui/app/place.h"

/* It lives in scratch memory. Each LINK mark of the text has its target, in the same order. */
typedef struct {
    const char *title, *text;
    const Target *links;
    size_t link_count;
    size_t length; /* these as a Page has them */
    bool is_menu, flows;
    size_t selected_link;
} PageDraft;

void page_open(Place *place, TextStore *texts, const PageDraft *draft);
bool page_is_on_top(const Place *place, const TextStore *texts, const char *title);

/* Whether the topmost page, if there is one, is stepped through. */
bool page_has_frames(const Place *place);

/* The rest are for the topmost page, and there must be one. */
void page_move(Place *place, ptrdiff_t steps);
void page_act(Place *place, const TextStore *texts, const Event *event, Outcome *outcome);
void page_draw(const Place *place, const TextStore *texts, Frame *frame);

#endif
