/* The worklist search, live (§4). */
#include "ui/views/views.h"

#include "src/explain/detail_pages.h"
#include "src/explain/steps/search_text.h"
#include "src/parse/label.h"
#include "src/study/closing.h"
#include "src/study/origins.h"
#include "src/teach/questions/search_questions.h"
#include "src/teach/questions/slow_questions.h"
#include "ui/views/search/counter_search.h"
#include "ui/views/search/opening.h"
#include "ui/views/search/panels.h"
#include "ui/views/search/search_map.h"
#include "ui/views/search/steering.h"
#include "ui/widgets/slow_motion.h"

_Static_assert(sizeof(SearchState) <= LARGEST_STATE, "it fits a place");

static const StateField FIELDS[] = {{FIELD(SearchState, step), .is_step = true},
                                    {FIELD(SearchState, list)},
                                    {FIELD(SearchState, row)},
                                    {FIELD(SearchState, scroll_x)},
                                    {FIELD(SearchState, scroll_y)},
                                    {FIELD(SearchState, slow.is_on)},
                                    {FIELD(SearchState, slow.part)},
                                    {FIELD(SearchState, lights_cycle)},
                                    MAP_FIELDS(SearchState),
                                    {0}};

static Status enter(const ViewContext *context, void *data, const Target *target) {
    SearchState *state = data;
    size_t step = 0;
    TRY(counter_search_begin(context->study, context->mode));
    if (counter_search_shows(context->study, context->mode))
        return counter_search_enter(context->study, target, state);
    if (target->kind == TARGET_ROUND)
        TRY(step_ending_round(context->study, target->round, &step));
    else
        TRY(step_of_finding(context->study, target->finding, &step));
    *state = (SearchState){.step = step, .map = map_carried_over(&state->map)};
    return STATUS_OK;
}

static void move(const ViewContext *context, void *data, ptrdiff_t steps) {
    SearchState *state = data;
    (void)context;
    if (state->slow.is_on)
        slow_move(&state->slow, &state->step, 1, steps);
    else
        step_by(&state->step, steps);
}

/* A search that has reached a limit still has something to show. */
static Status report_limit(const Study *study, Status status, Outcome *outcome) {
    if (status != STATUS_LIMIT || study->exploration.steps == 0)
        return status;
    outcome->kind = OUTCOME_HALT;
    outcome->notice = fmt(
        "The search stops here: %s. %s The Walk view and :rho still give exact values.",
        study->context->message,
        study->certain ? "It would close in the end." : "It can never close: :balance says why.");
    return STATUS_OK;
}

static Status reach_step(Study *study, SearchState *state, Outcome *outcome) {
    if (state->step > study->exploration.steps)
        TRY(report_limit(study,
                         study_advance(study, state->step - study->exploration.steps, UNLIMITED),
                         outcome));
    state->step = MIN(state->step, study->exploration.steps);
    return STATUS_OK;
}

static Status take_apart(const Study *study, size_t step, SlowStep *slow) {
    const SearchScene scene = search_scene(study, step, false);
    return slow_step_of_search(&scene, slow);
}

static Status reach_part(const ViewContext *context, SearchState *state, Outcome *outcome) {
    SlowStep slow;
    if (!context->mode.is_asking)
        state->scroll_y = 0;
    TRY(reach_step(context->study, state, outcome));
    if (state->step == 0)
        state->slow = (SlowMotion){0};
    if (!state->slow.is_on)
        return STATUS_OK;
    TRY(take_apart(context->study, state->step, &slow));
    if (!slow_runs_over(&state->slow, &slow))
        return STATUS_OK;
    const size_t finished = state->step++;
    TRY(reach_step(context->study, state, outcome));
    if (state->step > finished)
        state->slow.part = 0;
    return STATUS_OK;
}

static Status prepare(const ViewContext *context, void *data, void *memo, Outcome *outcome) {
    SearchState *state = data;
    TRY(counter_search_begin(context->study, context->mode));
    if (counter_search_shows(context->study, context->mode))
        return counter_search_prepare(context->study, state, memo, outcome);
    TRY(reach_part(context, state, outcome));
    return search_map_prepare(context->study, state->step, memo);
}

static size_t selected_row(const SearchScene *scene, const SearchState *state) {
    return MIN(state->row, MAX(search_list_length(scene, state->list), 1) - 1);
}

static Label selected_label(const SearchScene *scene, const SearchState *state) {
    const Id row = (Id)selected_row(scene, state);
    if (state->list == LIST_ELEMENTS)
        return (Label){LABEL_ELEMENT, row};
    return (Label){LABEL_SET, row + scene->elements->rooted};
}

static void select_row(const SearchScene *scene, SearchState *state, Action action) {
    if (state->list != LIST_NONE && action != ACTION_VARIANT) {
        state->row = selected_row(scene, state);
        step_on(&state->row, as_step_in_a_list(action));
        state->row = selected_row(scene, state);
        return;
    }
    if (state->list == LIST_NONE)
        state->list = search_list_of_step(scene);
    else
        state->list = state->list == LIST_SETS ? LIST_ELEMENTS : LIST_SETS;
    state->row = search_list_focus(scene, state->list);
}

