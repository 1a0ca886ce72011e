/* The values of ρ (§5, §7, §8), as a list: the range, each number from the least value to the
 * largest, the balance, and the conjecture. */
#include "ui/views/views.h"

#include "engine/automata/minimise.h"
#include "src/explain/findings.h"
#include "src/explain/measures/measures.h"
#include "src/study/origins.h"
#include "ui/views/values/acceptor_map.h"
#include "ui/views/values/bounds_panel.h"
#include "ui/views/values/shares.h"
#include "ui/views/values/values_drawing.h"

static const StateField FIELDS[] = {{FIELD(ValuesState, entry), .is_step = true},
                                    {FIELD(ValuesState, digits)},
                                    {FIELD(ValuesState, scroll_x)},
                                    {FIELD(ValuesState, seeks_value)},
                                    {FIELD(ValuesState, sought_value)},
                                    {FIELD(ValuesState, insists)},
                                    MAP_FIELDS(ValuesState),
                                    {0}};

static Status enter(const ViewContext *context, void *data, const Target *target) {
    ValuesState *state = data;
    (void)context;
    *state = (ValuesState){
        .seeks_value = true, .sought_value = target->value, .map = map_carried_over(&state->map)};
    return STATUS_OK;
}

static void find_entry(const Study *study, ValuesState *state, Outcome *outcome) {
    const Id value = (Id)state->sought_value;
    const bool listed = value >= least_of(study) && value - least_of(study) < range_of(study);
    *state = (ValuesState){.entry = listed ? value - least_of(study) + 1 : 0, .map = state->map};
    if (!listed)
        outcome->notice = fmt("There is no n ≥ 1 with ρ(n) = %u.", value);
}

static Status prepare(const ViewContext *context, void *data, void *memo_data, Outcome *outcome) {
    Study *study = context->study;
    ValuesState *state = data;
    ValuesMemo *memo = memo_data;
    const ValueFacts *facts = NULL;
    const char *text = NULL;
    if (!study_has_automaton(study))
        TRY(bounds_panel_prepare(context, state, memo));
    if (!study_has_automaton(study))
        return STATUS_OK;
    TRY(study_numbers(study));
    TRY(shares_prepare(study, memo));
    if (state->seeks_value)
        find_entry(study, state, outcome);
    state->entry = MIN(state->entry, range_of(study) + 2);
    const Id value = value_at(study, state->entry);
    for (size_t i = 0; i < study->values.count; i++)
        if (study->values.at[i] == value || automaton_size(&study->minimal) < SMALL_AUTOMATON)
            TRY(study_facts(study, study->values.at[i], &facts));
    if (is_taken(study, value) && memo->value != value) {
        memo->value = 0;
        automaton_free(study->context, &memo->acceptor);
        TRY(automaton_acceptor(study->context, &study->minimal, value, &memo->acceptor));
        memo->value = value;
    }
    if (is_taken(study, value))
        map_prepare(study->context, &memo->map, value, &memo->acceptor);
    else
        map_prepare(study->context, &memo->map, 0, &study->minimal);
    if (state->entry == range_of(study) + 1 && !memo->has_balance) {
        memo->balance = (BalanceWorking){0};
        TRY(balance_working(study, wording_of(&study->word)->balance_witnesses, &memo->balance));
        memo->has_balance = true;
    }
    if (state->entry == range_of(study) + 2 && !memo->conjecture) {
        TRY(say_conjecture(study, &memo->holds, &text));
        memo->conjecture = keep_text(context->texts, text);
    }
    return STATUS_OK;
}

static Status act(const ViewContext *context, void *data, const void *memo_data, const Event *event,
                  Outcome *outcome) {
    const Study *study = context->study;
    ValuesState *state = data;
    if (!study_has_automaton(study)) {
        state->insists = event->action == ACTION_OPEN;
        step_on(&state->entry, as_step_in_a_list(event->action));
        return STATUS_OK;
    }
    const Id value = value_at(study, state->entry);
    const size_t before = state->entry;
    const bool types = event->action == ACTION_DIGIT || event->action == ACTION_UNDIGIT ||
                       (event->key == PRESSED_BACKSPACE && state->digits);
    const ValuesMemo *memo = memo_data;
    const Numeral digits = kept_digits(context->texts, state->digits);
    if (map_is_ready(&memo->map)) {
        const MapScene scene = values_map_scene(study, digits, memo);
        const bool is_for_map = map_act(&state->map, &scene, event, false, outcome);
        if (outcome->kind == OUTCOME_GO && scene.is_acceptor)
            open_acceptor_state(&scene, map_selected(&state->map, &scene), memo->value, outcome);
        if (is_for_map)
            return STATUS_OK;
    }
    if (is_taken(study, value) && types) {
        if (event->digit < study->word.digit_count)
            state->digits = keep_digits(context->texts, view_edit_digits(digits, event));
        return STATUS_OK;
    }
    if (is_taken(study, value) && event->action == ACTION_OPEN) {
        mpz_ptr n = NULL;
        TRY(number_of(study, level_member(&study_known_facts(study, value)->level, 0), &n));
        return outcome_go(outcome, target_walk(n));
    }
    if (event->action == ACTION_PICK)
        state->entry = event->item;
    step_on(&state->entry, as_step_in_a_list(event->action));
    scroll_sideways(&state->scroll_x, event);
    if (state->entry != before)
        state->digits = 0;
    return STATUS_OK;
}

static void forget(Context *context, void *data) {
    ValuesMemo *memo = data;
    automaton_free(context, &memo->acceptor);
    ARRAY_FREE(context, &memo->shares);
    map_forget(context, &memo->map);
}

const View VALUES_VIEW = {.name = "Values",
                          .fields = FIELDS,
                          .memo_size = sizeof(ValuesMemo),
                          .targets = 1U << TARGET_VALUE,
                          .enter = enter,
                          .move = view_move,
                          .prepare = prepare,
                          .act = act,
                          .draw = values_draw,
                          .takes_digits = true,
                          .forget = forget};
