#include "ui/app/place.h"

static const StateField PAGE_FIELDS[] = {{FIELD(Page, title)},         {FIELD(Page, text)},
                                         {FIELD(Page, length)},        {FIELD(Page, step)},
                                         {FIELD(Page, selected_link)}, {FIELD(Page, scroll_x)},
                                         {FIELD(Page, scroll_y)},      {0}};

static const StateField FIELDS[] = {{FIELD(Place, word)},
                                    {FIELD(Place, method)},
                                    {FIELD(Place, view)},
                                    {FIELD(Place, view_before_guest)},
                                    {FIELD(Place, quiz)},
                                    {FIELD(Place, shows_details)},
                                    {0}};

bool places_agree(const Place *left, const Place *right) {
    if (!states_agree(FIELDS, left, right) || left->page_count != right->page_count ||
        left->question != right->question || left->verdict != right->verdict)
        return false;
    for (size_t view = 0; view < VIEW_COUNT; view++)
        if (!states_agree(VIEWS[view]->fields, &left->states[view], &right->states[view]))
            return false;
    for (size_t page = 0; page < left->page_count; page++)
        if (!states_agree(PAGE_FIELDS, &left->pages[page], &right->pages[page]))
            return false;
    return true;
}
