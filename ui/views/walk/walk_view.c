/* The automaton reading a number (§6). */
#include "ui/views/views.h"

#include "src/explain/steps/walk_text.h"
#include "src/explain/walk_remarks.h"
#include "src/study/origins.h"
#include "src/study/settle.h"
#include "src/teach/questions/counter_kind.h"
#include "src/teach/questions/walk_questions.h"
#include "ui/views/walk/counter_walk_panel.h"
#include "ui/views/walk/digit_panels.h"
#include "ui/views/walk/set_panel.h"
#include "ui/widgets/counter_panels.h"
#include "ui/widgets/map_panel.h"

enum { USUAL_NUMBER = 2013, BRIEF = 30 };

typedef struct {
    size_t step; /* the number of digits read */
    TextId n;
    TextId own_digits; /* if the user has given those */
    Stage stage;
    size_t scroll_x; /* of the set's lists */
    size_t scroll_y;
    MapState map;
    bool lights_cycle;
} WalkState;
_Static_assert(sizeof(WalkState) <= LARGEST_STATE, "it fits a place");
_Static_assert(offsetof(WalkState, step) == 0, "view_move moves it");

static const StateField FIELDS[] = {{FIELD(WalkState, n), .outlasts_word = true},
                                    {FIELD(WalkState, own_digits)},
                                    {FIELD(WalkState, stage), .is_stage = true},
                                    {FIELD(WalkState, step), .is_step = true},
                                    {FIELD(WalkState, scroll_x)},
                                    {FIELD(WalkState, scroll_y)},
                                    {FIELD(WalkState, lights_cycle)},
                                    MAP_FIELDS(WalkState),
                                    {0}};

typedef struct {
    TextId n, own_digits; /* of the walk */
    Walk walk;
    MapMemo map;
    bool is_settled; /* the walk is on what a search with counters has found */
} Memo;

static Status enter(const ViewContext *context, void *data, const Target *target) {
    WalkState *state = data;
    *state = (WalkState){.n = keep_number(context->texts, target->walk.n),
                         .own_digits = keep_digits(context->texts, target->walk.digits),
                         .stage = target->walk.stage == STAGE_DEFAULT ? state->stage
                                                                      : target->walk.stage,
                         .map = map_carried_over(&state->map)};
    return STATUS_OK;
}

static Status prepare(const ViewContext *context, void *data, void *memo_data, Outcome *outcome) {
    WalkState *state = data;
    Memo *memo = memo_data;
    (void)outcome;
    if (!state->n)
        state->n = keep_number(context->texts, scratch_natural(USUAL_NUMBER));
    if (!memo->walk.study || memo->n != state->n || memo->own_digits != state->own_digits) {
        const Numeral own_digits = kept_digits(context->texts, state->own_digits);
        TRY(walk_check(context->study, own_digits));
        TRY(walk_begin(context->study, &memo->walk, kept_number(context->texts, state->n),
                       own_digits));
        memo->n = state->n;
        memo->own_digits = state->own_digits;
    }
    state->step = MIN(state->step, memo->walk.digits.count);
    const bool wants_counters = view_wants_counters(context->study, context->mode);
    if (wants_counters)
        TRY(study_settle_if_small(context->study));
    memo->is_settled = wants_counters && study_settled(context->study);
    TRY(memo->is_settled ? walk_settled_to(context->study, &memo->walk, state->step)
                         : walk_go_to(context->study, &memo->walk, state->stage, state->step));
    if (memo->walk.automaton)
        map_prepare(context->study->context, &memo->map, memo->walk.stage, memo->walk.automaton);
    return STATUS_OK;
}

static bool has_map(const Memo *memo, Mode mode) {
    return memo->walk.automaton && map_is_ready(&memo->map) && !mode.is_asking;
}

static MapScene scene_of(const WalkState *state, const Memo *memo) {
    const Walk *walk = &memo->walk;
    if (state->lights_cycle && memo->is_settled)
        return counter_map_scene(walk->study, &memo->map, true);
    return (MapScene){.automaton = walk->automaton,
                      .counters = study_counters(walk->study),
                      .layout = &memo->map.layout,
                      .names = {.stage = walk->stage},
                      .current = walk->path.at[walk->step],
                      .path = {walk->path.at, walk->step + 1},
                      .digits = walk->digits.at};
}

