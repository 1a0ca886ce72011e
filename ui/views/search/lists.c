/* Beside the working: the elements and the sets so far, their queues, and the sets per round. */
#include <string.h>

#include "src/explain/findings.h"
#include "ui/views/search/scene.h"

static Id elements_now(const Scene *scene) {
    return scene->hidden ? scene->moment.elements_before : scene->moment.elements;
}
static Id states_now(const Scene *scene) {
    return scene->hidden ? scene->moment.states_before : scene->moment.states;
}

size_t search_list_length(const Scene *scene, SearchList list) {
    return list == LIST_ELEMENTS
               ? elements_now(scene)
               : states_now(scene) - MIN(states_now(scene), (Id)scene->elements->rooted);
}

size_t search_list_focus(const Scene *scene, SearchList list) {
    const Moment *moment = &scene->moment;
    if (list == LIST_ELEMENTS && (moment->kind == STEP_SPLIT || moment->kind == STEP_UNFIT))
        return moment->element;
    if (list == LIST_SETS && moment->kind == STEP_UNION)
        return moment->state - scene->elements->rooted;
    return MAX(search_list_length(scene, list), 1) - 1;
}

#define GAP SIZE_MAX

/* The rows on show: those around the focus and, if the newest lie further on, a GAP and then
 * those. */
static size_t row_at(size_t count, size_t focus, size_t fresh, int height, int y) {
    const int kept = (int)MIN(MAX(fresh, 1), (size_t)(height - 1) / 2);
    const size_t top = list_top(count, focus, kept > 0 ? height - kept - 1 : height);
    if (top + (size_t)height >= count)
        return count - MIN(count, (size_t)height) + (size_t)y;
    if (kept == 0 || y < height - kept - 1)
        return top + (size_t)y;
    return y < height - kept ? GAP : count - (size_t)(height - y);
}

static bool draws_gap(Box box, int y, size_t row) {
    if (row == GAP)
        box_put(box, 2, y, ACCENT "…");
    return row == GAP;
}

typedef struct {
    const char *name, *detail, *status;
    bool current, fresh, selected;
} ListRow;

static void draw_row(Box box, int y, ListRow row) {
    enum { TAIL = 6 };
    if ((int)(width_of(row.name) + width_of(row.status)) + 2 > box.width)
        row.status = "";
    /* Neighbouring sets often differ only in the last digits of their n. */
    if ((int)width_of(row.name) + 2 > box.width && strlen(row.name) > TAIL)
        row.name = fmt("%s%s", clipped(row.name, (size_t)MAX(box.width - 2 - TAIL, 1)),
                       row.name + strlen(row.name) - TAIL);
    const int status_width = (int)width_of(row.status);
    const Style style = row.selected  ? STYLE_PICKED
                        : row.fresh   ? STYLE_FRESH
                        : row.current ? STYLE_STRONG
                                      : STYLE_PLAIN;
    const size_t room = (size_t)MAX(box.width - 2 - status_width, 0);
    const bool has_room = width_of(row.name) + 6 <= room;
    box_put_styled(
        box, 0, y, style,
        fmt("%s%s %s",
            row.current ? ">"
            : row.fresh ? "*"
                        : " ",
            padded(clipped(has_room ? fmt("%s %s", row.name, row.detail) : row.name, room), room),
            row.status));
}

static void draw_heading(Box box, const char *count, size_t waiting) {
    const char *whole = fmt("%s, %zu queued", count, waiting);
    box_rule(box, 0,
             (int)width_of(whole) + 3 <= box.width ? whole : fmt("%s, %zu due", count, waiting));
}

/* Which images have been worked out. With more than two there is no room to name them. */
static const char *marks_text(const bool *done, const bool *allowed, size_t count) {
    Text text = text_new();
    bool all = true;
    for (size_t i = 0; i < count; i++) {
        all = all && (done[i] || !allowed[i]);
        if (done[i])
            text_join(&text, " ", fmt("D%zu", i));
    }
    return text.count == 0 ? "queue" : count <= 2 ? padded(text.at, 5) : all ? " done" : "begun";
}

