#include "ui/app/place.h"

static const StateField PAGE_FIELDS[] = {{FIELD(Page, title, FIELD_TEXT)},
                                         {FIELD(Page, text, FIELD_TEXT)},
                                         {FIELD(Page, length, FIELD_COUNT)},
                                         {FIELD(Page, selected_link, FIELD_COUNT)},
                                         {FIELD(Page, scroll_x, FIELD_COUNT)},
                                         {FIELD(Page, scroll_y, FIELD_COUNT)},
                                         {0}};

static const StateField FIELDS[] = {
    {FIELD(Place, word, FIELD_TEXT)},
    {FIELD(Place, method, FIELD_CHOICE), .most = METHOD_TRIPLES},
    {FIELD(Place, view, FIELD_COUNT), .most = VIEW_COUNT - 1},
    {FIELD(Place, view_before_guest, FIELD_COUNT), .most = VIEW_COUNT - 1},
    {FIELD(Place, quiz, FIELD_CHOICE), .most = QUIZ_COUNT - 1},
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

const char *place_write(const Place *place, const TextStore *texts) {
    Text lines = text_new();
    text_add(&lines, "place %s\n", state_write(FIELDS, place, texts));
    for (size_t view = 0; view < VIEW_COUNT; view++)
        text_add(&lines, "%s %s\n", lower_case(VIEWS[view]->name),
                 state_write(VIEWS[view]->fields, &place->states[view], texts));
    return lines.at;
}

Status place_read(Context *context, const char *lines, TextStore *texts, Place *place) {
    *place = (Place){0};
    while (*lines) {
        const char *line = next_line(&lines);
        if (skip_prefix(&line, "place "))
            TRY(state_read(context, FIELDS, line, texts, place));
        for (size_t view = 0; view < VIEW_COUNT; view++)
            if (skip_prefix(&line, fmt("%s ", lower_case(VIEWS[view]->name))))
                TRY(state_read(context, VIEWS[view]->fields, line, texts, &place->states[view]));
    }
    return STATUS_OK;
}
