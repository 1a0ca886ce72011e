#include "src/parse/class/form.h"

#include <inttypes.h>
#include <string.h>

#include "src/base/unicode.h"
#include "src/parse/class/records.h"
#include "src/parse/version_line.h"

enum { MOST_LINES = 10000 };

typedef struct {
    Replies *replies;
    ReplyDraft draft;
    const char *id, *name;
    const char *stated_seal;
    uint32_t seal;
    bool has_exercises, has_answers;
    size_t quote_depth;       /* SIZE_MAX until the form has begun */
    size_t last;              /* the question that is being answered, from 1; or 0 */
    size_t stray_line;        /* the first with text outside the answers */
    size_t stray_answer_line; /* such a line that may well hold an answer */
} FormReader;

uint32_t form_sealed(uint32_t seal, const char *text) {
    static const uint32_t FNV_PRIME = 16777619;
    for (; *text; text++)
        if (is_digit(*text) || is_ascii_letter(*text))
            seal = (seal ^ (unsigned char)*text) * FNV_PRIME;
    return seal;
}

/* A mail program may have quoted it. Any further > is the student's own. */
static size_t skip_quoting(const char **line, size_t most) {
    size_t depth = 0;
    for (skip_blanks(line); depth < most && skip_prefix(line, ">"); skip_blanks(line))
        depth++;
    return depth;
}

/* Moves past "key:", in any case. */
static bool skip_key(const char **line, const char *key) {
    const char *rest = *line + strnlen(*line, strlen(key));
    skip_blanks(&rest);
    if (!starts_with(lower_case(*line), key) || !skip_prefix(&rest, ":"))
        return false;
    *line = trimmed(rest);
    return true;
}

bool line_shows_a_form(const char *line) {
    skip_quoting(&line, SIZE_MAX);
    return starts_with(line, "abelia-form") || skip_key(&line, "id");
}

/* Whether it may hold an answer, or a second thought. */
static bool has_figures(const char *line) { return strpbrk(line, "0123456789/") != NULL; }

/* Moves past "q3 (its topic):", "q3 =", "3:", "3)" or "3. ", and gives the number; or 0. */
static uint64_t skip_question(const char **line) {
    const char *at = *line;
    uint64_t number = 0;
    const bool has_q = SKIP_ANY(&at, "q", "Q");
    skip_blanks(&at);
    if (!skip_natural(&at, &number))
        return 0;
    skip_blanks(&at);
    const char *topic_end = has_q && *at == '(' ? strstr(at, "):") : NULL;
    if (topic_end && same_text(topic_end, "):") && has_figures(at))
        return 0; /* the answer may be among the brackets */
    if (topic_end)
        at = topic_end + 1;
    if (!SKIP_ANY(&at, ":", ")", ". ") && !(has_q && skip_prefix(&at, "=")))
        return 0;
    *line = trimmed(at);
    return number;
}

/* A line that a student has spoilt is no reason to refuse the answers. */
static Status check_version(Input *input, const char *line) {
    uint64_t version = 0;
    const Status status = version_line_parse(input, line, "form", FORM_VERSION, &version);
    return version > FORM_VERSION ? status : STATUS_OK;
}

/* Two forms in one file must not pass for one. */
static Status read_field(Input *input, const char *text, const char **field) {
    if (*field && **field)
        return FAIL_AT_LINE(input, "a second form begins here: give each a file of its own");
    *field = name_tidied(text);
    return STATUS_OK;
}

static bool says_nothing(const char *line) {
    return !*line || (*line == '#' && !has_figures(line));
}

/* What follows an answer's line belongs to that answer, so that nothing a student wrote is passed
 * over. Only a comment without figures, after an answer that is there, can be. */
static void add_to_answer(FormReader *reader, const char *line, bool is_again) {
    const char **answer = &reader->draft.answers[reader->last - 1];
    if (!*answer || !**answer)
        *answer = line;
    else if (!says_nothing(line) && strlen(*answer) <= LONGEST_ANSWER &&
             !(is_again && same_text(*answer, line)))
        *answer = fmt("%s%s%s", *answer, is_again ? " or " : "\n", line);
}

