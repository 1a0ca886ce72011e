#include "src/teach/questions/state_kinds.h"

#include "engine/search/balance.h"
#include "src/explain/findings.h"
#include "src/explain/word_names.h"
#include "src/parse/choice.h"
#include "src/parse/label.h"
#include "src/study/closing.h"
#include "src/study/walk.h"
#include "src/teach/questions/kinds.h"
#include "src/teach/questions/named.h"

enum { ROWS = 7 };

static Status argument_state(const Asking *asking, const char *text, Stage *stage,
                             const Automaton **automaton, Id *state) {
    Label label;
    if (parse_label(asking->context, text, &label) != STATUS_OK ||
        (label.kind != LABEL_SET && label.kind != LABEL_STATE))
        return FAIL(asking->context, STATUS_INVALID, "%s is not a state such as Z15 or q15",
                    quoted(text));
    *stage = label.kind == LABEL_SET ? STAGE_FULL : STAGE_REDUCED;
    *state = label.id;
    TRY(asking_automaton(asking, *stage, automaton));
    if (label.id >= automaton_size(*automaton))
        return FAIL(asking->context, STATUS_INVALID,
                    "the %s automaton has no %s: its last state is %s", STAGE_NAMES[*stage],
                    quoted(text), state_name(*stage, (Id)automaton_size(*automaton) - 1));
    return STATUS_OK;
}

/* One line of the automaton's table, under that name. */
static const char *table_line(const Automaton *automaton, Stage stage, Id state, const char *name) {
    return fmt("%s%s\t%u\n", name, state_cells(automaton, stage, state, automaton->digit_count),
               automaton->output.at[state]);
}

/* It sorts the states, and drops repeats. */
static const char *rows_in_columns(const Automaton *automaton, Stage stage, Ids *states) {
    Text rows = text_new();
    ids_make_set(states);
    for (size_t i = 0; i < states->count; i++)
        text_put(&rows,
                 table_line(automaton, stage, states->at[i], state_name(stage, states->at[i])));
    return in_columns(fmt("%s\tτ", state_headings(automaton->digit_count)), rows.at, ROWS);
}

Question next_state_question(const Automaton *automaton, Stage stage, Id state, Digit digit) {
    const Id next = automaton_next(automaton, state, digit);
    const char *name = state_name(stage, state);
    Question question = {
        .text =
            fmt("From %s the automaton reads the digit %d. What is the next state?", name, digit),
        .working = fmt(HEADING_ROW "state\ton %d\n%s\t%s\n", digit, name, state_name(stage, next)),
        .solution = fmt("The digit %d leads from %s to %s.", digit, name, state_name(stage, next)),
        .form = {.type = ANSWER_STATE,
                 .stage = stage,
                 .advice = "name one state, or give its number"},
        .answer = answer_of_number(next),
        .reminder = "Find the row of the state you are in, and then the column of the digit."};
    for (size_t other = 0; other < automaton->digit_count; other++)
        if (automaton_next(automaton, state, other) != NO_ID)
            question_expect(
                &question, answer_of_number(automaton_next(automaton, state, other)),
                fmt("That is where the digit %zu leads. Look in another column.", other));
    question_expect(&question, answer_of_number(automaton->output.at[state]),
                    "That number is the output τ of the state, and not where it leads.");
    return question;
}

static Status ask_next(const Asking *asking, Question *question) {
    enum { AROUND = 2 };
    Stage stage = STAGE_FULL;
    const Automaton *automaton = NULL;
    Id state = 0;
    Digit digit = 0;
    Ids *states = scratch_ids(asking->context);
    TRY(argument_state(asking, asking->at[0], &stage, &automaton, &state));
    TRY(argument_digit(asking, asking->at[1], &digit));
    const char *name = state_name(stage, state);
    if (automaton_next(automaton, state, digit) == NO_ID)
        return FAIL(asking->context, STATUS_INVALID, "the digit %d is not allowed in %s", digit,
                    name);
    for (Id other = state - MIN(state, AROUND);
         other <= state + AROUND && other < automaton_size(automaton); other++)
        TRY(ARRAY_PUSH(asking->context, states, other));
    *question = next_state_question(automaton, stage, state, digit);
    question->text =
        fmt("These are rows of the %s automaton; τ is the output. It is in %s, and reads the "
            "digit %d. Which state comes next?",
            STAGE_NAMES[stage], name, digit);
    question->given = rows_in_columns(automaton, stage, states);
    return STATUS_OK;
}

