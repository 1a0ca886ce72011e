#include "ui/app/pages.h"

#include <assert.h>
#include <string.h>

#include "src/base/output.h"
#include "src/teach/lessons/markup.h"

typedef struct {
    size_t line, offset;
    Target target;
} PageLink;

typedef struct {
    char *text;
    PageLink *links;
    size_t link_count, line_count;
} Layout;

void page_open(Place *place, TextStore *texts, const PageDraft *draft) {
    size_t frames = 0;
    for (const char *at = draft->text; (at = strchr(at, *FRAME_END)); at++)
        frames++;
    if (place->page_count == MOST_PAGES) {
        place->page_count--;
        memmove(place->pages, place->pages + 1, place->page_count * sizeof(Page));
    }
    place->pages[place->page_count++] =
        (Page){.title = keep_text(texts, draft->title),
               .text = keep_text(texts, draft->text),
               .links = keep_bytes(texts, draft->links, draft->link_count * sizeof(Target)),
               .length = draft->length,
               .is_menu = draft->is_menu,
               .flows = draft->flows,
               .frames = frames,
               .selected_link = draft->selected_link};
}

bool page_is_on_top(const Place *place, const TextStore *texts, const char *title) {
    return place->page_count > 0 &&
           same_text(kept_text(texts, place->pages[place->page_count - 1].title), title);
}

bool page_has_frames(const Place *place) {
    return place->page_count > 0 && place->pages[place->page_count - 1].frames > 0;
}

static const char *text_from_step(const TextStore *texts, const Page *page) {
    const char *text = kept_text(texts, page->text);
    for (size_t step = 0; step < page->step; step++)
        text = strchr(text, *FRAME_END) + 1;
    return text;
}

void page_move(Place *place, ptrdiff_t steps) {
    Page *page = &place->pages[place->page_count - 1];
    step_by(&page->step, steps);
    page->step = MIN(page->step, page->frames - 1);
}

/* The columns that a page has in a terminal of 80. */
enum { ROOM = 79 };

/* Lines them up, and breaks each last cell within its column. */
static void add_rows(Text *lines, const char *rows) {
    enum { LEAST_ROOM = 20 };
    for (const char *lined_up = tabulated(rows, ""); *rows;) {
        const char *last = strrchr(next_line(&rows), '\t') + 1;
        const char *line = next_line(&lined_up);
        const char *lead = substring(line, strlen(line) - strlen(last));
        const size_t indent = MIN(width_of(lead), ROOM - LEAST_ROOM);
        text_add(lines, "%s%s\n", lead,
                 replaced(wrapped(last, ROOM - indent), "\n", fmt("\n%*s", (int)indent, "")));
    }
}

static const char *in_lines(const char *text) {
    Text lines = text_new();
    while (*text) {
        Text rows = text_new();
        while (text[strcspn(text, "\t\n")] == '\t')
            text_add(&rows, "%s\n", next_line(&text));
        add_rows(&lines, rows.at);
        if (rows.count == 0)
            text_put(&lines, flowed(fmt("%s\n", next_line(&text)), ROOM));
    }
    return lines.at;
}

static Layout lay_out(const TextStore *texts, const Page *page) {
    const char *kept = up_to(text_from_step(texts, page), PICTURE_END);
    const char *text = page->flows ? in_lines(kept) : kept;
    size_t size = 0;
    const Target *targets = kept_bytes(texts, page->links, &size);
    const size_t count = size / sizeof(Target);
    Layout layout = {.text = substring(text, strlen(text)),
                     .links = scratch_allocate(count, sizeof(PageLink)),
                     .line_count = line_count(text)};
    size_t line = 0;
    for (size_t offset = 0; text[offset] && layout.link_count < count; offset++) {
        if (text[offset] == '\n')
            line++;
        if (text[offset] == *LINK) {
            layout.links[layout.link_count] =
                (PageLink){.line = line, .offset = offset, .target = targets[layout.link_count]};
            layout.link_count++;
        }
    }
    assert(layout.link_count == count);
    return layout;
}

