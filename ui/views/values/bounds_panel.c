#include "ui/views/values/bounds_panel.h"

#include "src/bounds/balance_text.h"
#include "src/bounds/balancing.h"
#include "src/bounds/growth_text.h"
#include "src/explain/notation.h"
#include "src/study/closing.h"
#include "src/study/factor_list.h"
#include "src/study/settle.h"
#include "ui/widgets/columns.h"

/* A few seconds: enough for the 5-bonacci automaton, and for the 10-bonacci balance. */
static const uint64_t MODERATE_WORK = 2000000000;

/* Reaching a limit is no failure here. */
static Status attempt(Study *study, Status (*work)(Study *), bool insists) {
    const Status status = study_take_turn(study, work, insists ? UNLIMITED : MODERATE_WORK);
    return status == STATUS_LIMIT ? STATUS_OK : status;
}

static Status say_witness(const Study *study, size_t seen, const char **text) {
    enum { NUMBER_WIDTH = 24 };
    const WindowPair *pair = &study->balance.of.at[seen];
    mpz_ptr more = scratch_number();
    mpz_ptr fewer = scratch_number();
    TRY(witnesses_count(study->context, &study->word, &study->balance, seen, pair->more,
                        pair->length, more));
    TRY(witnesses_count(study->context, &study->word, &study->balance, seen, pair->fewer,
                        pair->length, fewer));
    *text = fmt(
        "Counted in these two factors, the %s %s occurs %s and %s times: a difference of " STRONG
        "%d" PLAIN ".",
        balance_noun(&study->word), balance_name(&study->word, &study->balance, seen),
        number_brief(more, NUMBER_WIDTH), number_brief(fewer, NUMBER_WIDTH), pair->bound);
    return STATUS_OK;
}

Status bounds_panel_prepare(const ViewContext *context, ValuesState *state, ValuesMemo *memo) {
    Study *study = context->study;
    const bool insists = state->insists || context->mode.is_patient;
    const char *text = NULL;
    if (state->seeks_value)
        return study_close(study);
    if (!memo->has_tried && view_wants_counters(study, context->mode))
        TRY(study_settle_if_small(study));
    if (study->certain && (state->insists || !memo->has_tried)) {
        TRY(attempt(study, study_close, insists));
        if (!study_has_automaton(study))
            TRY(attempt(study, study_balance, insists));
    }
    memo->has_tried = true;
    state->insists = false;
    if (study_has_automaton(study))
        return STATUS_OK;
    if (!memo->verdict)
        memo->verdict = keep_text(context->texts, fmt(STRONG "%s" PLAIN " %s", verdict_text(study),
                                                      growth_reason(study)));
    state->entry = study->has_balance ? MIN(state->entry, study->balance.of.count - 1) : 0;
    if (!study->has_balance)
        return STATUS_OK;
    TRY(say_witness(study, state->entry, &text));
    memo->witness = keep_text(context->texts, text);
    return STATUS_OK;
}

typedef struct {
    const Study *study;
    size_t selected, number_width;
} Rows;

static const char *witness_row(const void *owner, size_t row) {
    const Rows *rows = owner;
    const Study *study = rows->study;
    const WindowPair *pair = &study->balance.of.at[row];
    return fmt("%s%s" PLAIN "\t" STRONG "%d" PLAIN "\t%s\t%s\t%s",
               row == rows->selected ? PICKED ">" : " ",
               clipped(balance_name(&study->word, &study->balance, row), rows->number_width),
               pair->bound, number_brief(pair->length, rows->number_width),
               number_brief(position_from_one(pair->more), rows->number_width),
               number_brief(position_from_one(pair->fewer), rows->number_width));
}

/* The heading of the table and three witnesses. */
enum { LEAST_TABLE_HEIGHT = 4 };

static const char *balance_intro(const Study *study) {
    return fmt("%s Each row has two factors of length n that reach its bound.",
               balance_sentence(&study->word, &study->balance));
}

static int paragraph_height(Box box, const char *text) {
    return (int)line_count(wrapped(text, (size_t)MAX(box.width, 1)));
}

/* Whether the full texts would push the witnesses off the screen. */
static bool is_cramped(Box body, const Study *study, const char *verdict) {
    enum { RULE_HEIGHT = 2 };
    if (!study->has_balance)
        return false;
    const int texts =
        paragraph_height(body, verdict) + paragraph_height(body, balance_intro(study));
    return texts + RULE_HEIGHT + LEAST_TABLE_HEIGHT > body.height;
}

static void draw_balance(Box box, const Study *study, size_t selected, bool is_brief) {
    enum { OTHER_COLUMNS = 24, LEAST_WIDTH = 8 };
    const Rows rows = {study, selected, (size_t)MAX((box.width - OTHER_COLUMNS) / 3, LEAST_WIDTH)};
    const int below =
        box_paragraph(box, 0,
                      is_brief ? fmt("The balance is " STRONG "%d" PLAIN ".", study->balance.bound)
                               : balance_intro(study));
    const bool is_airy = below + (int)study->balance.of.count + 1 < box.height;
    columns_draw_table(
        box_below(box, below + is_airy),
        &(LongTable){fmt(" %s\tbound\tn\tmore at\tfewer at", balance_noun(&study->word)),
                     study->balance.of.count, selected, witness_row, &rows});
}

Status bounds_panel_draw(const DrawContext *context, const ValuesState *state,
                         const ValuesMemo *memo, Frame *frame) {
    const Study *study = context->study;
    const Box body = box_part(frame->body, 1, 0, frame->body.width - 2, frame->body.height);
    const char *verdict = kept_text(context->texts, memo->verdict);
    const bool is_brief = is_cramped(body, study, verdict);
    if (is_brief)
        verdict = fmt(STRONG "%s" PLAIN " :balance says why.", verdict_text(study));
    const int below = box_paragraph(body, 0, verdict) + (is_brief ? 0 : 1);
    box_rule(frame->whole, 0, "Bounded or not");
    if (study->has_balance)
        hints_add(&frame->hints, KEYS_UP_DOWN, "select");
    hints_add(&frame->hints, KEYS_NEXT_VIEW, "view");
    frame->sentence = "There is no list of values without an automaton. The Window and Plot views "
                      "still give exact values.";
    if (study_counters(study))
        frame->sentence = "The values never end. :value 8 says which n have one of them.";
    if (!study->certain)
        return STATUS_OK;
    if (!study->defeat[0])
        hints_add(&frame->hints, KEYS_OPEN, "go on to the automaton");
    box_rule(frame->whole, below + 1,
             study->defeat[0] ? "§9  The automaton is too big, but the balance needs none"
                              : "§9  No automaton is found yet, but the balance needs none");
    const Box box = box_below(body, below + 1);
    if (!study->has_balance) {
        box_paragraph(
            box, 0,
            "It was not found in a few seconds. :balance goes on, or names the limit in its way.");
        return STATUS_OK;
    }
    draw_balance(box, study, state->entry, is_brief);
    frame->sentence = kept_text(context->texts, memo->witness);
    return STATUS_OK;
}
