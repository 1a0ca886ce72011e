#include "ui/app/screen.h"

#include <string.h>

#include "src/explain/word_names.h"
#include "ui/app/pages.h"

enum { LEAST_WIDTH = 50, LEAST_HEIGHT = 14, SENTENCE_ROWS = 2, MOST_SENTENCE_ROWS = 5 };
enum { LONGEST_CODING = 24, USUAL_HEIGHT = 24, USUAL_BODY_ROWS = 18 };

static const char *tab_text(size_t view, size_t current) {
    return fmt(view == current ? PICKED "[%s]" PLAIN : " %s ", VIEWS[view]->name);
}

/* The word's name gives way before the measure does. */
static const char *title_within(const Word *word, size_t room) {
    enum { LEAST_NAME = 4 };
    const char *title = word_title(word);
    const char *measure = fmt(", %s", measure_name(word));
    if (width_of(title) + strlen("abelia ") <= room)
        return fmt("abelia " STRONG "%s", title);
    if (!*measure_mention(word))
        return fmt(STRONG "%s", seen_title_within(word, room));
    if (room < width_of(measure) + LEAST_NAME)
        return clipped(fmt(STRONG "%s", title), room);
    return fmt(STRONG "%s%s", seen_title_within(word, room - width_of(measure)), measure);
}

/* With little room, only the current one. To leave room for a measure, a coding or an image,
 * neighbours share the column between them. */
static void draw_tabs(Box line, const Workspace *workspace, Hotspots *hotspots) {
    enum { LEAST_TITLE_ROOM = 16, USUAL_COLUMN = 22 };
    const Word *word = &workspace->study->word;
    const size_t current = workspace->place.view;
    int width = 0;
    for (size_t view = 0; view < VIEW_COUNT; view++)
        width += (int)width_of(tab_text(view, current));
    const bool shows_all = width + LEAST_TITLE_ROOM <= line.width;
    const bool is_tight =
        shows_all && (*measure_label(word, LONGEST_CODING) || recipe_has_image(&word->recipe)) &&
        width + (int)width_of(word_title(word)) + 1 >= line.width;
    if (is_tight)
        width -= VIEW_COUNT - 1;
    const int room =
        line.width - (shows_all ? width : (int)width_of(tab_text(current, current))) - 1;
    const int end = box_put(line, 1, 0, title_within(word, (size_t)(is_tight ? room - 1 : room)));
    int x = MIN(MAX(end + 1, USUAL_COLUMN), room + 1);
    int current_x = x;
    for (size_t view = 0; view < VIEW_COUNT; view++) {
        if (!shows_all && view != current)
            continue;
        const int next = box_put(line, x, 0, tab_text(view, current));
        hotspots_add_row(hotspots, line, x, 0, next - x,
                         event_to_go((Target){.kind = TARGET_VIEW, .view = view}));
        if (view == current)
            current_x = x;
        x = is_tight ? next - 1 : next;
    }
    box_put(line, current_x, 0, tab_text(current, current));
}

/* The title beside the tabs may be cut short, so the measure and the coding also stand in a rule,
 * as far to the right as it is free. */
static void draw_measure(Box rule, const char *measure) {
    enum { MARGIN = 2 };
    const CodePoint line = box_cell(rule, 0, 0)->code;
    const char *label = fmt(" %s ", measure);
    int free_cells = 0;
    for (int x = rule.width - MARGIN - 1; x > 0; x--) {
        free_cells = box_cell(rule, x, 0)->code == line ? free_cells + 1 : 0;
        if (free_cells == (int)width_of(label)) {
            box_put_styled(rule, x, 0, STYLE_STRONG, label);
            return;
        }
    }
}

static void draw_trouble(Frame *frame, const View *view, const char *cause) {
    const bool has_stop = *cause && cause[strlen(cause) - 1] == '.';
    frame_title(frame, fmt("%s: nothing to show", view->name));
    box_paragraph(box_inset(frame->body), 1,
                  fmt(WARNING "%s%s", capitalised(cause), has_stop ? "" : "."));
    frame->sentence =
        "This view cannot be shown as things stand. The other views keep their place.";
    frame->kept_rows = 0;
    frame->hints.count = 0;
    hints_add(&frame->hints, KEYS_STEP, "try again");
    if (view->turn)
        hints_add(&frame->hints, KEYS_VARIANT, "the next one");
    hints_add(&frame->hints, KEYS_NEXT_VIEW, "view");
}

