/* The frame around every view: the tabs, the sentence, a lesson's narration, and the keys. */
#include <string.h>

#include "src/explain/word_names.h"
#include "ui/app/lesson_player.h"
#include "ui/app/pages.h"
#include "ui/views/view.h"

enum { LEAST_WIDTH = 50, LEAST_HEIGHT = 14, SENTENCE_ROWS = 2, MOST_SENTENCE_ROWS = 5 };

static void draw_tabs(const Explorer *explorer, Box line) {
    Text tabs = text_new();
    const char *current = fmt(PICKED "[%s]" PLAIN, VIEWS[explorer->place.view]->name);
    for (ViewId view = 0; view < VIEW_COUNT; view++)
        text_put(&tabs, view == explorer->place.view ? current : fmt(" %s ", VIEWS[view]->name));
    const char *chosen = (int)width_of(tabs.at) + 16 > line.width ? current : tabs.at;
    const int room = line.width - (int)width_of(chosen) - 1;
    const char *title = word_title(&explorer->study->word);
    const char *name = (int)width_of(title) + 7 <= room ? fmt("abelia " STRONG "%s", title)
                                                        : fmt(STRONG "%s", title);
    const int end = box_put(line, 1, 0, clipped(name, (size_t)room));
    box_put(line, MIN(MAX(end + 1, 22), room + 1), 0, chosen);
}

static void draw_trouble(Frame *frame, ViewId view, const char *cause) {
    const bool has_stop = *cause && cause[strlen(cause) - 1] == '.';
    frame_title(frame, fmt("%s: nothing to show", VIEWS[view]->name));
    box_paragraph(box_inset(frame->body), 1,
                  fmt(WARNING "%s%s", capitalised(cause), has_stop ? "" : "."));
    frame->sentence =
        "This view cannot be shown as things stand. The other views keep their place.";
    frame->keys = view == VIEW_PLOT || view == VIEW_TABLES
                      ? "Space try again  v the next one  Tab view"
                      : "Space try again  Tab view";
}

/* The box runs from the rule above the body to the rule below it. */
static Frame draw_view(const Explorer *explorer, Box whole) {
    const ViewId view = explorer->place.view;
    Frame frame = {whole, box_part(whole, 0, 1, whole.width, whole.height - 2), "", "", 0, 0};
    box_rule(whole, 0, "");
    box_rule(whole, whole.height - 1, "");
    if (explorer->place.page_count > 0)
        page_draw(explorer, &frame);
    else if (explorer->trouble[0])
        draw_trouble(&frame, view, explorer->trouble);
    else if (VIEWS[view]->draw(explorer, &explorer->place.spots[view], explorer->memos[view],
                               &frame) != STATUS_OK)
        draw_trouble(&frame, view, explorer->context->message);
    return frame;
}

static const char *sentence_of(const Explorer *explorer, const Frame *frame) {
    const Place *place = &explorer->place;
    const bool on_page = place->page_count > 0;
    const char *question =
        place->question && !on_page
            ? fmt(STRONG "Predict: " PLAIN "%s" ACCENT "%s%s", kept_text(explorer, place->question),
                  frame->depth > 0 ? "  ↑↓ scroll" : "", frame->reach > 0 ? "  < > scroll" : "")
            : NULL;
    if (explorer->notice[0])
        return fmt("%s%s" PLAIN "%s", explorer->alarmed ? WARNING "Error: " : STRONG,
                   explorer->notice, question ? fmt("\n%s", question) : "");
    if (question)
        return question;
    return place->verdict && !on_page ? kept_text(explorer, place->verdict) : frame->sentence;
}

/* The view's last hints go first if there is no room. */
static const char *keys_of(const Explorer *explorer, const Frame *frame, size_t width) {
    const char *always = course_keys(explorer);
    const char *own = frame->keys;
    Text text = text_new();
    if (explorer->tempo == TEMPO_PLAYING)
        own = PICKED "playing" ACCENT "  p pause  + faster  - slower";
    else if (explorer->tempo == TEMPO_RUNNING)
        own = PICKED "running" ACCENT "  Esc stop";
    else if (is_asking(explorer) && explorer->place.page_count == 0)
        own = "Enter answer  Space reveal  Esc stop predicting";
    while (*own) {
        const char *gap = strstr(own + 1, "  ");
        const char *hint = substring(own, gap ? (size_t)(gap - own) : strlen(own));
        if (width_of(text.at) + width_of(hint) + width_of(always) + 2 > width)
            break;
        text_put(&text, hint);
        own += strlen(hint);
    }
    text_join(&text, "  ", always);
    return text.at;
}

static Box draw_screen(Explorer *explorer, int width, int height, int *sentence_rows) {
    const Box screen = grid_new(width, height);
    const size_t text_width = (size_t)width - 2;
    const int lesson_rows = MIN(course_rows(explorer, text_width), height / 3);
    const int below = *sentence_rows + lesson_rows + 1;
    const Frame frame = draw_view(explorer, box_part(screen, 0, 1, width, height - 1 - below));
    const char *sentence = wrapped(sentence_of(explorer, &frame), text_width);
    draw_tabs(explorer, screen);
    box_put(box_part(screen, 1, height - below, width, *sentence_rows), 0, 0, sentence);
    course_draw(explorer, box_part(screen, 0, height - 1 - lesson_rows, width, lesson_rows));
    box_put_styled(screen, 1, height - 1, STYLE_ACCENT, keys_of(explorer, &frame, text_width + 1));
    explorer->body_rows = frame.body.height;
    explorer->reach = frame.reach;
    explorer->depth = frame.depth;
    *sentence_rows = MIN((int)line_count(sentence), MOST_SENTENCE_ROWS);
    return screen;
}

Box explorer_draw(Explorer *explorer, int width, int height) {
    explorer->width = width;
    explorer->height = height;
    if (width < LEAST_WIDTH || height < LEAST_HEIGHT) {
        const Box screen = grid_new(width, height);
        box_paragraph(
            screen, 0,
            fmt("Terminal too small: abelia needs %d×%d, and 80×24 is best. Nothing is lost.%s",
                LEAST_WIDTH, LEAST_HEIGHT, explorer->quitting ? " Press q again to quit." : ""));
        return screen;
    }
    /* Drawing is short work that must not be stopped half way. */
    Context *context = explorer->context;
    bool (*const poll)(Context *) = context->poll;
    context->poll = NULL;
    int sentence_rows = SENTENCE_ROWS;
    Box screen = draw_screen(explorer, width, height, &sentence_rows);
    if (sentence_rows > SENTENCE_ROWS)
        screen = draw_screen(explorer, width, height, &sentence_rows);
    context->poll = poll;
    return screen;
}
