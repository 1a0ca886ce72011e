#include "src/parse/check/brackets.h"

#include <string.h>

#include "src/parse/check/column_names.h"
#include "src/parse/number.h"

typedef enum {
    TOKEN_END,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_COMMA,
    TOKEN_MAPS,
    TOKEN_ATOM
} BracketTokenKind;

typedef struct {
    Listing *listing;
    Input *input;
    const char *at; /* in the latest line; NULL after the last */
    BracketTokenKind kind;
    Text atom;
    bool is_call; /* the bracket follows a name, as in array( */
    size_t nesting;
    bool has_bare_terms, has_pairs;
    bool has_gap; /* an ellipsis has come */
} BracketReader;

static const char NAME[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_.0123456789";

static bool skip_opening(const char **at) { return SKIP_ANY(at, "[", "{", "(", "<|"); }

/* The name of a type before its bracket, as in array( or np.int64(. */
static bool skip_constructor(const char **at) {
    const char *end = *at + strspn(*at, NAME);
    if (end == *at || is_digit(**at) || *end != '(')
        return false;
    *at = end;
    return true;
}

static bool begins_a_list(const char *at) {
    const bool is_constructed = skip_constructor(&at);
    const bool is_round = *at == '(';
    if (!skip_opening(&at))
        return false;
    skip_blanks(&at);
    if (is_constructed)
        return *at == '[' || *at == '{';
    if (is_round)
        return (is_digit(*at) && strchr(at, ',')) || *at == '(';
    const char *inner = at;
    return strchr("0123456789[{(\"'", *at) || (skip_constructor(&inner) && is_digit(inner[1]));
}

/* Where the list begins, or NULL. */
static const char *find_list(const char *line) {
    skip_blanks(&line);
    if (begins_a_list(line))
        return line;
    const char *label_end = strpbrk(line, "=:");
    if (!label_end || is_digit(*line))
        return NULL;
    line = label_end + strspn(label_end, "=: \t");
    return begins_a_list(line) ? line : NULL;
}

bool line_opens_brackets(const char *line) { return find_list(line) != NULL; }

/* A backslash or a > is how some programs mark a line that they have wrapped. */
static Status skip_space(BracketReader *reader) {
    while (reader->at) {
        if (skip_blanks(&reader->at) || skip_prefix(&reader->at, "\\"))
            continue;
        if (*reader->at && *reader->at != '#')
            break;
        TRY(refuse_failed_cell(reader->input, reader->at));
        TRY(input_line(reader->input, &reader->at));
        if (reader->at && starts_with(reader->at, "> "))
            reader->at++;
    }
    return STATUS_OK;
}

static Status read_string(BracketReader *reader) {
    const char quote = *reader->at++;
    for (; *reader->at != quote; reader->at++) {
        if (*reader->at == '\\' && reader->at[1])
            reader->at++;
        if (!*reader->at)
            return FAIL_AT_LINE(reader->input, "a quote is not closed");
        text_append(&reader->atom, reader->at, 1);
    }
    reader->at++;
    return STATUS_OK;
}

/* np.int64(3) and Integer(3) are 3. */
static bool read_wrapped_number(BracketReader *reader) {
    const char *at = reader->at;
    if (!skip_constructor(&at))
        return false;
    const size_t length = strspn(at + 1, "0123456789.");
    if (length == 0 || at[1 + length] != ')')
        return false;
    text_append(&reader->atom, at + 1, length);
    reader->at = at + length + 2;
    return true;
}

/* TOKEN_ATOM if none comes next. */
static BracketTokenKind skip_sign(const char **at) {
    if (skip_opening(at))
        return TOKEN_OPEN;
    if (SKIP_ANY(at, "]", "}", ")", "|>"))
        return TOKEN_CLOSE;
    if (SKIP_ANY(at, ",", ";"))
        return TOKEN_COMMA;
    return SKIP_ANY(at, "->", "=>", "→", ":", "=") ? TOKEN_MAPS : TOKEN_ATOM;
}

static Status advance(BracketReader *reader) {
    TRY(skip_space(reader));
    text_cut(&reader->atom, 0);
    reader->kind = reader->at ? TOKEN_ATOM : TOKEN_END;
    if (!reader->at || read_wrapped_number(reader))
        return STATUS_OK;
    if (*reader->at == '"' || *reader->at == '\'')
        return read_string(reader);
    reader->is_call = skip_constructor(&reader->at);
    reader->kind = skip_sign(&reader->at);
    if (reader->kind != TOKEN_ATOM)
        return STATUS_OK;
    for (const char *scan = reader->at;
         *scan && !skip_blanks(&scan) && skip_sign(&scan) == TOKEN_ATOM; scan = reader->at)
        text_append(&reader->atom, reader->at++, 1);
    return STATUS_OK;
}

static Status unexpected(const BracketReader *reader) {
    if (reader->kind == TOKEN_END)
        return FAIL(reader->input->context, STATUS_INVALID, "%s ends before a bracket is closed",
                    reader->input->name);
    return FAIL_AT_LINE(reader->input,
                        "this is no list of terms, of pairs (n, value) or of n: value");
}

/* Moves to the last token of a value that is not needed. */
static Status skip_value(BracketReader *reader) {
    for (size_t depth = 0;;) {
        if (reader->kind == TOKEN_END || (reader->kind == TOKEN_CLOSE && depth == 0))
            return unexpected(reader);
        if (reader->kind == TOKEN_OPEN)
            depth++;
        if (reader->kind == TOKEN_CLOSE)
            depth--;
        if (depth == 0)
            return STATUS_OK;
        TRY(advance(reader));
    }
}

static Status note_shape(BracketReader *reader, bool is_pair) {
    reader->has_pairs |= is_pair;
    reader->has_bare_terms |= !is_pair;
    if (reader->has_pairs && reader->has_bare_terms)
        return FAIL_AT_LINE(reader->input,
                            "the layout is ambiguous: it has bare terms and also pairs");
    return STATUS_OK;
}

static Status take_bare_term(BracketReader *reader, const char *value) {
    if (is_ellipsis(value)) {
        reader->has_gap = true;
        return STATUS_OK;
    }
    if (reader->has_gap)
        return FAIL_AT_LINE(reader->input, "a term is missing before %s", quoted(value));
    TRY(note_shape(reader, false));
    return listing_bare_term(reader->listing, value);
}

/* What one pair of brackets has held so far. Two numbers are held back, as they may be a pair. */
typedef struct {
    Text held[2];
    size_t numbers;
    Text n, value, key; /* of a record, as in JSON */
    bool is_call, is_round;
} Group;

static Status take_held_terms(BracketReader *reader, const Group *group) {
    if (reader->has_pairs && group->numbers == 1 && is_ellipsis(group->held[0].at))
        return STATUS_OK;
    if (group->numbers > 0 && reader->listing->terms > 0)
        return FAIL_AT_LINE(reader->input, "the layout is ambiguous: there are several lists, and "
                                           "they are not all pairs (n, value)");
    for (size_t i = 0; i < group->numbers; i++)
        TRY(take_bare_term(reader, group->held[i].at));
    return STATUS_OK;
}

static Status take_number(BracketReader *reader, Group *group, const char *number) {
    if (group->numbers < COUNT_OF(group->held)) {
        text_put(&group->held[group->numbers++], number);
        return STATUS_OK;
    }
    if (group->numbers == COUNT_OF(group->held))
        TRY(take_held_terms(reader, group));
    group->numbers++;
    return take_bare_term(reader, number);
}

/* The current token is the first of the value. */
static Status take_entry(BracketReader *reader, Group *group, const char *key) {
    const bool is_n = meaning_of(key) == NAMES_N;
    if (is_digit(*key)) {
        TRY(reader->kind == TOKEN_ATOM ? note_shape(reader, true) : unexpected(reader));
        return listing_pair(reader->listing, key, reader->atom.at);
    }
    if (group->key.count == 0 && !same_text(key, "dtype"))
        text_put(&group->key, key);
    if (reader->kind != TOKEN_ATOM || (!is_n && !names_values(key)))
        return skip_value(reader);
    Text *slot = is_n ? &group->n : &group->value;
    if (slot->count > 0)
        return FAIL_AT_LINE(reader->input, "a record has two keys for %s",
                            is_n ? "n" : "the value");
    text_put(slot, reader->atom.at);
    return STATUS_OK;
}

static Status end_group(BracketReader *reader, const Group *group, bool is_one_of_several) {
    if (group->key.count > 0 && (group->n.count == 0 || group->value.count == 0))
        return FAIL_AT_LINE(reader->input,
                            "this record begins with the key %s, and lacks a number under n or "
                            "rho. Of JSON, only lists of values are read",
                            quoted(group->key.at));
    if (group->key.count > 0) {
        TRY(note_shape(reader, true));
        TRY(listing_pair(reader->listing, group->n.at, group->value.at));
    }
    if (group->numbers == 2 && (is_one_of_several || reader->has_pairs)) {
        TRY(note_shape(reader, true));
        return listing_unnamed_pair(reader->listing, group->held[0].at, group->held[1].at);
    }
    if (group->numbers == 2 && group->is_round)
        return FAIL_AT_LINE(reader->input, "the layout is ambiguous: the two numbers could be n "
                                           "and ρ(n), or the first two terms");
    return group->numbers <= 2 ? take_held_terms(reader, group) : STATUS_OK;
}

static Status read_group(BracketReader *reader, bool is_inner);

static Status read_item(BracketReader *reader, Group *group) {
    if (reader->kind == TOKEN_OPEN) {
        TRY(read_group(reader, !group->is_call));
        return advance(reader);
    }
    if (reader->kind == TOKEN_COMMA)
        return FAIL_AT_LINE(reader->input, "a term is missing before a comma");
    if (reader->kind != TOKEN_ATOM)
        return unexpected(reader);
    const char *atom = fmt("%s", reader->atom.at);
    TRY(advance(reader));
    if (reader->kind != TOKEN_MAPS)
        return take_number(reader, group, atom);
    TRY(advance(reader));
    TRY(take_entry(reader, group, atom));
    return advance(reader);
}

/* Moves to the next list outside all brackets, such as the next row of a matrix, if one follows. */
static Status find_sibling(BracketReader *reader, bool *found) {
    do
        TRY(skip_space(reader));
    while (reader->at && SKIP_ANY(&reader->at, ",", ";", "."));
    *found = reader->at && begins_a_list(reader->at);
    return STATUS_OK;
}

/* From its opening bracket to its closing one. A row of terms may lack that. */
static Status read_group(BracketReader *reader, bool is_inner) {
    Group group = {.held = {text_new(), text_new()},
                   .n = text_new(),
                   .value = text_new(),
                   .key = text_new(),
                   .is_call = reader->is_call,
                   .is_round = reader->at[-1] == '('};
    const ScratchMark mark = scratch_mark();
    if (++reader->nesting > DEEPEST_NESTING)
        return FAIL_AT_LINE(reader->input, "more than %d brackets are nested", DEEPEST_NESTING);
    TRY(advance(reader));
    while (reader->kind != TOKEN_CLOSE && (reader->kind != TOKEN_END || group.numbers <= 2)) {
        TRY(read_item(reader, &group));
        if (reader->kind == TOKEN_COMMA)
            TRY(advance(reader));
        scratch_release(mark);
    }
    if (--reader->nesting == 0 && group.numbers == 2)
        TRY(find_sibling(reader, &is_inner));
    return end_group(reader, &group, is_inner);
}

/* What the user typed at a program's prompt, such as In[4]:=, is no data. */
static Status pass_remarks(BracketReader *reader) {
    for (const ScratchMark mark = scratch_mark(); reader->at; scratch_release(mark)) {
        const char *line = reader->at;
        if (SKIP_ANY(&line, "In[", "In ["))
            line += strspn(line, "0123456789]:=");
        TRY(titles_pass_remark(&reader->listing->titles, line));
        TRY(input_line(reader->input, &reader->at));
    }
    return STATUS_OK;
}

Status parse_brackets(Listing *listing) {
    BracketReader reader = {.listing = listing, .input = listing->input, .atom = text_new()};
    TRY(input_line(reader.input, &reader.at));
    reader.at = find_list(reader.at);
    if (!reader.at) /* a line longer than the preview, which saw only its start */
        return FAIL_AT_LINE(reader.input, "a bracket opens here, but no list of values follows");
    const ScratchMark mark = scratch_mark();
    for (bool more = true; more; scratch_release(mark)) {
        TRY(advance(&reader));
        TRY(read_group(&reader, false));
        TRY(find_sibling(&reader, &more));
    }
    return pass_remarks(&reader);
}
