#include "src/map/words.h"

#include <assert.h>

#include "src/base/scratch.h"
#include "src/explain/counter_text.h"
#include "src/explain/findings.h"
#include "src/map/signs.h"

static const char GAP[] = "   ";

const char *map_title(const MapScene *scene) {
    const size_t gone = scene->merged.count + MAX(scene->merging.count, 1) - 1;
    const char *size = counted(map_states(scene) - gone, "state");
    if (scene->is_acceptor)
        return fmt("The acceptor: %s", size);
    if (scene->search && scene->search->moment.kind != STEP_CLOSED)
        return fmt("The automaton so far: %s", size);
    return fmt("The automaton: %s", size);
}

/* The column says how many digits there are, so tracing them needs no memory and cannot fail. */
static const char *way_to(const MapLayout *layout, Id state) {
    enum { MOST_DIGITS = 24 };
    const size_t count = layout_column_of(layout, state);
    Digits digits = {.at = scratch_allocate(count, sizeof(Digit)), .capacity = count};
    const Status status = origins_trace(NULL, &layout->origins, state, &digits, NULL);
    assert(status == STATUS_OK);
    (void)status;
    if (count == 0)
        return "It is the start.";
    return fmt("The digits %s lead to it.", digits_brief(digits_numeral(&digits), MOST_DIGITS));
}

const char *map_state_sentence(const MapScene *scene, Id state) {
    enum { MOST_ARROWS = 6 };
    const Id output = scene->automaton->output.at[state];
    Text arrows = text_new();
    for (size_t digit = 0; digit < MIN(scene->automaton->digit_count, MOST_ARROWS); digit++)
        if (map_next(scene, state, digit) != NO_ID)
            text_join(&arrows, ", ",
                      with_update(fmt("%zu → %s", digit,
                                      name_among(scene->names, map_next(scene, state, digit))),
                                  scene->counters, state, digit));
    if (scene->automaton->digit_count > MOST_ARROWS)
        text_join(&arrows, ", ", "…");
    return fmt(STRONG "%s" PLAIN " %s %s. %s %s", name_among(scene->names, state),
               scene->is_acceptor ? "says" : "has ρ =",
               scene->counters
                   ? output_text(scene->counters, state)
                   : painted(hue_of_output(scene, output), name_of_output(scene, output)),
               way_to(scene->layout, state),
               arrows.count > 0 ? fmt("From it, %s.", arrows.at) : "Its arrows are still to come.");
}

static const char *key_to_values(const MapDrawing *drawing) {
    const MapScene *scene = drawing->scene;
    const bool has_marks = drawing->scale == SCALE_FAR || !glyphs_have_colour();
    Ids values = {.at = scratch_allocate(drawing->node_count, sizeof(Id))};
    Text key = text_new();
    for (size_t i = 0; i < drawing->node_count; i++)
        values.at[values.count++] = scene->automaton->output.at[drawing->nodes[i].state];
    ids_make_set(&values);
    text_put(&key, scene->is_acceptor ? "answer:" : "ρ:");
    for (size_t i = 0; i < values.count; i++) {
        const Id value = values.at[i];
        const char *mark = has_marks ? mark_of_output(scene, value, ROLE_PLAIN) : "";
        const char *joint = has_marks && !glyphs_have_colour() ? "=" : "";
        text_join(&key, " ",
                  painted(hue_of_output(scene, value),
                          fmt("%s%s%s", mark, joint, name_of_output(scene, value))));
    }
    return key.at;
}

static const char *key_to_queue(const MapDrawing *drawing) {
    const size_t waiting = scene_sets_waiting(drawing->scene->search);
    const char *sign = LINK "underlined:" PLAIN;
    if (waiting == 0)
        return "the queue is empty";
    if (drawing->scale == SCALE_FAR)
        sign = glyphs_are_rich() && glyphs_have_colour() ? STRONG "○" PLAIN : "capitals:";
    return fmt("%s %zu in the queue", sign, waiting);
}

static const char *key_to_scale(const MapDrawing *drawing) {
    if (drawing->scale == SCALE_NEAR)
        return drawing->is_cut ? "more neighbours than fit" : "( ) is drawn elsewhere";
    if (drawing->scale == SCALE_MIDDLE)
        return drawing->is_whole ? "only each state's first arrow"
                                 : "a part, with first arrows only";
    if (drawing->states_per_mark == 1)
        return "a mark per state";
    return fmt("up to %zu states a mark", drawing->states_per_mark);
}

static const char *key_to_arrows(const MapScene *scene) {
    if (!scene->counters)
        return "1→ is the arrow of the digit 1";
    if (chain_only_adds(&scene->counters->chain))
        return "1(+1)→ reads the digit 1, and adds 1";
    return fmt("1(…)→ reads 1 and gives the new %s", counter_names(&scene->counters->chain));
}

static void add_if_room(Text *line, const char *part, size_t width) {
    if (*part && width_of(line->at) + width_of(GAP) + width_of(part) <= width)
        text_join(line, GAP, part);
}

const char *map_legend(const MapDrawing *drawing, size_t width) {
    const MapScene *scene = drawing->scene;
    Text line = text_new();
    if (drawing->states_per_mark > 1)
        text_put(&line, key_to_scale(drawing));
    if (drawing->scale == SCALE_NEAR)
        text_put(&line, key_to_arrows(scene));
    else if (!scene->counters)
        text_join(&line, GAP, key_to_values(drawing));
    if (drawing->scale == SCALE_FAR && scene->current != NO_ID)
        add_if_room(&line, fmt(STRONG "[ ] %s" PLAIN, name_among(scene->names, scene->current)),
                    width);
    if (scene->search)
        add_if_room(&line, key_to_queue(drawing), width);
    if (scene->merged.count > 0)
        add_if_room(&line, "· has merged", width);
    if (scene->cycle_end > 0 && drawing->scale != SCALE_FAR)
        add_if_room(&line, WARNING "the cycle" PLAIN, width);
    if (drawing->states_per_mark == 1)
        add_if_room(&line, key_to_scale(drawing), width);
    if (drawing->scale == SCALE_FAR)
        add_if_room(&line,
                    map_follows_digits(scene) ? "no path at this scale" : "most arrows hidden",
                    width);
    return line.at;
}