static void draw_elements(Box box, const Scene *scene, bool selecting, size_t selected) {
    const Moment *moment = &scene->moment;
    const size_t prefixes = scene->study->word.prefix_count;
    const size_t count = elements_now(scene);
    const size_t focus = selecting ? selected : search_list_focus(scene, LIST_ELEMENTS);
    const int height = (int)MIN((size_t)MAX(box.height - 1, 0), count);
    size_t *rows = scratch_allocate((size_t)height, sizeof *rows);
    bool *done = scratch_allocate((size_t)height * prefixes, sizeof *done);
    bool *due = scratch_allocate((size_t)height * prefixes, sizeof *due);
    const Round *round = &scene->search->rounds.at[moment->round];
    size_t waiting = count;
    for (int y = 0; y < height; y++)
        rows[y] = row_at(count, focus, count - moment->elements_before, height, y);
    for (size_t i = 0; i < round->first_split + round->split_count; i++) {
        const bool is_done = i < moment->splits_done;
        const SearchSplit split = scene->search->splits.at[i];
        waiting -= is_done && split.prefix == scene->elements->any_string;
        for (int y = 0; y < height && split.element >= rows[0]; y++)
            (is_done ? done : due)[(size_t)y * prefixes + split.prefix] |= rows[y] == split.element;
    }
    draw_heading(box, counted(count, scene->elements->kind->name), waiting);
    for (int y = 0; y < height; y++) {
        if (draws_gap(box, y + 1, rows[y]))
            continue;
        const Id id = (Id)rows[y];
        const bool fresh = id >= moment->elements_before;
        draw_row(box, y + 1,
                 (ListRow){padded(element_name(scene->elements, id),
                                  width_of(element_name(scene->elements, (Id)count - 1))),
                           element_text(scene->elements, id),
                           fresh ? "new"
                                 : marks_text(done + (size_t)y * prefixes,
                                              due + (size_t)y * prefixes, prefixes),
                           moment->kind == STEP_SPLIT && id == moment->element, fresh,
                           selecting && id == selected});
    }
}

/* Unions go digit by digit, and within a digit set by set. */
static bool is_united(const Scene *scene, Id state, size_t digit) {
    const Moment *moment = &scene->moment;
    const Round *round = &scene->search->rounds.at[moment->round];
    if (state < round->first_state || moment->kind == STEP_CLOSED)
        return true;
    if (state >= round->end_state || moment->kind != STEP_UNION)
        return false;
    return digit < moment->digit || (digit == moment->digit && state <= moment->state);
}

static size_t sets_waiting(const Scene *scene) {
    const Subsets *subsets = &scene->search->subsets;
    size_t waiting = 0;
    Id state =
        MAX(scene->search->rounds.at[scene->moment.round].first_state, (Id)scene->elements->rooted);
    for (; state < states_now(scene); state++)
        waiting +=
            !is_united(scene, state,
                       scene->elements->any_string ? 1 : subsets_digit_count(subsets, state) - 1);
    return waiting;
}

static Status draw_sets(Box box, const Scene *scene, bool selecting, size_t selected) {
    enum { MOST_MEMBERS = 60 };
    const Subsets *subsets = &scene->search->subsets;
    const Moment *moment = &scene->moment;
    const size_t digits = subsets->automaton.digit_count;
    const size_t count = search_list_length(scene, LIST_SETS);
    const size_t focus = selecting ? selected : search_list_focus(scene, LIST_SETS);
    const int height = (int)MIN((size_t)MAX(box.height - 1, 0), count);
    bool *done = scratch_allocate(2 * digits, sizeof *done);
    const size_t found = MAX(states_now(scene), 1) - 1;
    draw_heading(box,
                 scene->elements->rooted ? counted(found, "set")
                 : found == 0            ? "Z0"
                                         : fmt("Z0 + %s", counted(found, "set")),
                 sets_waiting(scene));
    for (int y = 0; y < height; y++) {
        const size_t row = row_at(count, focus, 1, height, y);
        if (draws_gap(box, y + 1, row))
            continue;
        const Id state = (Id)row + scene->elements->rooted;
        const bool fresh = state >= moment->states_before;
        const char *name = NULL;
        IdSpan members = members_of_bits(subsets_members(subsets, state));
        members.count = MIN(members.count, MOST_MEMBERS);
        for (size_t digit = 0; digit < digits; digit++) {
            done[digits + digit] = digit < subsets_digit_count(subsets, state);
            done[digit] = done[digits + digit] && is_united(scene, state, digit);
        }
        TRY(say_set(scene->study, subsets, state, &name));
        draw_row(box, y + 1,
                 (ListRow){name, fmt("{%s}", ids_text(members, "", 1, ",")),
                           fresh ? "new" : marks_text(done, done + digits, digits),
                           moment->kind == STEP_UNION && state == moment->state, fresh,
                           selecting && row == selected});
    }
    return STATUS_OK;
}

