#include "ui/views/search/lists.h"

#include <string.h>

#include "engine/search/pairs.h"
#include "src/explain/findings.h"
#include "src/explain/marks.h"
#include "src/teach/questions/search_questions.h"

size_t search_list_length(const SearchScene *scene, SearchList list) {
    if (list == LIST_ELEMENTS)
        return scene_elements(scene);
    return scene_states(scene) - MIN(scene_states(scene), (Id)scene->elements->rooted);
}

SearchList search_list_of_step(const SearchScene *scene) {
    return scene->moment.kind >= STEP_UNION ? LIST_SETS : LIST_ELEMENTS;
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
    bool is_outcome; /* the step has arrived at it */
} ListRow;

static Style row_style(ListRow row) {
    if (row.selected)
        return STYLE_PICKED;
    if (row.fresh)
        return STYLE_FRESH;
    return row.current || row.is_outcome ? STYLE_STRONG : STYLE_PLAIN;
}

static const char *row_mark(ListRow row) {
    if (row.current)
        return ">";
    if (row.fresh)
        return "*";
    return row.is_outcome ? "=" : " ";
}

/* A triple that is too wide loses its punctuation. One with blocks then loses whole parts, since a
 * part of a block or of the letters around would mislead. */
static const char *triple_within(const char *triple, size_t room) {
    enum { USUAL_PARTS = 3 };
    if (width_of(triple) <= room)
        return triple;
    const char *parts = replaced(replaced(replaced(triple, "(", ""), ")", ""), ", ", "\n");
    const char *bare = replaced(parts, "\n", " ");
    if (width_of(bare) <= room || line_count(parts) <= USUAL_PARTS)
        return bare;
    Text kept = text_new();
    while (*parts) {
        const char *part = next_line(&parts);
        if (width_of(kept.at) + width_of(part) + width_of(" …") > room)
            break;
        text_add(&kept, "%s ", part);
    }
    return fmt("%s…", kept.at);
}

static bool may_shorten_triples(const SearchScene *scene) {
    return interner_count(&scene->elements->classes) > 0 && !elements_are_pairs(scene->elements);
}

static size_t room_for_element(const SearchScene *scene, int width) {
    const size_t beside =
        width_of(element_name(scene->elements, scene_elements(scene) - 1)) + width_of(">  queue");
    return (size_t)width - MIN((size_t)width, beside);
}

/* The latest triple has about the largest numbers, and a column is left for larger ones. */
bool search_shortens_triples(const SearchScene *scene, int width) {
    return may_shorten_triples(scene) && scene_elements(scene) > 0 &&
           width_of(element_text(scene->elements, scene_elements(scene) - 1)) >=
               room_for_element(scene, width);
}

static void draw_row(Box box, int y, ListRow row) {
    if ((int)(width_of(row.name) + width_of(row.status)) + 2 > box.width)
        row.status = "";
    const int status_width = (int)width_of(row.status);
    const size_t room = (size_t)MAX(box.width - 2 - status_width, 0);
    const bool has_room = width_of(row.name) + 6 <= room;
    /* Colours would break up the bar of a selected row. */
    const char *detail = row.selected ? unstyled(row.detail) : row.detail;
    const char *text = has_room ? fmt("%s %s", row.name, detail) : row.name;
    box_put_styled(box, 0, y, row_style(row),
                   fmt("%s%s %s", row_mark(row), padded(clipped(text, room), room), row.status));
}

static void link_row(Hotspots *hotspots, Box box, int y, Label label) {
    hotspots_add_row(hotspots, box, 0, y, box.width,
                     event_to_go(target_details(label, STAGE_FULL)));
}

static void draw_heading(Box box, const char *count, size_t waiting, const char *key) {
    const char *whole = fmt("%s, %zu queued%s", count, waiting, key);
    box_rule(box, 0,
             (int)width_of(whole) + 3 <= box.width ? whole : fmt("%s, %zu due", count, waiting));
}

