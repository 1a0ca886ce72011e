#include "src/teach/questions/counter_kind.h"

#include "src/explain/counter_text.h"
#include "src/explain/findings.h"
#include "src/explain/steps/counter_walk.h"
#include "src/study/settle.h"
#include "src/teach/questions/kinds.h"

static size_t value_of(const CounterStand *stand) { return mpz_get_ui(stand->value); }

Status counter_step_question(const Study *study, Numeral digits, Question *question) {
    const CounterAutomaton *automaton = study_settled(study);
    CounterStand *stands = NULL;
    if (digits.count == 0)
        return STATUS_OK;
    TRY(counter_stands(study->context, automaton, digits, digits.count - 1, &stands));
    const Origin arrow = {stands[0].state, digits.at[digits.count - 1]};
    if (mpz_cmp_ui(stands[1].value, INT32_MAX) > 0)
        return STATUS_OK;
    *question = (Question){
        .text = fmt("From q%u the next digit is %d. What is ρ after it?", arrow.from, arrow.digit),
        .solution = fmt("The table has %s there, so ρ becomes %zu.", counter_cell(automaton, arrow),
                        value_of(&stands[1])),
        .form = number_form(),
        .answer = answer_of_number(value_of(&stands[1])),
        .reminder = "The state picks the row of the table, and the digit its column."};
    return STATUS_OK;
}

static const char *table_block(const CounterAutomaton *automaton) {
    Text rows = text_new();
    text_add(&rows, HEADING_ROW "%s\n", state_headings(automaton->graph.digit_count));
    for (Id state = 0; state < automaton_size(&automaton->graph); state++) {
        text_add(&rows, "q%u", state);
        for (Digit digit = 0; digit < automaton->graph.digit_count; digit++)
            text_add(&rows, "\t%s", counter_cell(automaton, (Origin){state, digit}));
        text_put(&rows, "\n");
    }
    return rows.at;
}

static const char *steps_block(const CounterStand *stands, Numeral digits) {
    Text rows[4] = {text_new(), text_new(), text_new(), text_new()};
    for (size_t i = 0; i < digits.count; i++) {
        text_add(&rows[0], "\t%d", digits.at[i]);
        text_add(&rows[1], "\tq%u", stands[i + 1].state);
        text_add(&rows[2], "\t%s",
                 signed_text((int64_t)value_of(&stands[i + 1]) - (int64_t)value_of(&stands[i])));
        text_add(&rows[3], "\t%zu", value_of(&stands[i + 1]));
    }
    return fmt(HEADING_ROW "digit%s\nleads to%s\nadds%s\nρ so far%s\n", rows[0].at, rows[1].at,
               rows[2].at, rows[3].at);
}

static Status find_small_sum(const Asking *asking, const CounterAutomaton **automaton) {
    enum { MOST_STATES = 8, MOST_DIGITS = 4 };
    TRY(study_settle_if_small(asking->study));
    *automaton = study_counters(asking->study);
    if (!*automaton || !sums_to_rho(*automaton) || !word_has_one_length(asking->word))
        return FAIL(asking->context, STATUS_INVALID,
                    "this question needs an automaton whose arrows add up to ρ, as that of "
                    "period-doubling");
    TRY(asking_within(asking, asking->word->digit_count, MOST_DIGITS, "different digits"));
    return asking_within(asking, automaton_size(&(*automaton)->graph), MOST_STATES, "states");
}

static Status ask_counter(const Asking *asking, Question *question) {
    enum { LARGEST = 1000000, MOST_DIGITS = 14 };
    const CounterAutomaton *automaton = NULL;
    CounterStand *stands = NULL;
    Digits *digits = NULL;
    size_t n = 0;
    TRY(argument_number(asking, asking->at[0], LARGEST, &n, &digits));
    TRY(asking_within(asking, digits->count, MOST_DIGITS, "digits"));
    TRY(find_small_sum(asking, &automaton));
    TRY(counter_stands(asking->context, automaton, digits_numeral(digits), 0, &stands));
    const size_t value = value_of(&stands[digits->count]);
    *question = (Question){
        .text = fmt("%zu has the digits %s. Start at q0 with the count 1, and read them from the "
                    "left. Some arrows add to the count, which ends as ρ(%zu). What is it?",
                    n, digits_text(digits_numeral(digits)), n),
        .given = table_block(automaton),
        .working = steps_block(stands, digits_numeral(digits)),
        .solution = fmt("The arrows add %zu in all, so ρ(%zu) = 1 + %zu = %zu.", value - 1, n,
                        value - 1, value),
        .form = number_form(),
        .answer = answer_of_number(value),
        .reminder = "Each digit picks a column in the row of the state you are in. Add what stands "
                    "after the next state."};
    question_expect(question, answer_of_number(value - 1),
                    "That is what the arrows add. Where does the count start?");
    question_expect(question, answer_of_number(value_of(&stands[digits->count - 1])),
                    "That is the count just before the end. Have you read the last digit?");
    return STATUS_OK;
}

static const char *draw_counter(const Draw *draw) {
    static const LevelRanges NUMBERS = {{2, 15}, {8, 63}, {32, 255}, {256, 1023}};
    return fmt("counter %zu", roll_at_level(draw, NUMBERS));
}

const QuestionKind COUNTER_KIND = {
    .name = "counter",
    .arguments = {"N", 1, 1},
    .topic = "A walk with a counter",
    .make = ask_counter,
    .practice = {.name = "counter", .word = "period-doubling", .draw = draw_counter},
    .paper = {.level = 3, .yardstick = BY_WORKING}};
