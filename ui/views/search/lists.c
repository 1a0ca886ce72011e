#include "ui/views/search/lists.h"

#include <string.h>

#include "src/explain/findings.h"
#include "src/teach/search_questions.h"
#include "ui/views/search/rounds_chart.h"

size_t search_list_length(const SearchScene *scene, SearchList list) {
    return list == LIST_ELEMENTS
               ? scene_elements(scene)
               : scene_states(scene) - MIN(scene_states(scene), (Id)scene->elements->rooted);
}

size_t search_list_focus(const SearchScene *scene, SearchList list) {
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

static Style row_style(ListRow row) {
    if (row.selected)
        return STYLE_PICKED;
    if (row.fresh)
        return STYLE_FRESH;
    return row.current ? STYLE_STRONG : STYLE_PLAIN;
}

static const char *row_mark(ListRow row) {
    if (row.current)
        return ">";
    return row.fresh ? "*" : " ";
}

static void draw_row(Box box, int y, ListRow row) {
    enum { TAIL = 6 };
    if ((int)(width_of(row.name) + width_of(row.status)) + 2 > box.width)
        row.status = "";
    /* Neighbouring sets often differ only in the last digits of their n. */
    if ((int)width_of(row.name) + 2 > box.width && strlen(row.name) > TAIL)
        row.name = fmt("%s%s", clipped(row.name, (size_t)MAX(box.width - 2 - TAIL, 1)),
                       row.name + strlen(row.name) - TAIL);
    const int status_width = (int)width_of(row.status);
    const size_t room = (size_t)MAX(box.width - 2 - status_width, 0);
    const bool has_room = width_of(row.name) + 6 <= room;
    const char *text = has_room ? fmt("%s %s", row.name, row.detail) : row.name;
    box_put_styled(box, 0, y, row_style(row),
                   fmt("%s%s %s", row_mark(row), padded(clipped(text, room), room), row.status));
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
    if (text.count == 0)
        return "queue";
    if (count <= 2)
        return padded(text.at, strlen("queue"));
    return all ? " done" : "begun";
}

static void draw_elements(Box box, const SearchScene *scene, bool selecting, size_t selected) {
    const Moment *moment = &scene->moment;
    const size_t prefixes = scene->study->word.prefix_count;
    const size_t count = scene_elements(scene);
    const size_t focus = selecting ? selected : search_list_focus(scene, LIST_ELEMENTS);
    const int height = (int)MIN((size_t)MAX(box.height - 1, 0), count);
    size_t *rows = scratch_allocate((size_t)height, sizeof *rows);
    bool *done = scratch_allocate((size_t)height * prefixes, sizeof *done);
    bool *due = scratch_allocate((size_t)height * prefixes, sizeof *due);
    const Round *round = &scene->search->rounds.at[moment->round];
    const Prefix leaves_queue_at = scene->elements->any_string ? 1 : 0;
    size_t waiting = count;
    for (int y = 0; y < height; y++)
        rows[y] = row_at(count, focus, count - moment->elements_before, height, y);
    for (size_t i = 0; i < round->first_split + round->split_count; i++) {
        const bool is_done = i < moment->splits_done;
        const SearchSplit split = scene->search->splits.at[i];
        bool *marks = is_done ? done : due;
        if (is_done && split.prefix == leaves_queue_at)
            waiting--;
        for (int y = 0; y < height && split.element >= rows[0]; y++)
            marks[(size_t)y * prefixes + split.prefix] |= rows[y] == split.element;
    }
    draw_heading(box, counted(count, scene->elements->kind->name), waiting);
    for (int y = 0; y < height; y++) {
        if (draws_gap(box, y + 1, rows[y]))
            continue;
        const Id id = (Id)rows[y];
        const bool fresh = id >= moment->elements_before;
        draw_row(box, y + 1,
                 (ListRow){.name = padded(element_name(scene->elements, id),
                                          width_of(element_name(scene->elements, (Id)count - 1))),
                           .detail = element_text(scene->elements, id),
                           .status = fresh ? "new"
                                           : marks_text(done + (size_t)y * prefixes,
                                                        due + (size_t)y * prefixes, prefixes),
                           .current = moment->kind == STEP_SPLIT && id == moment->element,
                           .fresh = fresh,
                           .selected = selecting && id == selected});
    }
}

static const char *sets_found_text(const SearchScene *scene) {
    const size_t found = MAX(scene_states(scene), 1) - 1;
    if (scene->elements->rooted)
        return counted(found, "set");
    return found == 0 ? "Z0" : fmt("Z0 + %s", counted(found, "set"));
}

static Status draw_sets(Box box, const SearchScene *scene, bool selecting, size_t selected) {
    enum { MOST_MEMBERS = 60 };
    const Subsets *subsets = &scene->search->subsets;
    const Moment *moment = &scene->moment;
    const size_t digits = subsets->automaton.digit_count;
    const size_t count = search_list_length(scene, LIST_SETS);
    const size_t focus = selecting ? selected : search_list_focus(scene, LIST_SETS);
    const int height = (int)MIN((size_t)MAX(box.height - 1, 0), count);
    bool *done = scratch_allocate(2 * digits, sizeof *done);
    draw_heading(box, sets_found_text(scene), scene_sets_waiting(scene));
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
            done[digit] = done[digits + digit] && scene_has_united(scene, state, digit);
        }
        TRY(say_set(scene->study, subsets, state, &name));
        draw_row(box, y + 1,
                 (ListRow){.name = name,
                           .detail = fmt("{%s}", ids_text(members, "", 1, ",")),
                           .status = fresh ? "new" : marks_text(done, done + digits, digits),
                           .current = moment->kind == STEP_UNION && state == moment->state,
                           .fresh = fresh,
                           .selected = selecting && row == selected});
    }
    return STATUS_OK;
}

Status search_draw_lists(Box box, const SearchScene *scene, SearchList list, size_t selected) {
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
    const int upper =
        MAX(sets_matter ? rows * 2 / 5 : rows * 3 / 5,
            MIN(rows - set_rows, (int)MIN(scene_elements(scene), (Id)box.height) + 1));
    draw_elements(box_part(box, 0, 0, box.width, upper), scene, list == LIST_ELEMENTS, selected);
    draw_rounds(box_below(box, rows), scene);
    return draw_sets(box_part(box, 0, upper, box.width, rows - upper), scene, list == LIST_SETS,
                     selected);
}
