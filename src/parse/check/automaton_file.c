#include "src/parse/check/automaton_file.h"

#include <string.h>

#include "src/parse/fields.h"

/* States are kept in the order in which they are listed, and transitions hold the file's own
 * numbers until the end. */
typedef struct {
    Input *input;
    Automaton *automaton;
    Ids *numbers; /* the file's number of each state */
    Ids *lines;   /* and where it was listed */
    /* NULL for an answer to be checked. In that, digits beyond the word's do not matter, and a gap
     * in the numbers of the states does, since Walnut could not read it. */
    const char *numeration;
} AutomatonReader;

/* Braces hold a set of digits, which begins with 0 or less; or else terms, pairs or a record. */
static bool is_digit_set(const char *line) {
    uint64_t first = 0;
    if (!skip_prefix(&line, "{") || strpbrk(line, "\"':>("))
        return false;
    skip_blanks(&line);
    return *line && *line != '{' && !(skip_natural(&line, &first) && first > 0);
}

static bool is_walnut_header(const char *line) {
    return starts_with(line, "msd_") || starts_with(line, "lsd_") || is_digit_set(up_to(line, "#"));
}

static bool is_truth_value(const char *line) {
    line = trimmed(up_to(line, "#"));
    return same_text(line, "true") || same_text(line, "false");
}

static bool is_csv_header(Row row) {
    return row_find(row, "delta0") < row.count || row_find(row, "tau") < row.count;
}

bool line_begins_an_automaton(const char *line) {
    line = trimmed(line);
    return is_walnut_header(line) || is_truth_value(line) || is_csv_header(row_of(line));
}

static Status add_state(const AutomatonReader *reader, const char *number, const char *output) {
    Context *context = reader->input->context;
    int64_t values[2];
    if (!cell_integer(number, &values[0]) || values[0] < 0)
        return FAIL_AT_LINE(reader->input, "%s is not the number of a state", quoted(number));
    if (!cell_integer(output, &values[1]))
        return FAIL_AT_LINE(reader->input, "the output %s of state %s is not a whole number",
                            quoted(output), number);
    TRY(ARRAY_PUSH(context, reader->numbers, (Id)values[0]));
    TRY(ARRAY_PUSH(context, reader->lines, (Id)reader->input->line_number));
    return automaton_add(context, reader->automaton, (Id)values[1]);
}

static Status add_transition(const AutomatonReader *reader, size_t digit, const char *target) {
    Automaton *automaton = reader->automaton;
    const Id state = (Id)automaton_size(automaton) - 1;
    const Id known = automaton_next(automaton, state, digit);
    int64_t next = 0;
    if (!cell_integer(target, &next) || next < 0)
        return FAIL_AT_LINE(reader->input, "%s is not the number of one state", quoted(target));
    if (known != NO_ID && known != (Id)next)
        return FAIL_AT_LINE(reader->input, "state %u has two transitions on the digit %zu",
                            reader->numbers->at[state], digit);
    if (digit < automaton->digit_count)
        automaton_link(automaton, state, digit, (Id)next);
    return STATUS_OK;
}

static Status read_walnut_header(Input *input, const char *line) {
    const char *end = *line == '{' ? strchr(line, '}') : line + strcspn(line, " \t#") - 1;
    if (!end)
        return FAIL_AT_LINE(input, "the set of digits is not closed");
    const char *rest = trimmed(end + 1);
    if (*rest && *rest != '#')
        return FAIL_AT_LINE(input, "the header %s names two inputs, and ρ has one", quoted(line));
    if (starts_with(line, "lsd_"))
        return FAIL_AT_LINE(input,
                            "the header %s means the other digit order, least significant first: "
                            "reverse the automaton to get msd",
                            quoted(line));
    return STATUS_OK;
}

static Status read_walnut_line(const AutomatonReader *reader, const char *line) {
    line = up_to(line, "#");
    const char *arrow = strstr(line, "->");
    if (!arrow) {
        const char *number = take_up_to(&line, " \t");
        return add_state(reader, number, trimmed(line));
    }
    const char *digit = trimmed(substring(line, (size_t)(arrow - line)));
    const char *target = trimmed(arrow + 2);
    int64_t value = 0;
    if (automaton_size(reader->automaton) == 0)
        return FAIL_AT_LINE(reader->input, "a transition comes before the first state");
    const bool is_number = cell_integer(digit, &value);
    if (is_number && reader->numeration && (uint64_t)value >= reader->automaton->digit_count)
        return FAIL_AT_LINE(
            reader->input, "the digit %s does not fit the numeration %s, which has 0 to %zu",
            quoted(digit), quoted(reader->numeration), reader->automaton->digit_count - 1);
    if (is_number && value >= 0)
        return add_transition(reader, (size_t)value, target);
    if (!same_text(digit, "*"))
        return FAIL_AT_LINE(reader->input, "%s is not one digit", quoted(digit));
    for (size_t any = 0; any < reader->automaton->digit_count; any++)
        TRY(add_transition(reader, any, target));
    return STATUS_OK;
}

/* `columns` says where q, tau and each delta are. */
static Status read_csv_line(const AutomatonReader *reader, const char *line,
                            const size_t *columns) {
    const Row row = row_of(line);
    TRY(refuse_failed_cell(reader->input, line));
    if (row.count == 0 || is_csv_header(row))
        return STATUS_OK;
    TRY(add_state(reader, row_cell(row, columns[0]), row_cell(row, columns[1])));
    for (size_t digit = 0; digit < reader->automaton->digit_count; digit++)
        if (*row_cell(row, columns[2 + digit]))
            TRY(add_transition(reader, digit, row_cell(row, columns[2 + digit])));
    return STATUS_OK;
}

