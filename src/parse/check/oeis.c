#include "src/parse/check/oeis.h"

#include <string.h>

#include "src/parse/number.h"

enum { MOST_TERM_BYTES = 1 << 20, NAME_LENGTH = 7 };

/* The offset comes after the terms, so those wait here. */
typedef struct {
    Listing *listing;
    Text terms;
    size_t terms_line;
    bool has_offset;
    bool offset_follows; /* on a page it has a line to itself, under the word OFFSET */
} Entry;

static bool skip_name(const char **at) {
    if (**at != 'A' || strspn(*at + 1, "0123456789") != NAME_LENGTH - 1)
        return false;
    *at += NAME_LENGTH;
    return true;
}

/* Moves past "%S A000045", and gives the letter; or 0. */
static char skip_tag(const char **line) {
    const char *at = *line + strnlen(*line, 2);
    if (**line != '%' || !skip_blanks(&at))
        return '\0';
    const char tag = (*line)[1];
    if (!skip_name(&at) && !(strchr("STUO", tag) && is_digit(*at)))
        return '\0';
    *line = at;
    return tag;
}

static bool skip_offset_label(const char **line) {
    const char *at = *line;
    if (!SKIP_ANY(&at, "OFFSET", "\"offset\"", "Offset", "offset"))
        return false;
    at += strspn(at, ": \t\"");
    if (*at && !is_digit(*at) && *at != '-')
        return false;
    *line = at;
    return true;
}

/* "A000045 ,0,1,1," is a line of the file of all sequences. */
static bool skip_stripped_name(const char **line) {
    const char *at = *line;
    if (!skip_name(&at) || !skip_prefix(&at, " ,") || !is_digit(*at))
        return false;
    *line = at;
    return true;
}

bool line_marks_an_oeis_entry(const char *line) {
    skip_blanks(&line);
    const char *after_label = line;
    const bool is_offset = skip_offset_label(&after_label) && *line != 'o' &&
                           (!starts_with(line, "Offset") || strchr(after_label, ','));
    return is_offset || skip_tag(&line) || skip_stripped_name(&line);
}

static Status refuse_second_entry(const Entry *entry) {
    return FAIL_AT_LINE(entry->listing->input,
                        "a second entry begins, and only one can be checked");
}

static Status take_offset(Entry *entry, const char *text) {
    Input *input = entry->listing->input;
    text = trimmed(text);
    entry->offset_follows = !*text;
    if (entry->offset_follows)
        return STATUS_OK;
    if (entry->has_offset)
        return refuse_second_entry(entry);
    entry->has_offset = true;
    return input_blame(
        input, input->line_number,
        parse_number(input->context, up_to(text, ",\" "), entry->listing->next_bare));
}

static Status take_terms(Entry *entry, const char *text) {
    Input *input = entry->listing->input;
    if (entry->has_offset && entry->terms.count > 0)
        return refuse_second_entry(entry);
    if (entry->terms.count + strlen(text) > MOST_TERM_BYTES)
        return FAIL_AT_LINE(input, "these are too many terms for an entry: check its b-file");
    if (entry->terms.count == 0)
        entry->terms_line = input->line_number;
    text_add(&entry->terms, "%s ", trimmed(up_to(text, "\"(")));
    return STATUS_OK;
}

static Status read_line(Entry *entry, const char *line) {
    const char tag = skip_tag(&line);
    if (tag == 'O' || (!tag && (entry->offset_follows || skip_offset_label(&line))))
        return take_offset(entry, line);
    if (tag)
        return strchr("STU", tag) ? take_terms(entry, line) : STATUS_OK;
    if (skip_prefix(&line, "\"data\""))
        return take_terms(entry, line + strspn(line, ": \""));
    if (skip_stripped_name(&line))
        return entry->terms.count == 0 ? take_terms(entry, line) : refuse_second_entry(entry);
    /* On a page the terms are the first lines with numbers and commas, and may end with one. */
    const bool runs_on = entry->terms.count > 1 && entry->terms.at[entry->terms.count - 2] == ',';
    if (!entry->has_offset && is_digit(*line) && (runs_on || strchr(line, ',')))
        return take_terms(entry, line);
    return STATUS_OK;
}

Status parse_oeis(Listing *listing) {
    Input *input = listing->input;
    Entry entry = {.listing = listing, .terms = text_new()};
    const ScratchMark mark = scratch_mark();
    for (;; scratch_release(mark)) {
        const char *line = NULL;
        TRY(input_content(input, &line));
        if (!line)
            break;
        TRY(read_line(&entry, line));
    }
    input->line_number = entry.terms_line; /* for messages */
    Fields fields = fields_by(trimmed(entry.terms.at), ',');
    for (const char *cell = fields_next(&fields); cell; cell = fields_next(&fields))
        if (!fields.ended || (*cell && !is_ellipsis(cell)))
            TRY(listing_bare_term(listing, cell));
    return STATUS_OK;
}