/* A digit goes after those that have been read, and the rest are dropped. */
static Status change_digits(const ViewContext *context, WalkState *state, const Walk *walk,
                            const Event *event, Outcome *outcome) {
    const Study *study = context->study;
    const Numeral digits = view_edit_digits((Numeral){walk->digits.at, state->step}, event);
    mpz_ptr n = NULL;
    if (walk_check(study, digits) != STATUS_OK) {
        outcome->notice = fmt("%s.", study->context->message);
        return STATUS_OK;
    }
    TRY(number_of(study, digits, &n));
    *state = (WalkState){.n = keep_number(context->texts, n),
                         .own_digits = keep_digits(context->texts, digits),
                         .stage = state->stage,
                         .step = digits.count,
                         .map = state->map};
    return STATUS_OK;
}

static Status act(const ViewContext *context, void *data, const void *memo_data, const Event *event,
                  Outcome *outcome) {
    WalkState *state = data;
    const Memo *memo = memo_data;
    const Walk *walk = &memo->walk;
    const bool turns_cycle = memo->is_settled && event->action == ACTION_VARIANT;
    state->lights_cycle =
        turns_cycle && !state->lights_cycle && context->study->settlement.gain.cycle.count > 0;
    if (state->lights_cycle)
        state->map.wish = MAP_TURNED_TO;
    if (turns_cycle)
        return STATUS_OK;
    if (has_map(memo, context->mode)) {
        const MapScene scene = scene_of(state, memo);
        if (map_act(&state->map, &scene, event, false, outcome))
            return STATUS_OK;
    } else if (event->action == ACTION_MAP || event->action == ACTION_ZOOM) {
        outcome->notice = "The map needs the automaton, which a builds.";
    }
    if (event->action == ACTION_DIGIT || event->action == ACTION_UNDIGIT)
        return change_digits(context, state, walk, event, outcome);
    if (event->action == ACTION_VARIANT)
        state->map = (MapState){.wish = MAP_UNASKED};
    if (event->action == ACTION_AUTOMATON)
        return view_next_stage(context->study, &state->stage);
    if (event->action == ACTION_SHIFT)
        return outcome_go(outcome, target_shift(state->step > 0 ? walk->so_far : walk->n));
    if (event->action == ACTION_OPEN && walk->automaton)
        return outcome_go(outcome, target_state(walk->stage, walk->path.at[state->step]));
    if (event->action == ACTION_PICK && event->list == LIST_OF_STEPS)
        state->step = event->item;
    step_on(&state->step, event->action);
    scroll_sideways(&state->scroll_x, event);
    scroll_down(&state->scroll_y, event);
    return STATUS_OK;
}

static Hints hints_for(const Walk *walk, bool scrolls) {
    static const Hint WITH_STATES[] = {{KEYS_AUTOMATON, "automaton"},
                                       {KEYS_FINISH, "finish"},
                                       {KEYS_SHIFT, "Shift"},
                                       {KEYS_OPEN, "open"},
                                       {0}};
    static const Hint WITHOUT[] = {
        {KEYS_AUTOMATON, "build automaton"}, {KEYS_FINISH, "finish"}, {0}};
    Hints hints = {.count = 0};
    hints_add(&hints, KEYS_STEP, "step");
    hints_add(&hints, KEYS_BACK, "back");
    if (scrolls)
        hints_add(&hints, KEYS_UP_DOWN, "scroll");
    hints_add(&hints, KEYS_DIGITS, "own digit");
    hints_add_all(&hints, walk->automaton ? WITH_STATES : WITHOUT);
    hints_add(&hints, KEYS_UNDIGIT, "undo digit");
    return hints;
}

static Quiz what_is_hidden(const Walk *walk, Mode mode) {
    if (mode.is_asking)
        return walk_quiz_at(walk, mode.quiz);
    return mode.quiz == QUIZ_OFF ? QUIZ_OFF : QUIZ_ANY;
}

static const char *title_of(const Walk *walk) {
    const char *n = number_brief(walk->n, BRIEF);
    if (!walk->automaton)
        return fmt("§6  n = %s with one set: states have no global numbers", n);
    return fmt("§6  n = %s on the %s automaton, %s", n, STAGE_NAMES[walk->stage],
               counted(automaton_size(walk->automaton), "state"));
}