static Status read_csv_header(const AutomatonReader *reader, const char *line, size_t *columns) {
    static const char *const FIRST[] = {"q", "tau"};
    const Row row = row_of(line);
    for (size_t i = 0; i < reader->automaton->digit_count + 2; i++) {
        const char *name = i < 2 ? FIRST[i] : fmt("delta%zu", i - 2);
        columns[i] = row_find(row, name);
        if (columns[i] == row.count)
            return FAIL_AT_LINE(reader->input, "the header has no column %s", name);
    }
    return STATUS_OK;
}

static void swap_ids(Id *left, Id *right) {
    const Id kept = *left;
    *left = *right;
    *right = kept;
}

/* Moves a state to the front, where the start belongs. */
static void move_to_front(const AutomatonReader *reader, Id state) {
    Automaton *automaton = reader->automaton;
    swap_ids(reader->numbers->at, reader->numbers->at + state);
    swap_ids(reader->lines->at, reader->lines->at + state);
    swap_ids(automaton->output.at, automaton->output.at + state);
    for (size_t digit = 0; digit < automaton->digit_count; digit++)
        swap_ids(&automaton->next.at[digit],
                 &automaton->next.at[state * automaton->digit_count + digit]);
}

static Status refuse_state(const AutomatonReader *reader, size_t state, const char *cause) {
    return FAIL_IN_LINE(reader->input, reader->lines->at[state], "state %u %s",
                        reader->numbers->at[state], cause);
}

static Status renumber(const AutomatonReader *reader) {
    Automaton *automaton = reader->automaton;
    const size_t size = automaton_size(automaton);
    Ids *place_of = scratch_ids(reader->input->context);
    for (Id state = 0; state < size; state++) {
        const Id number = reader->numbers->at[state];
        if (number >= size && !reader->numeration)
            return refuse_state(reader, state,
                                fmt("leaves a gap: %s must be numbered from 0 to %zu",
                                    counted(size, "state"), size - 1));
        TRY(ids_extend(reader->input->context, place_of, (size_t)number + 1, NO_ID));
        if (place_of->at[number] != NO_ID)
            return refuse_state(reader, state, "is listed twice");
        place_of->at[number] = state;
    }
    for (size_t i = 0; i < automaton->next.count; i++) {
        Id *next = &automaton->next.at[i];
        if (*next != NO_ID && (*next >= place_of->count || place_of->at[*next] == NO_ID))
            return refuse_state(reader, i / automaton->digit_count,
                                fmt("leads to state %u, which is not listed", *next));
        *next = *next == NO_ID ? NO_ID : place_of->at[*next];
    }
    return STATUS_OK;
}

/* Walnut writes a statement without a free variable as true or false. */
static Status read_truth_value(Input *input, const char *word, AutomatonFile *file) {
    const char *line = NULL;
    file->is_acceptor = true;
    TRY(automaton_add_leading_to(input->context, file->automaton, starts_with(word, "true"), 0));
    TRY(input_content(input, &line));
    if (line)
        return FAIL_AT_LINE(input, "nothing can follow %s, which is a whole automaton", word);
    return STATUS_OK;
}

/* `columns` is NULL in Walnut's format. */
static Status read_states(const AutomatonReader *reader, const size_t *columns) {
    Input *input = reader->input;
    for (const ScratchMark mark = scratch_mark();; scratch_release(mark)) {
        const char *line = NULL;
        TRY(columns ? input_record(input, &line) : input_content(input, &line));
        if (!line)
            break;
        TRY(columns ? read_csv_line(reader, line, columns) : read_walnut_line(reader, line));
    }
    if (automaton_size(reader->automaton) == 0)
        return FAIL(input->context, STATUS_INVALID, "%s has a header but no state", input->name);
    /* A spreadsheet may have been sorted, so there the start is state 0 wherever it stands. */
    for (Id state = 1; columns && state < automaton_size(reader->automaton); state++)
        if (reader->numbers->at[state] == 0)
            move_to_front(reader, state);
    return renumber(reader);
}

static AutomatonReader reader_of(Input *input, Automaton *automaton, const char *numeration) {
    return (AutomatonReader){.input = input,
                             .automaton = automaton,
                             .numbers = scratch_ids(input->context),
                             .lines = scratch_ids(input->context),
                             .numeration = numeration};
}

Status parse_walnut_states(Input *input, const char *numeration, Automaton *automaton) {
    const AutomatonReader reader = reader_of(input, automaton, numeration);
    return read_states(&reader, NULL);
}

Status parse_automaton(Input *input, AutomatonFile *file) {
    Automaton *automaton = file->automaton;
    const AutomatonReader reader = reader_of(input, automaton, NULL);
    size_t *columns = scratch_allocate(automaton->digit_count + 2, sizeof *columns);
    const char *line = NULL;
    TRY(input_line(input, &line));
    const char *header = trimmed(line ? line : "");
    const bool walnut = is_walnut_header(header);
    if (is_truth_value(header))
        return read_truth_value(input, starts_with(header, "true") ? "true" : "false", file);
    if (starts_with(header, "msd_"))
        file->numeration = up_to(header, " \t#");
    TRY(walnut ? read_walnut_header(input, header) : read_csv_header(&reader, line, columns));
    return read_states(&reader, walnut ? NULL : columns);
}