const QuestionKind NEXT_KIND = {
    .name = "next", .arguments = {"STATE D", 2, 2}, .topic = "One transition", .make = ask_next};

static Status ask_walk(const Asking *asking, Question *question) {
    enum { LARGEST = 1000000, MOST_DIGITS = 16 };
    const Automaton *automaton = NULL;
    size_t n = 0;
    Digits *digits = NULL;
    Ids *states = scratch_ids(asking->context);
    TRY(argument_number(asking, asking->at[0], LARGEST, &n, &digits));
    TRY(asking_within(asking, digits->count, MOST_DIGITS, "digits"));
    TRY(asking_automaton(asking, STAGE_REDUCED, &automaton));
    TRY(walk_path(asking->context, automaton, digits_numeral(digits), states));
    const Id last = states->at[digits->count];
    const Id *output = automaton->output.at;
    Text steps = text_new();
    for (size_t i = 0; i < digits->count; i++)
        text_add(&steps, "q%u\t%d\tq%u\n", states->at[i], digits->at[i], states->at[i + 1]);
    *question = (Question){
        .text =
            fmt("%zu has the digits %s. Start at q0, and read them from the left. ρ(%zu) is the "
                "output τ of the state where you end. What is it?",
                n, digits_text(digits_numeral(digits)), n),
        .working = in_columns("state\tdigit\tleads to", steps.at, ROWS + 1),
        .solution = fmt("The walk ends at q%u, so ρ(%zu) = %u.", last, n, output[last]),
        .form = number_form(),
        .answer = answer_of_number(output[last]),
        .reminder = "Each digit picks a column in the row of the state you are in. Read τ only at "
                    "the end."};
    question_expect(question, answer_of_number(last),
                    "That is the number of the last state. Look up its τ.");
    question_expect(question, answer_of_number(output[states->at[digits->count - 1]]),
                    "That is τ just before the end of the walk. Have you read the last digit?");
    /* Otherwise the last row would be the end of the walk. */
    for (Id other = last + 1; other <= last + 1 + n % 2 && other < automaton_size(automaton);
         other++)
        TRY(ARRAY_PUSH(asking->context, states, other));
    question->given = rows_in_columns(automaton, STAGE_REDUCED, states);
    return STATUS_OK;
}

static const char *draw_walk(const Draw *draw) {
    enum { EARLY = 30 };
    static const LevelRanges NUMBERS = {{0, 0}, {3, 20}, {20, 100}, {100, 900}};
    if (draw->level > 0)
        return fmt("walk %zu", roll_at_level(draw, NUMBERS));
    const size_t state = roll(draw->dice, 0, EARLY);
    return fmt("next q%zu %zu", state, roll_digit(draw));
}

const QuestionKind WALK_KIND = {
    .name = "walk",
    .arguments = {"N", 1, 1},
    .topic = "A walk",
    .make = ask_walk,
    .practice = {.name = "walk", .word = DEFAULT_WORD, .draw = draw_walk},
    .paper = {.level = 3, .yardstick = BY_WORKING, .is_usual_for = any_word}};

/* NULL if the rows are equal. */
static const char *row_difference(const Automaton *automaton, Id left, Id right) {
    if (automaton->output.at[left] != automaton->output.at[right])
        return "have different outputs τ";
    for (size_t digit = 0; digit < automaton->digit_count; digit++)
        if (automaton_next(automaton, left, digit) != automaton_next(automaton, right, digit))
            return fmt("have the same τ, but go to different states on %zu", digit);
    return NULL;
}

typedef struct {
    const Automaton *automaton;
    IdSpan states;
} Rows;

static const char *merge_hint(const Question *question, Answer given) {
    const Rows *rows = question->subject;
    const IdSpan group = first_stranger(given, question->answer);
    for (size_t i = 0; i < group.count; i++) {
        if (!span_has(rows->states, group.at[i]))
            return fmt("Z%u is not one of these rows. Name states from the first column.",
                       group.at[i]);
        const char *difference = row_difference(rows->automaton, group.at[0], group.at[i]);
        if (difference)
            return fmt("Z%u and Z%u %s.", group.at[0], group.at[i], difference);
    }
    if (group.count == 1)
        return "A group has at least two states. Leave out those that stay alone.";
    return group.count > 0 ? fmt("Yet another state has the same row as Z%u.", group.at[0]) : NULL;
}

