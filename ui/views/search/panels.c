#include "ui/views/search/panels.h"

#include "engine/search/pairs.h"
#include "src/explain/steps/search_text.h"

static int line_of_algorithm(StepKind kind) {
    switch (kind) {
    case STEP_START:
        return 0;
    case STEP_CLOSED:
        return 1;
    case STEP_UNION:
        return 3;
    default:
        return 2;
    }
}

/* With few rows to spare, only the current line. */
static void draw_algorithm(Box box, const SearchScene *scene) {
    const char *name = scene->elements->kind->name;
    const char *lines[] = {fmt("make the first set, and queue its %ss", name),
                           "while the last round found a new set:",
                           fmt("  each digit d: split each new %s under d", name),
                           "  each digit d: unite the images over each new set"};
    const int current = line_of_algorithm(scene->moment.kind);
    const int first = box.height > (int)COUNT_OF(lines) ? 0 : current;
    box_rule(box, 0, "Algorithm");
    for (int line = first; line < (int)COUNT_OF(lines); line++)
        box_put(box, 0, 1 + line - first,
                fmt("%s %s", line == current ? STRONG ">" : " ", lines[line]));
}

/* During a question Enter cannot open the step in full, so there it scrolls. */
static void draw_working(Box box, const SearchScene *scene, const PanelView *view,
                         const char *lines, Frame *frame) {
    const char *tight = replaced(lines, "\n\n", "\n");
    const size_t count = line_count(tight);
    frame->extent.max_scroll_y = scene->hidden ? count - MIN(count, (size_t)box.height) : 0;
    if (frame->extent.max_scroll_y > 0)
        lines = tight;
    for (size_t line = 0; line < MIN(view->scroll_y, frame->extent.max_scroll_y); line++)
        next_line(&lines);
    frame->extent.max_scroll_x = box_lines(box, view->scroll_x, lines);
}

static int width_of_lists(Box whole) {
    enum { LEAST_LIST_WIDTH = 25 };
    return MAX(MIN(LEAST_LIST_WIDTH, whole.width / 3), whole.width * 2 / 5 - 8);
}

static int divider_of(Box whole) { return whole.width - width_of_lists(whole) - 1; }

static void draw_title(Box whole, const StepText *text, Frame *frame) {
    box_rule(box_part(whole, 0, 0, divider_of(whole), 1), 0, fmt("§4  %s", text->title));
    box_divide(whole, divider_of(whole));
    frame->sentence = text->sentence;
}

/* The working, and the one list that it is about. They stay together at the top,
 * unless the working needs the rows. */
static Status draw_subject(Box whole, const SearchScene *scene, const PanelView *view,
                           Frame *frame) {
    enum { FEW_PAIRS = 12 };
    const Box working = box_part(whole, 1, 1, divider_of(whole) - 1, whole.height - 2);
    const size_t width = (size_t)MAX(working.width, 1);
    if (elements_are_pairs(scene->elements) && scene->moment.elements <= FEW_PAIRS)
        frame->kept_rows = MIN(frame->kept_rows, FEW_PAIRS);
    int rows = frame->kept_rows;
    StepText text;
    TRY(search_text(scene, width, (size_t)rows, &text));
    if (text.leaves_out) {
        rows = working.height;
        TRY(search_text(scene, width, (size_t)rows, &text));
    }
    if ((int)line_count(replaced(text.lines, "\n\n", "\n")) > rows)
        rows = working.height;
    draw_working(box_part(working, 0, 0, working.width, rows), scene, view, text.lines, frame);
    TRY(search_draw_list(box_part(whole, divider_of(whole) + 1, 0, whole.width, rows + 1), scene,
                         frame->hotspots));
    draw_title(whole, &text, frame);
    return STATUS_OK;
}

static Status draw_columns(Box whole, const SearchScene *scene, const PanelView *view,
                           SearchList elsewhere, Frame *frame) {
    enum { ALGORITHM_ROWS = 5, BRIEF_ALGORITHM_ROWS = 2 };
    const int divider = divider_of(whole);
    const Box left = box_part(whole, 0, 1, divider, whole.height - 2);
    const Box right = box_part(whole, divider + 1, 0, whole.width, whole.height - 1);
    int algorithm = left.height > 13 ? BRIEF_ALGORITHM_ROWS : 0;
    StepText text;
    TRY(search_text(scene, (size_t)MAX(divider - 1, 1), (size_t)(left.height - algorithm), &text));
    const int room = left.height - (int)line_count(text.lines);
    if (room >= ALGORITHM_ROWS)
        algorithm = ALGORITHM_ROWS;
    else if (room >= BRIEF_ALGORITHM_ROWS)
        algorithm = BRIEF_ALGORITHM_ROWS;
    draw_working(box_part(left, 1, 0, divider - 1, left.height - algorithm), scene, view,
                 text.lines, frame);
    draw_algorithm(box_below(left, left.height - algorithm), scene);
    TRY(search_draw_lists(right, scene, view->selection, elsewhere, frame->hotspots));
    draw_title(whole, &text, frame);
    return STATUS_OK;
}

/* The sets get the whole width, for a mark to each member, if there are rows to spare or if the
 * user is looking through them. */
static int rows_of_wide_sets(Box whole, const SearchScene *scene, Selection selection) {
    enum { ROWS_OF_THE_COLUMNS = 21, LEAST_ROWS = 7 };
    const int spare = whole.height - ROWS_OF_THE_COLUMNS;
    if (scene->hidden && scene->moment.kind == STEP_UNION)
        return 0;
    if (spare >= LEAST_ROWS)
        return MIN(spare, whole.height * 2 / 5);
    return selection.list == LIST_SETS ? whole.height / 2 : 0;
}

/* So do triples that the narrow list cannot hold, while the user is looking through them. */
static bool has_wide_triples(Box whole, const SearchScene *scene, Selection selection) {
    return selection.list == LIST_ELEMENTS && !scene->hidden &&
           search_shortens_triples(scene, width_of_lists(whole));
}

Status search_draw_panels(const SearchScene *scene, const PanelView *view, Frame *frame) {
    const Box whole = frame->whole;
    const bool of_triples = has_wide_triples(whole, scene, view->selection);
    if (view->selection.list == LIST_NONE && !frame_offers_details(frame))
        return draw_subject(whole, scene, view, frame);
    const int wide_rows =
        of_triples ? whole.height / 2 : rows_of_wide_sets(whole, scene, view->selection);
    if (wide_rows == 0)
        return draw_columns(whole, scene, view, LIST_NONE, frame);
    const Box columns = box_part(whole, 0, 0, whole.width, whole.height - wide_rows);
    const Box wide = box_part(whole, 0, columns.height - 1, whole.width, wide_rows);
    if (of_triples)
        search_draw_elements(wide, scene, view->selection, frame->hotspots);
    else
        TRY(search_draw_sets(wide, scene, view->selection, frame->hotspots));
    return draw_columns(columns, scene, view, of_triples ? LIST_ELEMENTS : LIST_SETS, frame);
}
