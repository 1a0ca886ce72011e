#include "ui/widgets/counter_panels.h"

#include "src/explain/counter_text.h"

/* With `only` past the last digit, it has a column for each. */
static const char *table_lines(const CounterTable *table, size_t only, size_t first, size_t end) {
    Text lines = text_new();
    for (size_t row = first; row <= end; row++) {
        const Id state = (Id)row - 1;
        text_put(&lines, row == first ? ACCENT "state"
                                      : fmt("%s%c%u", state == table->focus.from ? STRONG : PLAIN,
                                            table->symbol, state));
        for (Digit digit = 0; digit < table->digits; digit++) {
            const bool is_meant = state == table->focus.from && digit == table->focus.digit;
            if (only < table->digits && digit != only)
                continue;
            text_add(&lines, "\t%s",
                     row == first ? fmt("on %d", digit)
                                  : fmt("%s%s" PLAIN, is_meant ? PICKED : PLAIN,
                                        table->cell(table->owner, (Origin){state, digit})));
        }
        if (table->outputs)
            text_add(&lines, "\t%s", row == first ? "ρ" : output_text(table->outputs, state));
        text_put(&lines, PLAIN "\n");
    }
    return tabulated(lines.at, "");
}

Box counter_table_draw(const CounterTable *table, Frame *frame) {
    enum { LEAST_WIDTH = 26, MARGINS = 3 };
    const int height = MIN(frame->body.height, frame->kept_rows) - 1;
    const size_t first = list_top(table->states, table->focus.from, height);
    const size_t end = MIN(table->states, first + (size_t)MAX(height, 0));
    const char *lines = table_lines(table, table->digits, first, end);
    if ((int)width_of(lines) + MARGINS > frame->whole.width / 2)
        lines = table_lines(table, MIN(table->focus.digit, table->digits - 1), first, end);
    const int divider = frame->whole.width - MIN(MAX((int)width_of(lines) + MARGINS, LEAST_WIDTH),
                                                 frame->whole.width / 2);
    const Box box =
        box_part(frame->whole, divider + 1, 0, frame->whole.width, frame->whole.height - 1);
    box_rule(box, 0, table->title);
    box_put(box, 1, 1, lines);
    box_divide(frame->whole, divider);
    return box_part(frame->body, 1, 0, divider - 2, frame->body.height);
}

MapScene counter_map_scene(const Study *study, const MapMemo *memo, bool lights_cycle) {
    const Automaton *graph = &study_settled(study)->graph;
    const Gain *gain = &study->settlement.gain;
    MapScene scene = {.automaton = graph,
                      .counters = study_counters(study),
                      .layout = &memo->layout,
                      .names = {.stage = STAGE_MINIMAL},
                      .current = NO_ID};
    if (!lights_cycle || gain->cycle.count == 0)
        return scene;
    Id *path = scratch_allocate(gain->cycle.count + 1, sizeof *path);
    path[0] = gain->start;
    for (size_t i = 0; i < gain->cycle.count; i++)
        path[i + 1] = automaton_next(graph, path[i], gain->cycle.at[i]);
    scene.current = gain->start;
    scene.path = (IdSpan){path, gain->cycle.count + 1};
    scene.digits = gain->cycle.at;
    scene.cycle_end = gain->cycle.count;
    return scene;
}

void counter_map_draw(const Study *study, const MapState *state, const MapScene *scene,
                      Frame *frame) {
    enum { MOST_DIGITS = 16 };
    const Gain *gain = &study->settlement.gain;
    if (scene->cycle_end > 0)
        frame->sentence = fmt("From q%u the digits " STRONG "%s" PLAIN
                              " lead back to q%u. No cycle gains more per digit, "
                              "so ρ grows %s.",
                              gain->start, digits_brief(digits_numeral(&gain->cycle), MOST_DIGITS),
                              gain->start, gain_text(study));
    map_draw(frame->whole,
             fmt("The automaton%s: %s", scene->counters ? " with counters" : "",
                 counted(automaton_size(scene->automaton), "state")),
             state, scene, frame);
    if (gain->cycle.count > 0)
        hints_insert(&frame->hints, AFTER_THE_STEPS,
                     (Hint){KEYS_VARIANT, scene->cycle_end > 0 ? "no cycle" : "best cycle"});
}