static Status read_line(Input *input, FormReader *reader, const char *line) {
    const size_t depth = skip_quoting(&line, reader->quote_depth);
    if (reader->quote_depth == SIZE_MAX && line_shows_a_form(line))
        reader->quote_depth = depth;
    if (starts_with(line, FORM_MARGIN)) {
        reader->seal = form_sealed(reader->seal, line);
        reader->has_exercises = true;
        reader->last = 0;
        return STATUS_OK;
    }
    line = trimmed(text_composed(line));
    if (starts_with(line, "abelia-form"))
        return check_version(input, line);
    if (skip_key(&line, "homework"))
        return read_field(input, line, &reader->draft.homework);
    if (skip_key(&line, "id"))
        return read_field(input, line, &reader->id);
    if (skip_key(&line, "name"))
        return read_field(input, line, &reader->name);
    if (reader->last == 0 && skip_key(&line, "seal"))
        return read_field(input, line, &reader->stated_seal);
    const char *rest = line;
    const uint64_t number = skip_question(&rest);
    if (number > 0 && number <= reader->replies->question_count) {
        reader->last = (size_t)number;
        reader->has_answers = true;
        add_to_answer(reader, rest, true);
    } else if (reader->last > 0) {
        add_to_answer(reader, line, false);
    } else if (!says_nothing(line)) {
        reader->stray_line = reader->stray_line ? reader->stray_line : input->line_number;
        if (reader->has_exercises || (reader->id && has_figures(line)))
            reader->stray_answer_line = input->line_number;
    }
    return STATUS_OK;
}

/* A blank answer may have been written elsewhere. Empty if there is no sign of that. */
static const char *fault_of(const FormReader *reader) {
    size_t blanks = 0;
    for (size_t i = 0; i < reader->replies->question_count; i++)
        blanks += !reader->draft.answers[i] || !*reader->draft.answers[i] ? 1 : 0;
    if (blanks == reader->replies->question_count && reader->stray_line)
        return fmt("its answers are blank, but line %zu has other text", reader->stray_line);
    if (blanks > 0 && reader->stray_answer_line)
        return fmt("an answer is blank, but line %zu may hold it", reader->stray_answer_line);
    if (blanks > 0 && reader->has_exercises &&
        !same_text(reader->stated_seal ? reader->stated_seal : "", fmt("%08" PRIx32, reader->seal)))
        return "an answer is blank, but the text of the exercises has been changed, and may hold "
               "it";
    return "";
}

Status form_parse(Input *input, bool is_bare, Replies *replies) {
    FormReader reader = {
        .replies = replies, .id = is_bare ? "" : NULL, .quote_depth = is_bare ? 0 : SIZE_MAX};
    for (;;) {
        const char *line = NULL;
        TRY(input_line(input, &line));
        if (!line)
            break;
        if (input->line_number > MOST_LINES || input->total > LARGEST_CLASS_FILE)
            return FAIL(input->context, STATUS_LIMIT, "%s is too long for a form", input->name);
        if (input->line_number == 1 && starts_with(line, "{\\rtf"))
            return FAIL(input->context, STATUS_INVALID,
                        "%s is rich text (RTF): save it as plain text", input->name);
        TRY(read_line(input, &reader, line));
    }
    if (is_bare && !reader.has_answers)
        return FAIL(input->context, STATUS_INVALID, "%s has no line such as \"q1: ...\"",
                    input->name);
    reader.draft.fault = fault_of(&reader);
    reader.draft.source = input->name;
    claims_add(&reader.draft.claims, CLAIM_ID, reader.id ? reader.id : "");
    claims_add(&reader.draft.claims, CLAIM_NAME, reader.name ? reader.name : "");
    return replies_add(input->context, replies, &reader.draft);
}
