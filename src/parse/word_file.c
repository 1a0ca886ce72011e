#include "src/parse/word_file.h"

#include <string.h>

#include "src/explain/notation.h"

enum { LARGEST_WORD_FILE = 1 << 20, MOST_STATES = 1000 };

typedef struct {
    bool is_known;
    const char *output;
    size_t digit_count; /* one more than the largest digit that it reads */
    Id next[MAX_IMAGE]; /* each plus one, or 0 */
} State;

typedef struct {
    State *states;
    Id first, current;
    size_t count;
} WordAutomaton;

static bool names_numeration(const char *line) {
    return starts_with(line, "msd_") || starts_with(line, "lsd_") ||
           (*line == '{' && line[strspn(line, "{}0123456789, ")] == '\0');
}

static Status read_header(Input *input, const char *line) {
    const char *rest = line + (*line == '{' ? strcspn(line, "}") : strcspn(line, " \t"));
    skip_prefix(&rest, "}");
    if (*trimmed(rest))
        return FAIL_AT_LINE(input,
                            "the automaton has several inputs, but a word has one: the position");
    if (starts_with(line, "lsd_"))
        return FAIL_AT_LINE(input, "the automaton reads the last digit first, and only one for msd "
                                   "is a substitution: Walnut's reverse gives that");
    return STATUS_OK;
}

static Status read_transition(Input *input, WordAutomaton *automaton, const char *line) {
    const char *target = trimmed(strstr(line, "->") + strlen("->"));
    uint64_t digit = 0;
    uint64_t next = 0;
    if (!skip_natural(&line, &digit) || !starts_with(trimmed(line), "->") ||
        !skip_natural(&target, &next) || *target || automaton->count == 0)
        return FAIL_AT_LINE(
            input,
            "a transition comes after its state, and has one digit and one state, as in 1 -> 2");
    if (digit >= MAX_IMAGE || next >= MOST_STATES)
        return input_blame(input, input->line_number,
                           FAIL(input->context, STATUS_LIMIT,
                                "it exceeds the limit of %d digits or %d states", MAX_IMAGE,
                                MOST_STATES));
    State *state = &automaton->states[automaton->current];
    if (state->next[digit])
        return FAIL_AT_LINE(input, "state %u has two transitions for the digit %u",
                            automaton->current, (unsigned)digit);
    state->next[digit] = (Id)next + 1;
    state->digit_count = MAX(state->digit_count, (size_t)digit + 1);
    return STATUS_OK;
}

static Status read_state(Input *input, WordAutomaton *automaton, const char *line) {
    uint64_t number = 0;
    const bool has_number = skip_natural(&line, &number) && skip_blanks(&line);
    if (!has_number || !all_digits(*line == '-' ? line + 1 : line))
        return FAIL_AT_LINE(input, "the line is neither a state with its output nor a transition");
    if (number >= MOST_STATES)
        return input_blame(
            input, input->line_number,
            FAIL(input->context, STATUS_LIMIT, "it exceeds the limit of %d states", MOST_STATES));
    if (automaton->states[number].is_known)
        return FAIL_AT_LINE(input, "state %u comes twice", (unsigned)number);
    automaton->current = (Id)number;
    if (automaton->count++ == 0)
        automaton->first = automaton->current;
    automaton->states[number].is_known = true;
    automaton->states[number].output = fmt("%s", line);
    return STATUS_OK;
}

