#include "ui/views/search/counter_search.h"

#include "src/explain/counter_text.h"
#include "src/explain/steps/counter_walk.h"
#include "src/explain/steps/counter_working.h"
#include "src/study/settle.h"
#include "ui/views/search/opening.h"
#include "ui/views/search/steering.h"
#include "ui/widgets/counter_panels.h"

Status counter_search_begin(Study *study, Mode mode) {
    if (!view_wants_counters(study, mode) || study->settling.steps > 0)
        return STATUS_OK;
    return study_try_settling(study, 1);
}

bool counter_search_shows(const Study *study, Mode mode) {
    return view_wants_counters(study, mode) && study->settling.steps > 0;
}

/* What has been found can still be shown. */
static Status go_on(Study *study, uint64_t work, Outcome *outcome) {
    const Status status = study_settle_on(study, UNLIMITED, work);
    if (status != STATUS_LIMIT)
        return status;
    outcome->kind = OUTCOME_HALT;
    outcome->notice = fmt("%s.", capitalised(study->context->message));
    return STATUS_OK;
}

static Status reach(Study *study, size_t stop, Outcome *outcome) {
    while (counter_stops(study) < stop && !study_settled(study) && outcome->kind != OUTCOME_HALT)
        TRY(go_on(study, SLICE_OF_WORK, outcome));
    return STATUS_OK;
}

Status counter_search_enter(Study *study, const Target *target, SearchState *state) {
    const bool is_round = target->kind == TARGET_ROUND;
    if (!is_round && target->finding.kind != LABEL_SET)
        return FAIL(study->context, STATUS_INVALID,
                    "this search has counters, and finds states such as S7. For pairs or triples, "
                    "choose the word with --method triples");
    TRY(study_settle(study));
    const CounterScene scene = counter_scene(study, counter_stops(study));
    const size_t count = is_round ? scene.search->rounds.count : scene.moment.states;
    if ((is_round ? target->round : target->finding.id) >= count)
        return FAIL(study->context, STATUS_INVALID, "the search ends with %s%zu",
                    is_round ? "round " : "S", count - 1);
    state->step = is_round ? counter_stop_of_round(&scene, target->round)
                           : counter_stop_of_state(&scene, target->finding.id);
    return STATUS_OK;
}

Status counter_search_prepare(Study *study, SearchState *state, MapMemo *memo, Outcome *outcome) {
    TRY(reach(study, state->step, outcome));
    state->step = MIN(state->step, counter_stops(study));
    if (study_settled(study))
        map_prepare(study->context, memo, SIZE_MAX, &study_settled(study)->graph);
    return STATUS_OK;
}

static bool shows_map(const Study *study, const SearchState *state, const MapMemo *memo) {
    return study_settled(study) && state->step == counter_stops(study) && map_is_ready(memo);
}

static Status finish_its_round(Study *study, SearchState *state, Outcome *outcome) {
    TRY(reach(study, state->step + 1, outcome));
    state->step = MIN(state->step + 1, counter_stops(study));
    for (;;) {
        const CounterScene scene = counter_scene(study, state->step);
        if (scene.search->ending != STEP_NONE || outcome->kind == OUTCOME_HALT ||
            scene.moment.round + 1 < scene.search->rounds.count) {
            state->step = MAX(state->step, counter_stop_of_round(&scene, scene.moment.round));
            return STATUS_OK;
        }
        TRY(go_on(study, SLICE_OF_WORK, outcome));
    }
}

/* Goes on to the next arrow that adds something to the first counter, or to the check. */
static Status find_change(Study *study, SearchState *state, Outcome *outcome) {
    for (size_t stop = state->step + 1;; stop++) {
        int32_t addends[MOST_COUNTERS] = {0};
        TRY(reach(study, stop, outcome));
        if (stop > counter_stops(study))
            return STATUS_OK;
        const CounterScene scene = counter_scene(study, stop);
        if (scene.moment.kind == STEP_UNION)
            subsets_update(&scene.search->subsets, (Origin){scene.moment.state, scene.moment.digit},
                           addends);
        if (addends[0] != 0 || scene.moment.kind >= STEP_CLOSED) {
            state->step = stop;
            return STATUS_OK;
        }
    }
}