static Status merge_arguments(const Asking *asking, Ids *states, const Automaton **automaton) {
    for (size_t i = 0; i < asking->count; i++) {
        Stage stage = STAGE_FULL;
        Id state = 0;
        TRY(argument_state(asking, asking->at[i], &stage, automaton, &state));
        if (stage != STAGE_FULL)
            return FAIL(asking->context, STATUS_INVALID,
                        "%s has been merged already: name states of the full automaton, such as Z3",
                        quoted(asking->at[i]));
        if (span_has(ids_span(states), state))
            return FAIL(asking->context, STATUS_INVALID, "Z%u is named twice", state);
        TRY(ARRAY_PUSH(asking->context, states, state));
    }
    ids_make_set(states);
    return STATUS_OK;
}

/* Any two or three of the first rows. */
static void expect_groups(IdSpan states, Question *question) {
    const size_t count = MIN(states.count, ROWS);
    for (size_t i = 0; i < count; i++)
        for (size_t j = i + 1; j < count; j++)
            for (size_t k = j; k < count; k++) {
                const Id group[] = {states.at[i], states.at[j], states.at[k]};
                question_expect(question, answer_of_groups(&(IdSpan){group, k > j ? 3 : 2}, 1),
                                NULL);
            }
}

static Status ask_merge(const Asking *asking, Question *question) {
    Ids *states = scratch_ids(asking->context);
    Rows *rows = scratch_allocate(1, sizeof *rows);
    IdSpan *groups = scratch_allocate(asking->count, sizeof *groups);
    size_t count = 0;
    Text working = text_new();
    TRY(merge_arguments(asking, states, &rows->automaton));
    const Automaton *automaton = rows->automaton;
    rows->states = ids_span(states);
    text_add(&working, HEADING_ROW "%s\tτ\n", state_headings(automaton->digit_count));
    for (size_t i = 0; i < states->count; i++) {
        const Id state = states->at[i];
        Ids *group = scratch_ids(asking->context);
        for (size_t j = 0; j < states->count; j++)
            if (!row_difference(automaton, state, states->at[j]))
                TRY(ARRAY_PUSH(asking->context, group, states->at[j]));
        if (group->count == 0 || group->at[0] != state)
            continue;
        text_put(&working,
                 table_line(automaton, STAGE_FULL, state, ids_text(ids_span(group), "Z", 0, " ")));
        if (group->count > 1)
            groups[count++] = ids_span(group);
    }
    *question = (Question){
        .text =
            "Which whole groups of these states merge, having the same output τ and the same next "
            "states? Answer with ; between groups, or none.",
        .given = rows_in_columns(automaton, STAGE_FULL, states),
        .working = working.at,
        .form = {.type = ANSWER_GROUPS,
                 .advice = "list the states of each group, with ; between groups, or answer none"},
        .answer = answer_of_groups(groups, count),
        .hint = merge_hint,
        .reminder = "Look for rows that agree in everything but their name.",
        .subject = rows};
    expect_groups(rows->states, question);
    question->solution = count > 0
                             ? fmt("These merge: %s. No further digits can tell equal rows apart.",
                                   question_key(question))
                             : "No two of these rows are equal, so none of them merge now.";
    return STATUS_OK;
}

/* Another state with the same successor on one digit: it merges, or else it nearly does. */
static Id roll_likeness(const Draw *draw, const Automaton *automaton, Id state) {
    enum { EARLY = 300 };
    const size_t count = MIN(automaton_size(automaton), EARLY);
    const size_t digit = roll_digit(draw);
    const Id first = roll_early(draw, count, count);
    for (size_t i = 0; i < count; i++) {
        const Id other = (Id)((first + i) % count);
        if (other != state &&
            automaton_next(automaton, other, digit) == automaton_next(automaton, state, digit))
            return other;
    }
    return first;
}

static const char *draw_merge(const Draw *draw) {
    enum { EARLY = 100, MOST_ROWS = 7 };
    static const LevelRanges COUNTS = {{3, 3}, {4, 4}, {5, 6}, {MOST_ROWS, MOST_ROWS}};
    if (!study_search(draw->study))
        return NULL;
    const Automaton *automaton = &draw->search->subsets.automaton;
    const size_t count = roll_at_level(draw, COUNTS);
    Id chosen[MOST_ROWS] = {0};
    Ids states = {.at = chosen, .count = count, .capacity = MOST_ROWS};
    for (size_t i = 0; i < count; i++)
        chosen[i] = i % 3 == 0 ? roll_early(draw, automaton_size(automaton), EARLY)
                               : roll_likeness(draw, automaton, chosen[i - 1]);
    ids_make_set(&states);
    return states.count + 1 < count || states.count < 3
               ? NULL
               : fmt("merge %s", ids_text(ids_span(&states), "Z", 0, " "));
}

