/* What keeps two states from merging (§7). */
#include <assert.h>

#include "engine/automata/difference.h"
#include "src/commands/runners.h"
#include "src/explain/findings.h"
#include "src/parse/label.h"
#include "src/study/closing.h"
#include "src/study/origins.h"

typedef struct {
    Stage stage;
    const Automaton *automaton;
    Id states[2];
    const char *names[2];
    Numbers numbers;
    Difference difference;
} WhyInquiry;

static void release_inquiry(Context *context, void *object) {
    WhyInquiry *inquiry = object;
    numbers_free(context, &inquiry->numbers);
    difference_free(context, &inquiry->difference);
}

static Status find_states(Job *job, WhyInquiry *inquiry) {
    Label labels[2];
    for (size_t side = 0; side < 2; side++) {
        const char *text = job->request->arguments[side];
        TRY(parse_label(job->context, all_digits(text) ? fmt("Z%s", text) : text, &labels[side]));
    }
    const bool is_state = labels[0].kind == LABEL_SET || labels[0].kind == LABEL_STATE;
    if (!is_state || labels[0].kind != labels[1].kind)
        return FAIL(job->context, STATUS_INVALID,
                    "why compares two states of one automaton, as in why Z15 Z16 or why q3 q5");
    inquiry->stage = STAGE_FULL;
    if (labels[0].kind == LABEL_STATE) {
        TRY(study_close(job->study));
        const bool minimal =
            study_has_only_minimal(job->study) || job->request->stage == STAGE_MINIMAL;
        inquiry->stage = minimal ? STAGE_MINIMAL : STAGE_REDUCED;
    }
    TRY(study_automaton(job->study, &inquiry->stage, &inquiry->automaton));
    for (size_t side = 0; side < 2; side++) {
        inquiry->states[side] = labels[side].id;
        inquiry->names[side] = state_name(inquiry->stage, labels[side].id);
        if (labels[side].id >= automaton_size(inquiry->automaton))
            return FAIL(job->context, STATUS_INVALID, "there is no %s: the last state is %s",
                        inquiry->names[side],
                        state_name(inquiry->stage, (Id)automaton_size(inquiry->automaton) - 1));
    }
    return STATUS_OK;
}

static const char *path_text(const WhyInquiry *inquiry, size_t side) {
    const Digits *digits = &inquiry->difference.digits;
    Text text = text_new();
    Id state = inquiry->states[side];
    text_put(&text, inquiry->names[side]);
    for (size_t i = 0; i < digits->count; i++) {
        state = automaton_next(inquiry->automaton, state, digits->at[i]);
        text_add(&text, " ─%d→ %s", digits->at[i], state_name(inquiry->stage, state));
    }
    if (state == NO_ID)
        return fmt("%s, where that digit is not allowed", text.at);
    return fmt("%s, with τ = %u", text.at, inquiry->automaton->output.at[state]);
}

static Status say_witnesses(Job *job, const WhyInquiry *inquiry) {
    const Difference *difference = &inquiry->difference;
    const Numeral ending = digits_numeral(&difference->digits);
    assert(difference->found);
    const char *reason = "their own values differ, so it takes no digit to tell them apart";
    if (ending.count > 0)
        reason =
            fmt("the digits %s are valid after both and give different values. No shorter ones do",
                digits_text(ending));
    out_paragraph(job->output, fmt("%s and %s cannot merge: %s.\n", inquiry->names[0],
                                   inquiry->names[1], reason));
    for (size_t side = 0; side < 2; side++) {
        Digits *digits = scratch_digits(job->context);
        mpz_ptr n = NULL;
        TRY(origins_trace(job->context, &inquiry->numbers.origins, difference->from[side], digits,
                          NULL));
        const char *head = digits_text(digits_numeral(digits));
        TRY(digits_append(job->context, digits, ending));
        TRY(number_of(job->study, digits_numeral(digits), &n));
        const char *way = "It is the start, before any digit";
        if (digits->count > 0)
            way = fmt("The digits %s" STRONG "%s" PLAIN " go this way", head, digits_text(ending));
        const Id value = inquiry->numbers.graph.output.at[difference->to[side]];
        out_paragraph(job->output, fmt("  %s\n  %s: ρ(%s) = %u.%s", path_text(inquiry, side), way,
                                       number_text(n), value, side == 0 ? "\n" : ""));
    }
    return STATUS_OK;
}

static Status say_alike(Job *job, const WhyInquiry *inquiry) {
    Study *study = job->study;
    TRY(study_values(study));
    Id reduced[2] = {inquiry->states[0], inquiry->states[1]};
    if (inquiry->stage == STAGE_FULL)
        for (size_t side = 0; side < 2; side++)
            reduced[side] = study_follow(study, inquiry->states[side], STAGE_REDUCED);
    const char *merging = fmt("The reduction merges them into q%u", reduced[0]);
    if (reduced[0] != reduced[1])
        merging = fmt("Their rows never become equal, so §7 keeps them apart, but Moore's "
                      "algorithm merges them into q%u of the minimal automaton",
                      study->minimal_of.at[reduced[0]]);
    out_paragraph(
        job->output,
        fmt("Nothing tells %s and %s apart: all digits give the same value after both. %s.",
            inquiry->names[0], inquiry->names[1], merging));
    return STATUS_OK;
}

Status run_why(Job *job) {
    Context *context = job->context;
    WhyInquiry *inquiry = scratch_object(context, sizeof *inquiry, release_inquiry);
    const Id *states = inquiry->states;
    TRY(find_states(job, inquiry));
    out(job->output, "In the %s automaton:\n\n", STAGE_NAMES[inquiry->stage]);
    if (states[0] == states[1]) {
        out(job->output, "That is the same state twice, and nothing tells it from itself.\n");
        return STATUS_OK;
    }
    TRY(numbers_make(context, &job->study->word, inquiry->automaton, &inquiry->numbers));
    TRY(difference_on_numbers(context, &inquiry->numbers, states[0], states[1],
                              &inquiry->difference));
    if (inquiry->difference.found)
        return say_witnesses(job, inquiry);
    TRY(difference_of_states(context, inquiry->automaton, states[0], states[1],
                             &inquiry->difference));
    if (!inquiry->difference.found)
        return say_alike(job, inquiry);
    out_paragraph(job->output,
                  fmt("No digits that are valid after both %s and %s give different values. Still "
                      "they cannot merge, for they differ on digits that make no valid "
                      "representation after one of them:\n\n  %s\n  %s",
                      inquiry->names[0], inquiry->names[1], path_text(inquiry, 0),
                      path_text(inquiry, 1)));
    return STATUS_OK;
}