/* The box runs from the rule above the body to the rule below it. */
static Frame draw_view(Box whole, int lost_rows, bool shows_details, const Workspace *workspace,
                       Hotspots *hotspots) {
    const Place *place = &workspace->place;
    const View *view = place_view(place);
    const DrawContext context = draw_context(workspace);
    Frame frame = {.whole = whole,
                   .body = box_part(whole, 0, 1, whole.width, whole.height - 2),
                   .lost_rows = lost_rows,
                   .kept_rows = MIN(whole.height - 2, USUAL_BODY_ROWS),
                   .shows_details = shows_details,
                   .sentence = "",
                   .hotspots = hotspots};
    frame.extent.rows = frame.body.height;
    box_rule(whole, 0, "");
    box_rule(whole, whole.height - 1, "");
    if (has_page(workspace))
        page_draw(place, &workspace->texts, &frame);
    else if (has_trouble(workspace))
        draw_trouble(&frame, view, workspace->trouble);
    else if (view->draw(&context, place_known_state(place), workspace_memo(workspace), &frame) !=
             STATUS_OK)
        draw_trouble(&frame, view, workspace->context->message);
    return frame;
}

static const char *notice_of(const Workspace *workspace) {
    if (!workspace->notice[0])
        return "";
    return fmt("%s%s" PLAIN, workspace->notice_is_error ? WARNING "Error: " : STRONG,
               workspace->notice);
}

static const char *sentence_of(const Workspace *workspace, const Frame *frame) {
    const Place *place = &workspace->place;
    Text text = text_new();
    text_put(&text, notice_of(workspace));
    if (is_asking(workspace) && !has_page(workspace))
        text_join(&text, "\n",
                  fmt(STRONG "Predict: " PLAIN "%s" ACCENT "%s%s",
                      kept_text(&workspace->texts, place->question),
                      frame->extent.max_scroll_y > 0 ? "  ↑↓ scroll" : "",
                      frame->extent.max_scroll_x > 0 ? "  < > scroll" : ""));
    if (text.count > 0)
        return text.at;
    return place->verdict && !has_page(workspace) ? kept_text(&workspace->texts, place->verdict)
                                                  : frame->sentence;
}

static Hints hints_now(const Workspace *workspace, const Frame *frame) {
    static const Hint PLAYING[] = {{KEYS_NONE, PICKED "playing"},
                                   {KEYS_PLAY, "pause"},
                                   {KEYS_FASTER, "faster"},
                                   {KEYS_SLOWER, "slower"},
                                   {0}};
    static const Hint RUNNING[] = {{KEYS_NONE, PICKED "running"}, {KEYS_CANCEL, "stop"}, {0}};
    static const Hint ASKING[] = {
        {KEYS_OPEN, "answer"}, {KEYS_STEP, "reveal"}, {KEYS_CANCEL, "stop predicting"}, {0}};
    if (workspace->tempo == TEMPO_PLAYING)
        return hints_of(PLAYING);
    if (workspace->tempo == TEMPO_RUNNING)
        return hints_of(RUNNING);
    if (is_asking(workspace) && !has_page(workspace))
        return hints_of(ASKING);
    Hints hints = frame->hints;
    if (frame->extent.has_details)
        hints_insert(&hints, AFTER_THE_STEPS,
                     (Hint){KEYS_DETAILS, frame->shows_details ? "less" : "details"});
    return hints;
}

/* On a slide the lesson's own keys step, and the view's would lead away from it. */
static Hints without_steps(Hints hints) {
    Hints kept = {.count = 0};
    for (size_t i = 0; i < hints.count; i++)
        if (hints.at[i].keys != KEYS_STEP && hints.at[i].keys != KEYS_BACK)
            hints_add(&kept, hints.at[i].keys, hints.at[i].label);
    return kept;
}

static void draw_footer(const Screen *screen, const Workspace *workspace) {
    hints_draw(box_part(screen->box, 1, screen->box.height - 1, screen->box.width, 1),
               &screen->hints, &screen->overlay.hints, workspace->study->word.digit_count,
               screen->hotspots);
}

static Hints view_hints(const Workspace *workspace, const Overlay *overlay, const Frame *frame) {
    if (overlay->rules_view && workspace->tempo == TEMPO_STILL)
        return (Hints){.count = 0};
    const Hints hints = hints_now(workspace, frame);
    return overlay->is_followed && !is_asking(workspace) ? without_steps(hints) : hints;
}

static bool is_blank_row(Box box, int y) {
    for (int x = 0; x < box.width; x++) {
        const GridCell *cell = box_cell(box, x, y);
        if (cell->ground != NO_HUE ||
            (cell->code != ' ' && !grid_has_rule(box.grid, box.left + x, box.top + y, true)))
            return false;
    }
    return true;
}

/* The rows that the view can do without. It outgrows those that it keeps by doubling them, so that
 * what stands below it seldom moves. */
static int spare_rows(Box view, int kept) {
    const int all = MAX(view.height - 2, 0);
    int used = all;
    while (used > 1 && is_blank_row(view, used))
        used--;
    while (kept > 0 && kept < used)
        kept *= 2;
    return all - MIN(MAX(kept, used), all);
}

/* `sentence_rows` is how many it gets, and afterwards how many it would like. With none, the band's
 * rule is the one below the view. */
