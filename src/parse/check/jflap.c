#include "src/parse/check/jflap.h"

#include <expat.h>
#include <string.h>

#include "src/parse/fields.h"
#include "src/parse/number.h"

enum { LONGEST_TEXT = 1000 };

/* Strings are numbers in the reader's interner, where 0 is the empty one. */
typedef struct {
    Id id, name, output;
    bool is_initial, is_final;
    size_t line;
} DrawnState;

typedef struct {
    Id from, to, read, output;
    size_t line;
} DrawnArrow;

typedef struct {
    Input *input;
    XML_Parser parser;
    Status status;
    size_t lines_before, depth;
    Text text; /* of the current element */
    Interner strings;
    Id type;
    ARRAY(DrawnState) states;
    ARRAY(DrawnArrow) arrows;
    size_t state_depth, arrow_depth; /* of the one that is open, or 0 */
    Ids state_of;                    /* for each string that is a state's id */
} JflapReader;

bool line_begins_xml(const char *line) {
    skip_blanks(&line);
    return SKIP_ANY(&line, "<?xml", "<!", "<structure", "<svg", "<html");
}

static void release_reader(Context *context, void *object) {
    JflapReader *reader = object;
    XML_ParserFree(reader->parser);
    interner_free(context, &reader->strings);
    ARRAY_FREE(context, &reader->states);
    ARRAY_FREE(context, &reader->arrows);
    ARRAY_FREE(context, &reader->state_of);
}

static Status keep_exactly(JflapReader *reader, const char *text, Id *id) {
    return interner_add(reader->input->context, &reader->strings, text, strlen(text) + 1, id);
}

static Status keep(JflapReader *reader, const char *text, Id *id) {
    return keep_exactly(reader, trimmed(replaced(replaced(text, "\n", " "), "\r", " ")), id);
}

static const char *kept(const JflapReader *reader, Id id) {
    return interner_key(&reader->strings, id);
}

static size_t current_line(const JflapReader *reader) {
    return reader->lines_before + XML_GetCurrentLineNumber(reader->parser);
}

static Status begin_state(JflapReader *reader, const char *const *attributes) {
    DrawnState state = {.line = current_line(reader)};
    for (; *attributes; attributes += 2) {
        if (same_text(attributes[0], "id"))
            TRY(keep(reader, attributes[1], &state.id));
        if (same_text(attributes[0], "name"))
            TRY(keep(reader, attributes[1], &state.name));
    }
    reader->state_depth = reader->depth;
    return ARRAY_PUSH(reader->input->context, &reader->states, state);
}

static Status begin_element(JflapReader *reader, const char *name, const char *const *attributes) {
    text_cut(&reader->text, 0);
    if (++reader->depth == 1 && !same_text(name, "structure"))
        return FAIL_IN_LINE(reader->input, current_line(reader),
                            "this is XML of the kind %s, and of XML only JFLAP's .jff is read",
                            quoted(name));
    if (reader->depth > DEEPEST_NESTING)
        return FAIL_IN_LINE(reader->input, current_line(reader), "the XML is nested too deeply");
    if (reader->state_depth > 0 || reader->arrow_depth > 0)
        return STATUS_OK;
    if (same_text(name, "state"))
        return begin_state(reader, attributes);
    if (!same_text(name, "transition"))
        return STATUS_OK;
    reader->arrow_depth = reader->depth;
    return ARRAY_PUSH(reader->input->context, &reader->arrows,
                      ((DrawnArrow){.line = current_line(reader)}));
}

static Status end_part_of_state(JflapReader *reader, const char *name) {
    DrawnState *state = &reader->states.at[reader->states.count - 1];
    state->is_initial |= same_text(name, "initial");
    state->is_final |= same_text(name, "final");
    return same_text(name, "output") ? keep(reader, reader->text.at, &state->output) : STATUS_OK;
}

static Status end_part_of_arrow(JflapReader *reader, const char *name) {
    DrawnArrow *arrow = &reader->arrows.at[reader->arrows.count - 1];
    if (same_text(name, "from"))
        return keep(reader, reader->text.at, &arrow->from);
    if (same_text(name, "to"))
        return keep(reader, reader->text.at, &arrow->to);
    if (same_text(name, "transout"))
        return keep(reader, reader->text.at, &arrow->output);
    return same_text(name, "read") ? keep_exactly(reader, reader->text.at, &arrow->read)
                                   : STATUS_OK;
}

static Status end_element(JflapReader *reader, const char *name) {
    const size_t depth = reader->depth--;
    if (depth == reader->state_depth || depth == reader->arrow_depth)
        reader->state_depth = reader->arrow_depth = 0;
    else if (reader->state_depth > 0)
        return end_part_of_state(reader, name);
    else if (reader->arrow_depth > 0)
        return end_part_of_arrow(reader, name);
    else if (depth == 2 && same_text(name, "type"))
        return keep(reader, reader->text.at, &reader->type);
    return STATUS_OK;
}

static void conclude(JflapReader *reader, Status status) {
    reader->status = status;
    if (status != STATUS_OK)
        XML_StopParser(reader->parser, XML_FALSE);
}