const QuestionKind MERGE_KIND = {
    .name = "merge",
    .arguments = {"SET SET...", 2, MOST_QUESTION_ARGUMENTS},
    .topic = "A merge",
    .make = ask_merge,
    .practice = {.name = "merge", .word = DEFAULT_WORD, .draw = draw_merge},
    .paper = {.level = 2, .yardstick = BY_GIVEN, .is_usual_for = any_word}};

typedef enum {
    SIZE_PAIRS,
    SIZE_SETS,
    SIZE_FULL,
    SIZE_REDUCED,
    SIZE_MINIMAL,
    SIZE_BALANCE,
    SIZE_COUNT
} Size;

static Status balance_question(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    Text working = text_new();
    TRY(questions_need_plain(asking->context, word, "the question on the balance"));
    TRY(study_close_elements(asking->study));
    const Balance balance = balance_find(study_subsets(asking->study));
    text_put(&working, HEADING_ROW "letter\tlargest gap in any set\n");
    for (size_t i = 0; i < word_letter_count(word); i++)
        text_add(&working, "%s\t%d\n", letter_text(word, word->sorted[i]),
                 (int)balance.of[word->sorted[i]].bound);
    *question = (Question){
        .text = fmt("For %s, what is the most by which two factors of the same length "
                    "differ in how often they have a letter?",
                    word_title(word)),
        .working = working.at,
        .solution = fmt("The word is %d-balanced: some set has a gap of %d, and none has more.",
                        (int)balance.bound, (int)balance.bound),
        .form = number_form(),
        .answer = answer_of_number((size_t)balance.bound),
        .reminder = "It is the largest gap between two vectors of one set, in one letter."};
    return STATUS_OK;
}

/* Those up to `last`, so that no more is built than is asked for. */
static Status find_sizes(Study *study, Size last, size_t *sizes) {
    static const Stage STAGES[] = {
        [SIZE_FULL] = STAGE_FULL, [SIZE_REDUCED] = STAGE_REDUCED, [SIZE_MINIMAL] = STAGE_MINIMAL};
    TRY(last == SIZE_PAIRS || last == SIZE_MINIMAL ? study_close_elements(study)
                                                   : study_close_search(study));
    sizes[SIZE_PAIRS] = elements_count(study_elements(study));
    if (!study->by_signatures)
        sizes[SIZE_SETS] = subsets_count(study_subsets(study)) - 1;
    for (size_t size = study->by_signatures ? SIZE_MINIMAL : SIZE_FULL;
         size <= MIN(last, SIZE_MINIMAL); size++) {
        Stage stage = STAGES[size];
        const Automaton *automaton = NULL;
        TRY(study_automaton(study, &stage, &automaton));
        sizes[size] = automaton_size(automaton);
    }
    return STATUS_OK;
}

static Status ask_size(const Asking *asking, Question *question) {
    static const char *const NAMES[SIZE_COUNT] = {"pairs",   "sets",    "full",
                                                  "reduced", "minimal", "balance"};
    size_t sizes[SIZE_COUNT] = {0};
    size_t choice = 0;
    Text working = text_new();
    TRY(parse_choice(asking->context, asking->at[0], "size", NAMES, SIZE_COUNT, &choice));
    if (choice == SIZE_BALANCE)
        return balance_question(asking, question);
    TRY(find_sizes(asking->study, (Size)choice, sizes));
    const char *things[] = {study_elements(asking->study)->kind->plural, "sets",
                            "states of the full automaton", "states of the reduced automaton",
                            "states of the minimal automaton"};
    *question =
        (Question){.text = fmt("When the search of %s has ended, what is the number of %s?",
                               word_title(asking->word), things[choice]),
                   .solution = fmt("The number of %s is %zu.", things[choice], sizes[choice]),
                   .form = number_form(),
                   .answer = answer_of_number(sizes[choice])};
    for (size_t size = 0; size < SIZE_BALANCE; size++) {
        if (sizes[size] == 0)
            continue;
        text_add(&working, "%s\t%zu\n", things[size], sizes[size]);
        question_expect(question, answer_of_number(sizes[size]),
                        fmt("That is the number of %s.", things[size]));
    }
    question->working = working.at;
    return STATUS_OK;
}

const QuestionKind SIZE_KIND = {.name = "size",
                                .arguments = {"pairs|sets|full|reduced|minimal|balance", 1, 1},
                                .topic = "The result",
                                .make = ask_size};