static Status draw_working(const WalkState *state, const Walk *walk, Quiz hidden, Frame *frame) {
    enum { AIRY_ROWS = 23 };
    Scroll most = {0, 0};
    frame_title(frame, title_of(walk));
    int y = walk_draw_digits(frame->body, walk, hidden, frame->hotspots);
    if (hidden == QUIZ_STATE)
        walk_draw_table_rows(box_below(frame->body, y + 1), walk);
    if (hidden == QUIZ_DIGIT || hidden == QUIZ_STATE)
        return STATUS_OK;
    /* To predict ρ, one counts from the members. */
    const bool has_details = state->step > 0 && (hidden == QUIZ_RHO || frame_offers_details(frame));
    const int air = frame->body.height + frame->lost_rows >= AIRY_ROWS ? 1 : 0;
    if (air)
        frame->kept_rows = AIRY_ROWS;
    y += air;
    y += walk_draw_fork(box_below(frame->body, y), walk, hidden, frame->hotspots) + air;
    const Box rest = box_below(frame->whole, y + 1);
    const Scroll scroll = {state->scroll_x, state->scroll_y};
    if (has_details)
        most = walk_draw_set(rest, walk, scroll, hidden == QUIZ_RHO, frame->hotspots);
    else if (state->step > 0)
        most = walk_draw_vectors(rest, walk, scroll);
    else if (hidden == QUIZ_OFF && walk->digits.count > 0)
        walk_draw_subtractions(rest, walk);
    frame->extent.max_scroll_x = most.x;
    frame->extent.max_scroll_y = most.y;
    frame->hints = hints_for(walk, most.y > 0);
    return walk_sentence(walk, &frame->sentence);
}

static Status draw_settled(const WalkState *state, const Memo *memo, Mode mode, Frame *frame) {
    static const Hint HINTS[] = {{KEYS_STEP, "step"},          {KEYS_BACK, "back"},
                                 {KEYS_DIGITS, "own digit"},   {KEYS_FINISH, "finish"},
                                 {KEYS_UNDIGIT, "undo digit"}, {0}};
    frame->hints = hints_of(HINTS);
    if (!has_map(memo, mode))
        return counter_walk_draw(&memo->walk, mode.is_asking, frame);
    const MapScene scene = scene_of(state, memo);
    const MapRoom room = map_make_room(&state->map, false, frame);
    if (room.place != MAP_INSTEAD) {
        TRY(counter_walk_draw(&memo->walk, false, frame));
        return map_draw_in_room(room, &state->map, &scene, frame);
    }
    TRY(counter_walk_sentence(&memo->walk, &frame->sentence));
    counter_map_draw(memo->walk.study, &state->map, &scene, frame);
    return STATUS_OK;
}

static Status draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame) {
    static const Hint ON_THE_MAP[] = {{KEYS_STEP, "step"},        {KEYS_BACK, "back"},
                                      {KEYS_VARIANT, "the set"},  {KEYS_AUTOMATON, "automaton"},
                                      {KEYS_DIGITS, "own digit"}, {0}};
    const WalkState *state = data;
    const Memo *memo = memo_data;
    const Walk *walk = &memo->walk;
    if (memo->is_settled)
        return draw_settled(state, memo, context->mode, frame);
    const Quiz hidden = what_is_hidden(walk, context->mode);
    if (!has_map(memo, context->mode))
        return draw_working(state, walk, hidden, frame);
    const MapScene scene = scene_of(state, memo);
    const MapRoom room = map_make_room(&state->map, false, frame);
    if (room.place != MAP_INSTEAD) {
        TRY(draw_working(state, walk, hidden, frame));
        return map_draw_in_room(room, &state->map, &scene, frame);
    }
    frame_title(frame, title_of(walk));
    frame->hints = hints_of(ON_THE_MAP);
    TRY(walk_sentence(walk, &frame->sentence));
    map_draw(
        box_below(room.whole, 1 + walk_draw_digits(frame->body, walk, hidden, frame->hotspots)),
        NULL, &state->map, &scene, frame);
    return STATUS_OK;
}

static Status ask(const DrawContext *context, const void *data, const void *memo_data,
                  Question *question) {
    const Memo *memo = memo_data;
    (void)data;
    if (memo->is_settled)
        return counter_step_question(context->study,
                                     (Numeral){memo->walk.digits.at, memo->walk.step}, question);
    return walk_question(&memo->walk, context->mode.quiz, question);
}

static WalkedNumber walked(const void *data) {
    const WalkState *state = data;
    return (WalkedNumber){.n = state->n, .own_digits = state->own_digits, .step = state->step};
}

static void forget(Context *context, void *data) {
    Memo *memo = data;
    walk_free(context, &memo->walk);
    map_forget(context, &memo->map);
}

static const char *subject(const TextStore *texts, const void *data) {
    const WalkState *state = data;
    if (state->own_digits)
        return fmt("digits %s", digits_text(kept_digits(texts, state->own_digits)));
    return state->n ? fmt("walk %s", number_text(kept_number(texts, state->n))) : NULL;
}

const View WALK_VIEW = {.name = "Walk",
                        .fields = FIELDS,
                        .memo_size = sizeof(Memo),
                        .targets = 1U << TARGET_WALK,
                        .enter = enter,
                        .move = view_move,
                        .prepare = prepare,
                        .act = act,
                        .subject = subject,
                        .draw = draw,
                        .takes_digits = true,
                        .ask = ask,
                        .walked = walked,
                        .forget = forget};