/* Which images have been worked out. With more than two there is no room to name them. */
static const char *images_status(const bool *done, const bool *allowed, size_t count) {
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

void search_draw_elements(Box box, const SearchScene *scene, Selection selection,
                          Hotspots *hotspots) {
    const Moment *moment = &scene->moment;
    const bool selecting = selection.list == LIST_ELEMENTS;
    const size_t prefixes = scene->study->word.prefix_count;
    const size_t count = scene_elements(scene);
    const size_t focus = selecting ? selection.row : search_list_focus(scene, LIST_ELEMENTS);
    const int height = (int)MIN((size_t)MAX(box.height - 1, 0), count);
    size_t *rows = scratch_allocate((size_t)height, sizeof *rows);
    bool *done = scratch_allocate((size_t)height * prefixes, sizeof *done);
    bool *due = scratch_allocate((size_t)height * prefixes, sizeof *due);
    const Round *round = &scene->search->rounds.at[moment->round];
    const Prefix leaves_queue_at = scene->elements->any_string ? 1 : 0;
    const size_t name_width = width_of(element_name(scene->elements, (Id)count - 1));
    size_t waiting = count;
    IdSpan image = {0};
    if (moment->kind == STEP_SPLIT && !scene->hidden)
        image = elements_image(scene->elements, moment->element, moment->prefix);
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
    draw_heading(box, counted(count, scene->elements->kind->name), waiting, "");
    for (int y = 0; y < height; y++) {
        if (draws_gap(box, y + 1, rows[y]))
            continue;
        const Id id = (Id)rows[y];
        const char *text = element_text(scene->elements, id);
        const size_t marks = (size_t)y * prefixes;
        ListRow row = {.name = padded(element_name(scene->elements, id), name_width),
                       .detail = may_shorten_triples(scene)
                                     ? triple_within(text, room_for_element(scene, box.width))
                                     : text,
                       .current = moment->kind == STEP_SPLIT && id == moment->element,
                       .fresh = id >= moment->elements_before,
                       .is_outcome = span_has(image, id),
                       .selected = selecting && id == selection.row};
        row.status = row.fresh ? "new" : images_status(done + marks, due + marks, prefixes);
        draw_row(box, y + 1, row);
        link_row(hotspots, box, y + 1, (Label){LABEL_ELEMENT, id});
    }
}

static const char *sets_found_text(const SearchScene *scene) {
    const size_t found = MAX(scene_states(scene), 1) - 1;
    if (scene->elements->rooted)
        return counted(found, "set");
    return found == 0 ? "Z0" : fmt("Z0 + %s", counted(found, "set"));
}

/* What the rows of the sets have in common. */
typedef struct {
    const SearchScene *scene;
    size_t name_width;
    bool names_n; /* Z5 = Z(6), and not just Z5 */
    MarkScale scale;
} SetRows;

static Status name_set(const SetRows *rows, Id state, const char **name) {
    *name = fmt("Z%u", state);
    if (!rows->names_n)
        return STATUS_OK;
    return say_set(rows->scene->study, &rows->scene->search->subsets, state, name);
}

/* The n is left out where the marks need its room. The latest set has about the largest. */
static Status lay_out_sets(const SearchScene *scene, int width, SetRows *rows) {
    enum { BESIDE_NAME_AND_MARKS = 8, AMPLE_FOR_MARKS = 40 };
    const size_t room = (size_t)MAX(width - BESIDE_NAME_AND_MARKS, 0);
    const Id latest = MAX(scene_states(scene), 1) - 1;
    const char *name = NULL;
    *rows = (SetRows){.scene = scene, .names_n = true};
    TRY(name_set(rows, latest, &name));
    if (width_of(name) + MIN(scene_elements(scene), AMPLE_FOR_MARKS) > room) {
        rows->names_n = false;
        TRY(name_set(rows, latest, &name));
    }
    rows->name_width = width_of(name);
    rows->scale = marks_for_all(scene_elements(scene), room - MIN(room, rows->name_width));
    marks_spread(&rows->scale, (room - MIN(room, rows->name_width)) * 2 / 3);
    return STATUS_OK;
}

static const char *set_status(const SearchScene *scene, Id state) {
    const size_t digits = scene->search->subsets.automaton.digit_count;
    bool *done = scratch_allocate(digits, sizeof *done);
    bool *allowed = scratch_allocate(digits, sizeof *allowed);
    for (size_t digit = 0; digit < subsets_digit_count(&scene->search->subsets, state); digit++) {
        allowed[digit] = true;
        done[digit] = scene_has_united(scene, state, digit);
    }
    return images_status(done, allowed, digits);
}

static Status draw_set(Box box, int y, const SetRows *rows, Id state, bool selected) {
    const SearchScene *scene = rows->scene;
    const Moment *moment = &scene->moment;
    const IdSpan members = scene_members(scene, state);
    const bool is_union = moment->kind == STEP_UNION;
    ListRow row = {.current = is_union && state == moment->state,
                   .fresh = state >= moment->states_before,
                   .is_outcome = is_union && state == moment->result,
                   .selected = selected};
    TRY(name_set(rows, state, &row.name));
    if (width_of(row.name) > rows->name_width)
        row.name = fmt("Z%u", state);
    row.status = row.fresh ? "new" : set_status(scene, state);
    const Style style = row_style(row);
    const int x = box_put_styled(box, 0, y, style,
                                 fmt("%s%s", row_mark(row), padded(row.name, rows->name_width)));
    const bool stands_out = style != STYLE_PLAIN;
    const int end = box_put(box, x + 1, y,
                            marks_row(&rows->scale, members, stands_out ? members : (IdSpan){0},
                                      row.fresh || row.is_outcome ? FRESH : STRONG));
    box_put_styled(box, end + 1, y, stands_out ? style : STYLE_QUIET, row.status);
    return STATUS_OK;
}

static void draw_ruler(Box box, const SetRows *rows) {
    const char *symbol = element_symbol(rows->scene->elements);
    const int x = (int)rows->name_width + 2;
    box_put_styled(box, x - 1 - (int)width_of(symbol), 0, STYLE_ACCENT, symbol);
    box_put_styled(box, x, 0, STYLE_ACCENT, marks_ruler(&rows->scale));
}

Status search_draw_sets(Box box, const SearchScene *scene, Selection selection,
                        Hotspots *hotspots) {
    enum { LEAST_HEIGHT_WITH_RULER = 6, LEAST_WIDTH_FOR_KEY = 60 };
    const bool selecting = selection.list == LIST_SETS;
    const size_t count = search_list_length(scene, LIST_SETS);
    const size_t focus = selecting ? selection.row : search_list_focus(scene, LIST_SETS);
    const char *key = "";
    SetRows rows;
    TRY(lay_out_sets(scene, box.width, &rows));
    const bool is_wide = box.width >= LEAST_WIDTH_FOR_KEY;
    const bool has_ruler =
        box.height >= LEAST_HEIGHT_WITH_RULER && (is_wide || rows.scale.per_cell == 1);
    const int top = has_ruler ? 2 : 1;
    const int height = (int)MIN((size_t)MAX(box.height - top, 0), count);
    if (is_wide && rows.scale.per_cell == 1)
        key = fmt(": a mark for each %s", scene->elements->kind->name);
    else if (is_wide)
        key = fmt(": %zu %s to a column", rows.scale.per_cell, scene->elements->kind->plural);
    draw_heading(box, sets_found_text(scene), scene_sets_waiting(scene), key);
    if (has_ruler)
        draw_ruler(box_below(box, 1), &rows);
    for (int y = 0; y < height; y++) {
        const size_t row = row_at(count, focus, 1, height, y);
        if (draws_gap(box, top + y, row))
            continue;
        const Id state = (Id)row + scene->elements->rooted;
        TRY(draw_set(box, top + y, &rows, state, selecting && row == selection.row));
        link_row(hotspots, box, top + y, (Label){LABEL_SET, state});
    }
    return STATUS_OK;
}

static size_t found_in(const SearchScene *scene, size_t round) {
    const Round *rounds = scene->search->rounds.at;
    const Id after = round == scene->moment.round ? scene_states(scene) : rounds[round].states;
    return after - MIN(after, round > 0 ? rounds[round - 1].states : 1);
}

/* Whether the step is the last of its round, or comes after that. */
static bool ends_round(const SearchScene *scene) {
    const Moment *moment = &scene->moment;
    if (moment->kind != STEP_UNION)
        return moment->kind != STEP_SPLIT;
    return scene_sets_waiting(scene) ==
           scene_states(scene) - scene->search->rounds.at[moment->round].end_state;
}

/* A bar is made of eighths of a cell, from the bottom up. */
static void draw_bar(Box box, int x, size_t eighths, Style style) {
    static const char *const PARTS[] = {"", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    box_put_styled(box, x, box.height - 1, style, "·");
    for (int y = box.height - 1; eighths > 0; y--, eighths -= MIN(eighths, 8))
        box_put_styled(box, x, y, style, PARTS[MIN(eighths, 8)]);
}

/* A bar for each round, as high as the number of sets that it has found. */
static void draw_rounds(Box box, const SearchScene *scene) {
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

/* The list that the step is about, or the user is in, gets the larger share. */
static int rows_of_elements(const SearchScene *scene, SearchList list, int rows) {
    const bool sets_matter = (list == LIST_NONE ? search_list_of_step(scene) : list) == LIST_SETS;
    const int set_rows =
        (int)MIN(MAX(search_list_length(scene, LIST_SETS), 2) + 2, (size_t)MAX(rows, 0));
    return MAX(sets_matter ? rows * 2 / 5 : rows * 3 / 5,
               MIN(rows - set_rows, (int)MIN(scene_elements(scene), (Id)MAX(rows, 0)) + 1));
}

static bool draws_candidates(Box box, const SearchScene *scene) {
    if (!scene->hidden || scene->moment.kind != STEP_UNION)
        return false;
    box_rule(box, 0, "Nearest known sets");
    box_paragraph(box_part(box, 1, 1, box.width, box.height), 0, search_candidates(scene));
    return true;
}

Status search_draw_list(Box box, const SearchScene *scene, Hotspots *hotspots) {
    const Selection none = {LIST_NONE, 0};
    if (draws_candidates(box, scene))
        return STATUS_OK;
    if (search_list_of_step(scene) == LIST_SETS)
        return search_draw_sets(box, scene, none, hotspots);
    search_draw_elements(box, scene, none, hotspots);
    return STATUS_OK;
}

Status search_draw_lists(Box box, const SearchScene *scene, Selection selection,
                         SearchList elsewhere, Hotspots *hotspots) {
    const int rows = box.height - 1 - MAX(box.height / 8 - 1, 1);
    if (draws_candidates(box, scene))
        return STATUS_OK;
    int upper = elsewhere == LIST_SETS ? rows : 0;
    if (elsewhere == LIST_NONE)
        upper = rows_of_elements(scene, selection.list, rows);
    if (elsewhere != LIST_ELEMENTS)
        search_draw_elements(box_part(box, 0, 0, box.width, upper), scene, selection, hotspots);
    draw_rounds(box_below(box, rows), scene);
    if (elsewhere == LIST_SETS)
        return STATUS_OK;
    return search_draw_sets(box_part(box, 0, upper, box.width, rows - upper), scene, selection,
                            hotspots);
}