static Screen draw_with(const Workspace *workspace, const Overlay *overlay, bool shows_details,
                        int width, int height, int *sentence_rows) {
    Screen screen = {
        .box = grid_new(width, height), .hotspots = hotspots_new(), .overlay = *overlay};
    const int band = band_height(overlay, width, height);
    const int below = *sentence_rows > 0 ? *sentence_rows + band + 1 : band;
    const Box room = box_part(screen.box, 0, 1, width, height - 1 - below);
    const Frame frame = draw_view(room, MAX(*sentence_rows - SENTENCE_ROWS, 0), shows_details,
                                  workspace, screen.hotspots);
    if (overlay->rules_view && (!has_trouble(workspace) || has_page(workspace)))
        screen.is_found = spotlight(room, overlay->foci, overlay->focus_count);
    int spare = spare_rows(room, frame.kept_rows);
    if (band > 0) /* its questions are answered in the last row */
        spare = MIN(spare, MAX(height - USUAL_HEIGHT, 0));
    screen.view = box_shorten(room, spare);
    screen.sentence =
        overlay->hides_sentence ? notice_of(workspace) : sentence_of(workspace, &frame);
    screen.hints = view_hints(workspace, overlay, &frame);
    const char *sentence = wrapped(screen.sentence, (size_t)width - 2);
    draw_tabs(screen.box, workspace, screen.hotspots);
    box_put(box_part(screen.box, 1, height - spare - below, width, *sentence_rows), 0, 0, sentence);
    band_draw(overlay, box_part(screen.box, 0, height - spare - 1 - band, width, band));
    const char *measure = measure_label(&workspace->study->word, LONGEST_CODING);
    if (*measure && screen.view.height > 0)
        draw_measure(box_below(screen.view, screen.view.height - 1), measure);
    draw_footer(&screen, workspace);
    screen.extent = frame.extent;
    *sentence_rows = MIN((int)line_count(sentence), MOST_SENTENCE_ROWS);
    return screen;
}

static Screen draw_whole(const Workspace *workspace, const Overlay *overlay, bool shows_details,
                         int width, int height) {
    const int usual_rows = overlay->hides_sentence ? 0 : SENTENCE_ROWS;
    int rows = usual_rows;
    const Screen screen = draw_with(workspace, overlay, shows_details, width, height, &rows);
    return rows > usual_rows ? draw_with(workspace, overlay, shows_details, width, height, &rows)
                             : screen;
}

static size_t foci_found(const Screen *screen) {
    size_t count = 0;
    for (size_t i = 0; screen->is_found && i < screen->overlay.focus_count; i++)
        count += screen->is_found[i];
    return count;
}

/* A slide gets the details if it names a part that only they have. One that cannot name parts may
 * speak of any, so there the key for them works the other way round. */
static Screen draw_what_is_named(const Workspace *workspace, const Overlay *overlay, int width,
                                 int height) {
    const bool may_mean_any = overlay->is_followed && !overlay->rules_view;
    const bool shows_details = workspace->place.shows_details != may_mean_any;
    const Screen screen = draw_whole(workspace, overlay, shows_details, width, height);
    if (shows_details || !screen.extent.has_details || foci_found(&screen) == overlay->focus_count)
        return screen;
    const Screen detailed = draw_whole(workspace, overlay, true, width, height);
    return foci_found(&detailed) > foci_found(&screen) ? detailed : screen;
}

static Screen draw_board(const Workspace *workspace, const Overlay *overlay, int width,
                         int height) {
    static const Hint SCROLLING[] = {{KEYS_SIDEWAYS, "scroll"}, {0}};
    Screen screen = {.box = grid_new(width, height),
                     .hotspots = hotspots_new(),
                     .extent.rows = height,
                     .sentence = notice_of(workspace),
                     .overlay = *overlay};
    screen.extent.max_scroll_y =
        board_draw(overlay, screen.sentence, box_part(screen.box, 0, 0, width, height - 1));
    if (screen.extent.max_scroll_y > 0)
        screen.hints = hints_of(SCROLLING);
    draw_footer(&screen, workspace);
    return screen;
}

Screen screen_draw(const Workspace *workspace, const Overlay *overlay, int width, int height,
                   bool is_quitting) {
    if (width < LEAST_WIDTH || height < LEAST_HEIGHT) {
        const Screen screen = {
            .box = grid_new(width, height), .hotspots = hotspots_new(), .is_too_small = true};
        box_paragraph(
            screen.box, 0,
            fmt("Terminal too small: abelia needs %d×%d, and 80×24 is best. Nothing is lost.%s",
                LEAST_WIDTH, LEAST_HEIGHT, is_quitting ? " Press q again to quit." : ""));
        return screen;
    }
    if (overlay->kind == OVERLAY_BOARD)
        return draw_board(workspace, overlay, width, height);
    /* Drawing is short work that must not be stopped half way. */
    Context *context = workspace->context;
    bool (*const poll)(Context *) = context->poll;
    context->poll = NULL;
    const Screen screen = draw_what_is_named(workspace, overlay, width, height);
    context->poll = poll;
    return screen;
}