/* Expat may still call a handler after it has been stopped. */
static void XMLCALL on_start(void *owner, const char *name, const char **attributes) {
    JflapReader *reader = owner;
    if (reader->status == STATUS_OK)
        conclude(reader, begin_element(reader, name, attributes));
}

static void XMLCALL on_end(void *owner, const char *name) {
    JflapReader *reader = owner;
    if (reader->status == STATUS_OK)
        conclude(reader, end_element(reader, name));
}

static void XMLCALL on_text(void *owner, const char *text, int length) {
    JflapReader *reader = owner;
    if (reader->text.count < LONGEST_TEXT)
        text_append(&reader->text, text, (size_t)length);
}

/* Entities are declared in a document type, so without one there are none, external or other. */
static void XMLCALL on_document_type(void *owner, const char *name, const char *system_id,
                                     const char *public_id, int has_declarations) {
    JflapReader *reader = owner;
    (void)system_id;
    (void)public_id;
    (void)has_declarations;
    conclude(reader, FAIL_IN_LINE(reader->input, current_line(reader),
                                  "this is XML of the document type %s. Only JFLAP's .jff is read, "
                                  "which declares no type and no entities",
                                  quoted(name)));
}

/* Only names and notes can hold a byte of another encoding, and those need not be exact. */
static const char *as_utf8(const char *line) {
    Text text = text_new();
    while (*line) {
        const CodePoint code = next_code_point(&line);
        text_put_code_point(&text, code >= STRAY_BYTE ? '?' : code);
    }
    text_put(&text, "\n");
    return text.at;
}

static Status read_xml(JflapReader *reader) {
    const char *line = NULL;
    TRY(input_content(reader->input, &line));
    reader->lines_before = reader->input->line_number - 1;
    for (const ScratchMark mark = scratch_mark();; scratch_release(mark)) {
        const char *text = line ? as_utf8(line) : "";
        if (XML_Parse(reader->parser, text, (int)strlen(text), !line) != XML_STATUS_OK) {
            TRY(reader->status);
            return FAIL_IN_LINE(reader->input, current_line(reader), "the XML is damaged: %s",
                                XML_ErrorString(XML_GetErrorCode(reader->parser)));
        }
        if (!line)
            return STATUS_OK;
        TRY(input_line(reader->input, &line));
    }
}

static const char *name_of(const JflapReader *reader, const DrawnState *state) {
    return quoted(state->name ? kept(reader, state->name) : fmt("q%s", kept(reader, state->id)));
}

static Status move_start_to_front(JflapReader *reader) {
    DrawnState *states = reader->states.at;
    size_t start = SIZE_MAX;
    for (size_t i = 0; i < reader->states.count; i++) {
        if (states[i].is_initial && start != SIZE_MAX)
            return FAIL_IN_LINE(reader->input, states[i].line, "both %s and %s are initial",
                                name_of(reader, &states[start]), name_of(reader, &states[i]));
        if (states[i].is_initial)
            start = i;
    }
    if (start == SIZE_MAX)
        return FAIL(reader->input->context, STATUS_INVALID, "%s has no initial state",
                    reader->input->name);
    const DrawnState first = states[0];
    states[0] = states[start];
    states[start] = first;
    return STATUS_OK;
}

static Status add_state(JflapReader *reader, const DrawnState *state, AutomatonFile *file) {
    int64_t output = state->is_final;
    if (reader->state_of.at[state->id] != NO_ID)
        return FAIL_IN_LINE(reader->input, state->line, "two states have the id %s",
                            quoted(kept(reader, state->id)));
    reader->state_of.at[state->id] = (Id)automaton_size(file->automaton);
    if (!file->is_acceptor && !state->output)
        output = NO_OUTPUT;
    else if (!file->is_acceptor && !cell_integer(kept(reader, state->output), &output))
        return FAIL_IN_LINE(reader->input, state->line,
                            "the output %s of the state %s is not a whole number",
                            quoted(kept(reader, state->output)), name_of(reader, state));
    return automaton_add(reader->input->context, file->automaton, (Id)output);
}

/* The characters that a transition reads, one at a time. */
typedef struct {
    CodePoint least, most;
    bool is_range;
} Characters;

/* Wherever a finite automaton's label has a [, JFLAP takes the first and the third character after
 * it for the ends of a range, and ignores the rest. Any other label, and any of a Moore machine, is
 * a string to be read as it stands. False unless that is one digit. */
static bool read_label(const char *label, const AutomatonFile *file, Characters *characters) {
    const char *range = file->is_acceptor ? strchr(label, '[') : NULL;
    if (!range) {
        const char *digit = strchr(JFLAP_DIGITS, *label);
        *characters = (Characters){.least = (unsigned char)*label, .most = (unsigned char)*label};
        return digit && !label[1] &&
               (is_digit(*label) || (size_t)(digit - JFLAP_DIGITS) < file->automaton->digit_count);
    }
    CodePoint after[3];
    range++;
    for (size_t i = 0; i < COUNT_OF(after); i++) {
        if (!*range)
            return false;
        after[i] = next_code_point(&range);
    }
    *characters = (Characters){.least = after[0], .most = after[2], .is_range = true};
    return true;
}