static Status open_selection(const SearchScene *scene, const SearchState *state, Outcome *outcome) {
    enum { ALL_ROWS = INT32_MAX };
    StepText text;
    if (state->list != LIST_NONE)
        return outcome_go(outcome, target_details(selected_label(scene, state), STAGE_FULL));
    TRY(search_text(scene, PAGE_WIDTH, ALL_ROWS, &text));
    *outcome = (Outcome){
        .kind = OUTCOME_OPEN_PAGE, .title = fmt("§4  %s", text.title), .text = text.lines};
    return STATUS_OK;
}

static Status open_set_in_shift(const SearchScene *scene, const SearchState *state,
                                Outcome *outcome) {
    Id set = scene->moment.states - 1;
    Numeral digits;
    mpz_ptr n = NULL;
    if (state->list == LIST_SETS)
        set = selected_label(scene, state).id;
    else if (scene->moment.kind == STEP_UNION || scene->moment.kind == STEP_START)
        set = scene->moment.result;
    TRY(origin_of(scene->study, &scene->search->subsets.origins, set, &digits, &n));
    return outcome_go(outcome, target_shift(n));
}

static Status act_in_scene(const SearchScene *scene, SearchState *state, Action action,
                           Outcome *outcome) {
    if (action == ACTION_OPEN)
        return open_selection(scene, state, outcome);
    if (action == ACTION_SHIFT)
        return open_set_in_shift(scene, state, outcome);
    if (action == ACTION_UP || action == ACTION_DOWN || action == ACTION_VARIANT)
        select_row(scene, state, action);
    else if (action == ACTION_ROUND_BACK && scene->moment.kind >= STEP_CLOSED)
        state->step--;
    else if (action == ACTION_ROUND_BACK)
        state->step -= scene->step - scene->search->rounds.at[scene->moment.round].steps_before;
    return STATUS_OK;
}

static Status run_on(Study *study, SearchState *state, Outcome *outcome) {
    const Status status = study_advance(study, UNLIMITED, SLICE_OF_WORK);
    outcome->kind = study_search(study) || status != STATUS_OK ? OUTCOME_HALT : OUTCOME_RUN_ON;
    state->step = study->exploration.steps;
    return report_limit(study, status, outcome);
}

static Status find(Context *context, const char *line, Outcome *outcome) {
    Label label;
    if (!line)
        outcome_ask(outcome, PROMPT_FIND);
    if (!line || !*line)
        return STATUS_OK;
    TRY(parse_label(context, line, &label));
    return outcome_go(outcome, target_details(label, STAGE_DEFAULT));
}

/* A key that slow motion has no use for ends it, and is not taken. */
static Status act_slowly(Study *study, SearchState *state, Action action, Outcome *outcome,
                         bool *taken) {
    SlowStep slow;
    state->step = MAX(state->step, 1);
    TRY(reach_step(study, state, outcome));
    TRY(take_apart(study, state->step, &slow));
    if (!state->slow.is_on && slow.kind == SLOW_WHOLE) {
        outcome->notice = slow.subject;
    } else if (!state->slow.is_on) {
        *state = (SearchState){.step = state->step, .slow.is_on = true};
    } else if (!slow_act(&state->slow, &state->step, 1, &slow.parts, action)) {
        state->slow = (SlowMotion){0};
        *taken = false;
    }
    return STATUS_OK;
}

static Status act(const ViewContext *context, void *data, const void *memo, const Event *event,
                  Outcome *outcome) {
    Study *study = context->study;
    SearchState *state = data;
    if (counter_search_shows(study, context->mode))
        return counter_search_act(study, state, memo, event, outcome);
    scroll_sideways(&state->scroll_x, event);
    if (context->mode.is_asking) {
        scroll_down(&state->scroll_y, event);
        return STATUS_OK;
    }
    if (state->slow.is_on || event->action == ACTION_SLOWLY) {
        bool taken = true;
        TRY(act_slowly(study, state, event->action, outcome, &taken));
        if (taken)
            return STATUS_OK;
    }
    if (state->step == 0 && event->action == ACTION_MAP) { /* there is nothing on it yet */
        state->step = 1;
        state->map = (MapState){.wish = MAP_TURNED_TO, .has_focus = true};
        return STATUS_OK;
    }
    if (map_is_ready(memo)) {
        const SearchScene search = search_scene(study, state->step, false);
        const MapScene scene = search_map_scene(&search, memo);
        if (map_act(&state->map, &scene, event, plays_freely(context->mode), outcome))
            return STATUS_OK;
    }
    if (event->action == ACTION_FINISH || event->action == ACTION_RUN)
        return run_on(study, state, outcome);
    if (event->action == ACTION_FIND)
        return find(study->context, event->line, outcome);
    if (event->action == ACTION_ROUND) {
        state->step++;
        TRY(reach_step(study, state, outcome));
        return report_limit(study, finish_round(study, &state->step), outcome);
    }
    if (event->action == ACTION_CANCEL || event->action == ACTION_START)
        state->list = LIST_NONE;
    if (state->step > 0) {
        const SearchScene scene = search_scene(study, state->step, false);
        TRY(act_in_scene(&scene, state, event->action, outcome));
    }
    step_on(&state->step, event->action);
    return STATUS_OK;
}