/* The states that can be reached become the letters, and the start the first of them. */
static Status list_letters(Context *context, const WordAutomaton *automaton, Id *letters,
                           size_t *count) {
    bool *is_listed = scratch_allocate(MOST_STATES, sizeof *is_listed);
    letters[0] = automaton->first;
    is_listed[automaton->first] = true;
    *count = 1;
    for (size_t i = 0; i < *count; i++) {
        const State *state = &automaton->states[letters[i]];
        if (!state->is_known)
            return FAIL(context, STATUS_INVALID, "state %u is led to, but not described",
                        letters[i]);
        for (size_t digit = 0; digit < MAX(state->digit_count, 1); digit++) {
            if (!state->next[digit])
                return FAIL(context, STATUS_INVALID,
                            "state %u has no transition for the digit %zu, so its transitions are "
                            "no image of a letter",
                            letters[i], digit);
            const Id next = state->next[digit] - 1;
            if (!is_listed[next] && *count == MAX_LETTERS)
                return FAIL(context, STATUS_LIMIT, "its states exceed the limit of %d letters",
                            MAX_LETTERS);
            if (!is_listed[next])
                letters[(*count)++] = next;
            is_listed[next] = true;
        }
    }
    return STATUS_OK;
}

static size_t letter_of(const Id *letters, Id state) {
    size_t letter = 0;
    while (letters[letter] != state)
        letter++;
    return letter;
}

static Status spell_word(Context *context, const WordAutomaton *automaton, WordChoice *choice) {
    Id letters[MAX_LETTERS] = {0};
    size_t count = 0;
    Text rules = text_new();
    Text coding = text_new();
    if (automaton->count == 0)
        return FAIL(context, STATUS_INVALID, "the automaton has no states");
    TRY(list_letters(context, automaton, letters, &count));
    if (automaton->states[automaton->first].next[0] != automaton->first + 1)
        return FAIL(
            context, STATUS_INVALID,
            "a leading 0 leaves the start, so the word is no fixed point of its transitions");
    for (size_t letter = 0; letter < count; letter++) {
        const State *state = &automaton->states[letters[letter]];
        text_join(&rules, ", ", fmt("[%zu]->", letter));
        for (size_t digit = 0; digit < state->digit_count; digit++)
            text_add(&rules, "[%zu]", letter_of(letters, state->next[digit] - 1));
        text_join(&coding, ",", fmt("%zu->%s", letter, state->output));
    }
    *choice = (WordChoice){rules.at, coding.at, ""};
    return STATUS_OK;
}

static Status read_automaton(Input *input, WordAutomaton *automaton) {
    for (;;) {
        const char *line = NULL;
        TRY(input_content(input, &line));
        if (!line)
            return STATUS_OK;
        line = trimmed(line);
        TRY(strstr(line, "->") ? read_transition(input, automaton, line)
                               : read_state(input, automaton, line));
    }
}

/* Rules may stand one to a line. */
static Status read_rules(Input *input, const char *line, Text *rules) {
    while (line) {
        text_join(rules, "\n", trimmed(line));
        if (rules->count > LARGEST_WORD_FILE)
            return FAIL(input->context, STATUS_LIMIT, "%s exceeds the limit of 1 MiB for rules",
                        input->name);
        TRY(input_content(input, &line));
    }
    return STATUS_OK;
}

Status word_file_parse(Input *input, WordChoice *choice) {
    Context *context = input->context;
    Word *word = scratch_allocate(1, sizeof *word);
    const char *line = NULL;
    Status status = STATUS_OK;
    TRY(input_content(input, &line));
    if (!line)
        return FAIL(context, STATUS_INVALID, "%s is empty", input->name);
    if (names_numeration(trimmed(line))) {
        WordAutomaton automaton = {.states = scratch_allocate(MOST_STATES, sizeof(State))};
        TRY(read_header(input, trimmed(line)));
        TRY(read_automaton(input, &automaton));
        status = spell_word(context, &automaton, choice);
    } else {
        Text rules = text_new();
        TRY(read_rules(input, line, &rules));
        *choice = (WordChoice){rules.at, "", ""};
    }
    if (status == STATUS_OK)
        status = parse_word(context, choice_text(*choice), word);
    if (status != STATUS_OK)
        return FAIL(context, status, "%s: %s", input->name, context->message);
    *choice = choice_of(word_spelled(word));
    return STATUS_OK;
}

Status word_file_read(Context *context, const char *path, WordChoice *choice) {
    Input *input = NULL;
    TRY(input_open(context, path, &input));
    return word_file_parse(input, choice);
}