/* The link that is nearest to so many lines further on. */
static size_t link_after(const Layout *layout, size_t link, long lines) {
    const long goal = (long)layout->links[link].line + lines;
    while (lines > 0 && link + 1 < layout->link_count && (long)layout->links[link].line < goal)
        link++;
    while (lines < 0 && link > 0 &&
           ((long)layout->links[link].line > goal ||
            layout->links[link - 1].line == layout->links[link].line))
        link--;
    return link;
}

static long lines_to_move(const Event *event, const Layout *layout) {
    const long screenful = MAX(event->extent.rows - 1, 1);
    switch (event->action) {
    case ACTION_UP:
        return -1;
    case ACTION_DOWN:
        return 1;
    case ACTION_BACK:
        return -screenful;
    case ACTION_STEP:
        return screenful;
    case ACTION_START:
        return -(long)layout->line_count;
    case ACTION_FINISH:
        return (long)layout->line_count;
    default:
        return 0;
    }
}

static size_t last_top(const Layout *layout, int rows) {
    return layout->line_count - MIN(layout->line_count, (size_t)MAX(rows, 1));
}

/* It only selects: a digit may follow, and an Enter that was not needed would go to the lesson. */
static void type_number(Page *page, size_t count, const Event *event, Outcome *outcome) {
    const size_t longer = page->typed * 10 + event->digit;
    const size_t number = longer <= count ? longer : event->digit;
    page->typed = page->is_menu && event->action == ACTION_DIGIT && number <= count ? number : 0;
    if (page->typed == 0)
        return;
    page->selected_link = number - 1;
    outcome->notice = fmt("Enter opens number %zu.", number);
}

static void select_link(Page *page, const Layout *layout, const Event *event, Outcome *outcome) {
    const bool is_begun = page->is_menu && event->key == PRESSED_PAGE_DOWN;
    type_number(page, layout->link_count, event, outcome);
    if (event->action == ACTION_PICK)
        page->selected_link = event->item;
    if (event->action == ACTION_OPEN || event->action == ACTION_PICK || is_begun)
        outcome_go(outcome, layout->links[page->selected_link].target);
    else if (event->key == PRESSED_RIGHT)
        page->selected_link = MIN(page->selected_link + 1, layout->link_count - 1);
    else if (event->key == PRESSED_LEFT)
        step_by(&page->selected_link, -1);
    else
        page->selected_link = link_after(layout, page->selected_link, lines_to_move(event, layout));
}

void page_act(Place *place, const TextStore *texts, const Event *event, Outcome *outcome) {
    Page *page = &place->pages[place->page_count - 1];
    const Layout layout = lay_out(texts, page);
    scroll_sideways(&page->scroll_x, event);
    if (event->action == ACTION_QUIT || event->action == ACTION_CANCEL ||
        event->key == PRESSED_BACKSPACE) {
        place->page_count--;
    } else if (event->action == ACTION_SHIFT && page->length > 0) {
        outcome_go(outcome, target_shift(scratch_natural(page->length)));
    } else if (page->frames > 0 && event->action <= ACTION_FINISH) {
        step_on(&page->step, event->action);
        page_move(place, 0);
    } else if (layout.link_count > 0) {
        select_link(page, &layout, event, outcome);
    } else {
        const size_t last = last_top(&layout, event->extent.rows);
        page->scroll_y = MIN(page->scroll_y, last);
        step_by(&page->scroll_y, lines_to_move(event, &layout));
        page->scroll_y = MIN(page->scroll_y, last);
    }
}

static char *after_lines(char *text, size_t lines) {
    for (; *text && lines > 0; text++)
        if (*text == '\n')
            lines--;
    return text;
}

static size_t top_line(const Page *page, const Layout *layout, int rows) {
    if (layout->link_count == 0)
        return MIN(page->scroll_y, last_top(layout, rows));
    const size_t line = layout->links[page->selected_link].line;
    return line + 1 < (size_t)rows ? 0 : list_top(layout->line_count, line, rows);
}