static Hints hints_for(const SearchState *state, bool scrolls) {
    static const Hint USUAL[] = {{KEYS_STEP, "step"},      {KEYS_BACK, "back"},
                                 {KEYS_SLOWLY, "slowly"},  {KEYS_PLAY, "play"},
                                 {KEYS_ROUND, "round"},    {KEYS_FINISH, "finish"},
                                 {KEYS_NEXT_VIEW, "view"}, {KEYS_SELECT_AND_OPEN, "open"},
                                 {KEYS_SHIFT, "Shift"},    {0}};
    static const Hint SELECTING[] = {{KEYS_UP_DOWN, "select"},
                                     {KEYS_OPEN, "open"},
                                     {KEYS_VARIANT, "other list"},
                                     {KEYS_SHIFT, "Shift"},
                                     {KEYS_CANCEL, "unselect"},
                                     {KEYS_STEP, "step"},
                                     {0}};
    Hints hints = {.count = 0};
    if (state->step > 0 && state->list != LIST_NONE)
        return hints_of(SELECTING);
    if (scrolls)
        hints_add(&hints, KEYS_SIDEWAYS, "scroll");
    hints_add_all(&hints, USUAL);
    return hints;
}

static Status draw_step(const DrawContext *context, const SearchState *state, Frame *frame) {
    const SearchScene scene = search_scene(context->study, state->step, context->mode.is_asking);
    SlowStep slow = {.kind = SLOW_WHOLE};
    if (state->slow.is_on)
        TRY(slow_step_of_search(&scene, &slow));
    if (slow.kind != SLOW_WHOLE)
        return slow_draw(&slow, state->slow.part, "§4", state->scroll_x, scene.hidden, frame);
    const Selection selection = {state->list, selected_row(&scene, state)};
    return search_draw_panels(&scene, &(PanelView){selection, state->scroll_x, state->scroll_y},
                              frame);
}

static Status draw_working(const DrawContext *context, const SearchState *state, Frame *frame) {
    if (state->step > 0)
        TRY(draw_step(context, state, frame));
    else
        TRY(draw_opening(context->study, context->mode.in_lesson, false, frame));
    frame->hints =
        state->slow.is_on ? slow_hints(frame) : hints_for(state, frame->extent.max_scroll_x > 0);
    return STATUS_OK;
}

static Status draw(const DrawContext *context, const void *data, const void *memo, Frame *frame) {
    const SearchState *state = data;
    if (counter_search_shows(context->study, context->mode))
        return counter_search_draw(context, state, memo, frame);
    if (!map_is_ready(memo) || context->mode.is_asking || state->slow.is_on)
        return draw_working(context, state, frame);
    const SearchScene search = search_scene(context->study, state->step, false);
    const MapScene scene = search_map_scene(&search, memo);
    const bool is_due =
        context->mode.is_playing || (search.moment.kind == STEP_CLOSED && state->list == LIST_NONE);
    const MapRoom room = map_make_room(&state->map, is_due && !context->mode.in_lesson, frame);
    if (room.place == MAP_INSTEAD) {
        frame->hints = hints_for(state, false);
        return search_map_draw(&state->map, &scene, frame);
    }
    TRY(draw_working(context, state, frame));
    return map_draw_in_room(room, &state->map, &scene, frame);
}

static void forget(Context *context, void *memo) { map_forget(context, memo); }

static Status ask(const DrawContext *context, const void *data, const void *memo_data,
                  Question *question) {
    const SearchState *state = data;
    SearchScene *scene = scratch_allocate(1, sizeof *scene);
    SlowStep *slow = scratch_allocate(1, sizeof *slow);
    (void)memo_data;
    if (counter_search_shows(context->study, context->mode))
        return STATUS_OK;
    *scene = search_scene(context->study, state->step, context->mode.is_asking);
    if (state->slow.is_on)
        TRY(slow_step_of_search(scene, slow));
    if (slow->kind != SLOW_WHOLE)
        return slow_question(slow, slow->parts.at[state->slow.part], question);
    return search_question(scene, question);
}

static const Search *attempt(const Study *study, const void *data) {
    const size_t step = ((const SearchState *)data)->step;
    if (step == 0 || step > study->exploration.steps)
        return NULL;
    return search_scene(study, step, false).search;
}

const View SEARCH_VIEW = {.name = "Search",
                          .fields = FIELDS,
                          .memo_size = sizeof(MapMemo),
                          .targets = 1U << TARGET_FINDING | 1U << TARGET_ROUND,
                          .enter = enter,
                          .move = move,
                          .prepare = prepare,
                          .act = act,
                          .takes_wheel = true,
                          .draw = draw,
                          .ask = ask,
                          .attempt = attempt,
                          .forget = forget};
