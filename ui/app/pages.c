#include "ui/app/pages.h"

#include <string.h>

#include "src/parse/label.h"
#include "ui/app/lesson_player.h"

typedef struct {
    size_t line, offset;
} Link;

typedef struct {
    char *text;
    Link *links;
    size_t link_count, line_count;
} Layout;

Page *page_open(Explorer *explorer, const char *title, const char *text) {
    Place *place = &explorer->place;
    if (place->page_count == MOST_PAGES)
        memmove(place->pages, place->pages + 1, --place->page_count * sizeof(Page));
    place->pages[place->page_count] =
        (Page){.title = keep_text(explorer, title), .text = keep_text(explorer, text)};
    return &place->pages[place->page_count++];
}

static void close_page(Place *place) { place->pages[--place->page_count] = (Page){0}; }

void pages_close_all(Place *place) {
    while (place->page_count > 0)
        close_page(place);
}

static Layout lay_out(const Explorer *explorer, const Page *page) {
    const char *text = kept_text(explorer, page->text);
    Layout layout = {substring(text, strlen(text)), NULL, 0, line_count(text)};
    size_t most = 0;
    for (const char *at = text; *at; at++)
        most += *at == *LINK;
    layout.links = scratch_allocate(most, sizeof(Link));
    for (size_t offset = 0, line = 0; text[offset]; line += text[offset++] == '\n')
        if (text[offset] == *LINK)
            layout.links[layout.link_count++] = (Link){line, offset};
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

static long lines_to_move(Press press, const Layout *layout, int rows) {
    const bool forward =
        press.action == ACTION_STEP || press.action == ACTION_DOWN || press.action == ACTION_FINISH;
    long lines = 0;
    if (press.action == ACTION_UP || press.action == ACTION_DOWN)
        lines = 1;
    else if (press.action == ACTION_STEP || press.action == ACTION_BACK)
        lines = MAX(rows - 1, 1);
    else if (press.action == ACTION_START || press.action == ACTION_FINISH)
        lines = (long)layout->line_count;
    return forward ? lines : -lines;
}

static Status follow(Explorer *explorer, const Layout *layout, size_t link) {
    const char *begin = layout->text + layout->links[link].offset + 1;
    const char *name = substring(begin, strcspn(begin, PLAIN));
    Label label;
    if (parse_label(explorer->context, name, &label) == STATUS_OK)
        return open_portrait(explorer, label, explorer_spot(explorer)->stage);
    return course_begin(explorer, name);
}

Status page_act(Explorer *explorer, Press press) {
    Page *page = &explorer->place.pages[explorer->place.page_count - 1];
    const Layout layout = lay_out(explorer, page);
    const size_t rows = (size_t)MAX(explorer->body_rows, 1);
    const long lines = lines_to_move(press, &layout, explorer->body_rows);
    if (press.action == ACTION_QUIT || press.action == ACTION_CANCEL ||
        press.key == PRESSED_BACKSPACE) {
        close_page(&explorer->place);
    } else if (press.action == ACTION_SCROLL_LEFT || press.action == ACTION_SCROLL_RIGHT) {
        Spot spot = {.sideways = page->sideways};
        view_act(explorer, &spot, press);
        page->sideways = spot.sideways;
    } else if (press.action == ACTION_SHIFT && page->length > 0) {
        return open_shift(explorer, scratch_natural(page->length));
    } else if (layout.link_count == 0) {
        const long last = (long)(layout.line_count - MIN(layout.line_count, rows));
        const long top = MIN((long)page->position, last) + lines;
        page->position = (size_t)MAX(MIN(top, last), 0);
    } else if (press.action == ACTION_OPEN) {
        return follow(explorer, &layout, page->position);
    } else if (press.key == PRESSED_LEFT || press.key == PRESSED_RIGHT) {
        page->position =
            lines > 0 ? MIN(page->position + 1, layout.link_count - 1) : MAX(page->position, 1) - 1;
    } else {
        page->position = link_after(&layout, page->position, lines);
    }
    return STATUS_OK;
}

static char *after_lines(char *text, size_t lines) {
    for (; *text && lines > 0; text++)
        lines -= *text == '\n';
    return text;
}

void page_draw(const Explorer *explorer, Frame *frame) {
    const Page *page = &explorer->place.pages[explorer->place.page_count - 1];
    const Layout layout = lay_out(explorer, page);
    const size_t rows = (size_t)frame->body.height;
    size_t top = MIN(page->position, layout.line_count - MIN(layout.line_count, rows));
    if (layout.link_count > 0) {
        const Link link = layout.links[page->position];
        layout.text[link.offset] = *PICKED;
        top = list_top(layout.line_count, link.line, frame->body.height);
        top = link.line + 1 < rows ? 0 : top;
    }
    char *visible = after_lines(layout.text, top);
    *after_lines(visible, rows) = '\0';
    frame_title(frame, kept_text(explorer, page->title));
    frame->reach = box_lines(box_part(frame->body, 1, 0, frame->body.width - 1, frame->body.height),
                             page->sideways, visible);
    frame->sentence =
        fmt("%s%s",
            layout.line_count <= rows
                ? ""
                : fmt("Lines %zu to %zu of %zu. ", top + 1, top + rows, layout.line_count),
            explorer->place.page_count > 1
                ? "q goes back to the page before."
                : fmt("q goes back to the %s view.", VIEWS[explorer->place.view]->name));
    frame->keys = layout.link_count > 0 ? "↑↓←→ select  Enter open  q back  < > scroll"
                                        : "↑↓ scroll  Space page  q back  < > sideways";
    if (page->length > 0)
        frame->keys = fmt("%s  s Shift view", frame->keys);
}