/* `corner` is where the start of the text would stand, if nothing were cut off. */
static void add_hotspots(Box box, const Layout *layout, int corner_x, int corner_y,
                         Hotspots *hotspots) {
    for (size_t i = 0; i < layout->link_count; i++) {
        const int y = corner_y + (int)layout->links[i].line;
        const char *link = layout->text + layout->links[i].offset;
        const char *begin = link;
        if (y < 0 || y >= box.height)
            continue;
        while (begin > layout->text && begin[-1] != '\n')
            begin--;
        hotspots_add_row(
            hotspots, box, corner_x + (int)width_of(substring(begin, (size_t)(link - begin))), y,
            (int)width_of(substring(link, strcspn(link, PLAIN "\n"))), event_to_pick(0, i));
    }
}

static Hints hints_for(const Page *page, const Layout *layout) {
    static const Hint WITH_LINKS[] = {{KEYS_ARROWS, "select"},
                                      {KEYS_OPEN, "open"},
                                      {KEYS_QUIT, "back"},
                                      {KEYS_SIDEWAYS, "scroll"},
                                      {0}};
    static const Hint WITHOUT[] = {{KEYS_UP_DOWN, "scroll"},
                                   {KEYS_STEP, "page"},
                                   {KEYS_QUIT, "back"},
                                   {KEYS_SIDEWAYS, "sideways"},
                                   {0}};
    static const Hint STEPPED[] = {{KEYS_STEP, "step"},  {KEYS_BACK, "back"},
                                   {KEYS_PLAY, "play"},  {KEYS_FINISH, "finish"},
                                   {KEYS_QUIT, "close"}, {0}};
    if (page->frames > 0)
        return hints_of(STEPPED);
    Hints hints = hints_of(layout->link_count > 0 ? WITH_LINKS : WITHOUT);
    if (page->length > 0)
        hints_add(&hints, KEYS_SHIFT, "Shift view");
    return hints;
}

static int rows_of_tallest_frame(const char *text) {
    size_t most = 0;
    for (; strchr(text, *FRAME_END); text = strchr(text, *FRAME_END) + 1)
        most = MAX(most, line_count(up_to(text, PICTURE_END)));
    return (int)most;
}

void page_draw(const Place *place, const TextStore *texts, Frame *frame) {
    const Page *page = &place->pages[place->page_count - 1];
    const Layout layout = lay_out(texts, page);
    const Box box = box_part(frame->body, 1, 0, frame->body.width - 1, frame->body.height);
    const size_t rows = (size_t)box.height;
    const size_t top = top_line(page, &layout, box.height);
    Text sentence = text_new();
    if (layout.link_count > 0)
        layout.text[layout.links[page->selected_link].offset] = *PICKED;
    char *visible = after_lines(layout.text, top);
    *after_lines(visible, rows) = '\0';
    frame_title(frame, kept_text(texts, page->title));
    frame->extent.max_scroll_x = box_lines(box, page->scroll_x, visible);
    add_hotspots(box, &layout, -(int)MIN(page->scroll_x, frame->extent.max_scroll_x), -(int)top,
                 frame->hotspots);
    if (layout.line_count > rows)
        text_add(&sentence, "Lines %zu to %zu of %zu. ", top + 1, top + rows, layout.line_count);
    if (page->frames > 0)
        text_put(&sentence,
                 up_to(strchr(text_from_step(texts, page), *PICTURE_END) + 1, FRAME_END));
    else if (place->page_count > 1)
        text_put(&sentence, "q goes back to the page before.");
    else
        text_add(&sentence, "q goes back to the %s view.", place_view(place)->name);
    frame->kept_rows = rows_of_tallest_frame(kept_text(texts, page->text));
    frame->sentence = sentence.at;
    frame->hints = hints_for(page, &layout);
}