static const char *range_remark(const char *label, Characters characters) {
    Text ends = text_new();
    if (!characters.is_range)
        return "";
    text_put_code_point(&ends, characters.least);
    text_put(&ends, " to ");
    text_put_code_point(&ends, characters.most);
    return fmt(", as JFLAP reads %s as the characters from %s", quoted(label), printable(ends.at));
}

static Status link_digits(const JflapReader *reader, const DrawnArrow *arrow, Characters characters,
                          Automaton *automaton) {
    const Id from = reader->state_of.at[arrow->from];
    const Id to = reader->state_of.at[arrow->to];
    for (size_t digit = 0; digit < automaton->digit_count; digit++) {
        const CodePoint character = (unsigned char)JFLAP_DIGITS[digit];
        const Id known = automaton_next(automaton, from, digit);
        if (character < characters.least || character > characters.most)
            continue;
        if (known != NO_ID && known != to)
            return FAIL_IN_LINE(reader->input, arrow->line,
                                "the automaton is nondeterministic: the state %s has two "
                                "transitions on the digit %zu%s",
                                name_of(reader, &reader->states.at[from]), digit,
                                range_remark(kept(reader, arrow->read), characters));
        automaton_link(automaton, from, digit, to);
    }
    return STATUS_OK;
}

static Status add_arrow(const JflapReader *reader, const DrawnArrow *arrow,
                        const AutomatonFile *file) {
    const Id from = reader->state_of.at[arrow->from];
    const Id to = reader->state_of.at[arrow->to];
    if (from == NO_ID || to == NO_ID)
        return FAIL_IN_LINE(reader->input, arrow->line,
                            "a transition joins the state with the id %s, which is not there",
                            quoted(kept(reader, from == NO_ID ? arrow->from : arrow->to)));
    const char *state = name_of(reader, &reader->states.at[from]);
    const char *label = kept(reader, arrow->read);
    Characters characters;
    if (!*label)
        return FAIL_IN_LINE(reader->input, arrow->line,
                            "the automaton is nondeterministic: the state %s has an empty "
                            "transition, which reads no digit",
                            state);
    if (!read_label(label, file, &characters))
        return FAIL_IN_LINE(reader->input, arrow->line,
                            "a transition of the state %s reads %s, which is not one digit: JFLAP "
                            "waits for just these characters. Give each digit a transition of its "
                            "own, and write a for 10, b for 11 and so on",
                            state, quoted(label));
    return link_digits(reader, arrow, characters, file->automaton);
}

/* JFLAP saves a state's output with each transition into it as well, and loads that one last. */
static const char *other_output(const JflapReader *reader) {
    for (size_t i = 0; i < reader->arrows.count; i++) {
        const DrawnArrow *arrow = &reader->arrows.at[i];
        const DrawnState *state = &reader->states.at[reader->state_of.at[arrow->to]];
        if (arrow->output && arrow->output != state->output)
            return fmt("JFLAP would give the state %s the output %s, from the transition in line "
                       "%zu, and not its own",
                       name_of(reader, state), quoted(kept(reader, arrow->output)), arrow->line);
    }
    return NULL;
}

static Status build(JflapReader *reader, AutomatonFile *file) {
    Context *context = reader->input->context;
    const char *type = kept(reader, reader->type);
    file->is_acceptor = same_text(type, "fa");
    if (!file->is_acceptor && !same_text(type, "moore"))
        return FAIL(context, STATUS_INVALID,
                    "%s is a JFLAP file of the type %s, and only finite automata and Moore "
                    "machines are read",
                    reader->input->name, quoted(type));
    TRY(jflap_check_digits(context, file->automaton));
    TRY(move_start_to_front(reader));
    TRY(ids_extend(context, &reader->state_of, interner_count(&reader->strings), NO_ID));
    const ScratchMark mark = scratch_mark();
    for (size_t i = 0; i < reader->states.count; i++, scratch_release(mark))
        TRY(add_state(reader, &reader->states.at[i], file));
    for (size_t i = 0; i < reader->arrows.count; i++, scratch_release(mark))
        TRY(add_arrow(reader, &reader->arrows.at[i], file));
    file->objection = file->is_acceptor ? NULL : other_output(reader);
    return STATUS_OK;
}

Status parse_jflap(Input *input, AutomatonFile *file) {
    JflapReader *reader = scratch_object(input->context, sizeof *reader, release_reader);
    *reader =
        (JflapReader){.input = input, .parser = XML_ParserCreate("UTF-8"), .text = text_new()};
    if (!reader->parser)
        return FAIL(input->context, STATUS_LIMIT, "out of memory");
    XML_SetUserData(reader->parser, reader);
    XML_SetElementHandler(reader->parser, on_start, on_end);
    XML_SetCharacterDataHandler(reader->parser, on_text);
    XML_SetStartDoctypeDeclHandler(reader->parser, on_document_type);
    TRY(keep(reader, "", &reader->type));
    TRY(read_xml(reader));
    return build(reader, file);
}
