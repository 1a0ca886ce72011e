#include "ui/views/search/rounds_chart.h"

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

void draw_rounds(Box box, const SearchScene *scene) {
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