static size_t found_in(const Scene *scene, size_t round) {
    const Round *rounds = scene->search->rounds.at;
    const Id after = round == scene->moment.round ? states_now(scene) : rounds[round].states;
    return after - MIN(after, round > 0 ? rounds[round - 1].states : 1);
}

/* Whether the step is the last of its round, or comes after that. */
static bool ends_round(const Scene *scene) {
    const Moment *moment = &scene->moment;
    if (moment->kind != STEP_UNION)
        return moment->kind != STEP_SPLIT;
    return sets_waiting(scene) ==
           states_now(scene) - scene->search->rounds.at[moment->round].end_state;
}

/* A bar is made of eighths of a cell, from the bottom up. */
static void draw_bar(Box box, int x, size_t eighths, Style style) {
    static const char *const PARTS[] = {"", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    box_put_styled(box, x, box.height - 1, style, "·");
    for (int y = box.height - 1; eighths > 0; y--, eighths -= MIN(eighths, 8))
        box_put_styled(box, x, y, style, PARTS[MIN(eighths, 8)]);
}

static void draw_rounds(Box box, const Scene *scene) {
    const Box chart = box_below(box, 1);
    const size_t count = scene->moment.round + 1;
    const bool is_whole = ends_round(scene);
    const char *latest = fmt(" %zu%s", found_in(scene, count - 1), is_whole ? "" : "…");
    const size_t room = (size_t)MAX(box.width - (int)width_of(latest), 1);
    const size_t per_bar = (count + room - 1) / room;
    const size_t bars = (count + per_bar - 1) / per_bar;
    size_t *heights = scratch_allocate(room, sizeof *heights);
    size_t most = 1;
    for (size_t round = 0; round < count; round++) {
        heights[round / per_bar] = MAX(heights[round / per_bar], found_in(scene, round));
        most = MAX(most, heights[round / per_bar]);
    }
    box_rule(box, 0, "New sets per round");
    for (size_t bar = 0; bar < bars; bar++)
        draw_bar(chart, (int)bar, (heights[bar] * 8 * (size_t)chart.height + most - 1) / most,
                 bar + 1 < bars || is_whole ? STYLE_ACCENT : STYLE_PLAIN);
    const bool has_room = bars + width_of(latest) + width_of("so far") <= (size_t)box.width;
    box_put(chart, (int)bars, chart.height - 1,
            has_room ? replaced(latest, "…", " so far") : latest);
}

Status search_draw_lists(Box box, const Scene *scene, SearchList list, size_t selected) {
    const int rows = box.height - 1 - MAX(box.height / 8 - 1, 1);
    if (scene->hidden && scene->moment.kind == STEP_UNION) {
        box_rule(box, 0, "Nearest known sets");
        box_paragraph(box_part(box, 1, 1, box.width, box.height), 0, search_candidates(scene));
        return STATUS_OK;
    }
    const bool sets_matter =
        list == LIST_NONE ? scene->moment.kind >= STEP_UNION : list == LIST_SETS;
    const int set_rows =
        (int)MIN(MAX(search_list_length(scene, LIST_SETS), 2) + 1, (size_t)MAX(rows, 0));
    const int upper = MAX(sets_matter ? rows * 2 / 5 : rows * 3 / 5,
                          MIN(rows - set_rows, (int)MIN(elements_now(scene), (Id)box.height) + 1));
    draw_elements(box_part(box, 0, 0, box.width, upper), scene, list == LIST_ELEMENTS, selected);
    draw_rounds(box_below(box, rows), scene);
    return draw_sets(box_part(box, 0, upper, box.width, rows - upper), scene, list == LIST_SETS,
                     selected);
}