Status counter_search_act(Study *study, SearchState *state, const MapMemo *memo, const Event *event,
                          Outcome *outcome) {
    const Action action = event->action;
    if (shows_map(study, state, memo)) {
        const MapScene scene = counter_map_scene(study, memo, state->lights_cycle);
        state->lights_cycle ^= action == ACTION_VARIANT;
        if (action == ACTION_VARIANT || map_act(&state->map, &scene, event, false, outcome))
            return STATUS_OK;
    } else if (action == ACTION_MAP || action == ACTION_ZOOM) {
        outcome->notice = "The map comes once the check has passed. G goes there.";
    } else if (action == ACTION_SLOWLY) {
        outcome->notice = "A step with counters is not taken apart further.";
    }
    if (action == ACTION_VARIANT)
        return find_change(study, state, outcome);
    if (action == ACTION_ROUND)
        return finish_its_round(study, state, outcome);
    if (action == ACTION_ROUND_BACK && state->step > 0) {
        const CounterScene scene = counter_scene(study, state->step);
        state->step = scene.moment.kind == STEP_UNION
                          ? counter_stop_of_round(&scene, scene.moment.round - 1)
                          : state->step - 1;
    }
    if (action == ACTION_FINISH || action == ACTION_RUN) {
        outcome->kind = OUTCOME_RUN_ON;
        TRY(go_on(study, SLICE_OF_WORK, outcome));
        if (study_settled(study))
            outcome->kind = OUTCOME_HALT;
        state->step = counter_stops(study);
        return STATUS_OK;
    }
    step_on(&state->step, action);
    return STATUS_OK;
}

static const char *cell_so_far(const void *owner, Origin arrow) {
    const CounterScene *scene = owner;
    const Subsets *subsets = &scene->search->subsets;
    const Id next = counter_scene_next(scene, arrow);
    int32_t addends[MOST_COUNTERS];
    if (next == NO_ID)
        return arrow.digit < subsets_digit_count(subsets, arrow.from) ? "?" : "";
    subsets_update(subsets, arrow, addends);
    return arrow_cell(fmt("S%u", next), &subsets->elements->trimmer->chain, addends);
}

static const char *merged_sentence(const CounterScene *scene) {
    const CounterAutomaton *counters = study_counters(scene->study);
    return fmt("The check has passed, and %zu states merge into %zu. %s",
               subsets_count(&scene->search->subsets),
               automaton_size(&study_settled(scene->study)->graph),
               counters ? counters_key(counters) : "ρ needs no counter: it is bounded.");
}

static Status draw_stop(const CounterScene *scene, Frame *frame) {
    enum { ROWS_AT_AN_ARROW = 15 };
    const size_t digits = scene->search->subsets.automaton.digit_count;
    const Moment *moment = &scene->moment;
    const CounterTable table = {.title = fmt("%s so far", counted(moment->states, "state")),
                                .symbol = 'S',
                                .states = moment->states,
                                .digits = digits,
                                .cell = cell_so_far,
                                .owner = scene,
                                .focus = {moment->state, moment->digit}};
    const bool is_at_arrow = moment->kind == STEP_UNION;
    frame->kept_rows = MIN(frame->kept_rows, is_at_arrow ? ROWS_AT_AN_ARROW : 0);
    const Box box = is_at_arrow ? counter_table_draw(&table, frame) : box_inset(frame->body);
    CounterWorking working;
    TRY(counter_working(scene, (size_t)MAX(box.width, 1), &working));
    box_rule(box_part(frame->whole, 0, 0, is_at_arrow ? box.width + 2 : frame->whole.width, 1), 0,
             working.title);
    const int airy = (int)line_count(working.lines) < box.height;
    box_lines(box_below(box, airy), 0, working.lines);
    frame->sentence = working.sentence;
    return STATUS_OK;
}

Status counter_search_draw(const DrawContext *context, const SearchState *state,
                           const MapMemo *memo, Frame *frame) {
    static const Hint STEPPING[] = {{KEYS_STEP, "step"},      {KEYS_BACK, "back"},
                                    {KEYS_FINISH, "finish"},  {KEYS_VARIANT, "next change"},
                                    {KEYS_PLAY, "play"},      {KEYS_ROUND, "round"},
                                    {KEYS_NEXT_VIEW, "view"}, {0}};
    static const Hint AT_THE_END[] = {{KEYS_BACK, "back"}, {KEYS_NEXT_VIEW, "view"}, {0}};
    const Study *study = context->study;
    frame->hints = hints_of(STEPPING);
    if (state->step == 0)
        return draw_opening(study, context->mode.in_lesson, true, frame);
    const CounterScene scene = counter_scene(study, state->step);
    if (!shows_map(study, state, memo))
        return draw_stop(&scene, frame);
    const MapScene map = counter_map_scene(study, memo, state->lights_cycle);
    frame->hints = hints_of(AT_THE_END);
    frame->sentence = merged_sentence(&scene);
    counter_map_draw(study, &state->map, &map, frame);
    return STATUS_OK;
}
