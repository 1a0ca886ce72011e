#include "src/parse/check/submission.h"

#include "src/parse/check/brackets.h"
#include "src/parse/check/columns.h"
#include "src/parse/check/jflap.h"
#include "src/parse/check/oeis.h"

typedef enum {
    KIND_UNKNOWN,
    KIND_COLUMNS,
    KIND_BRACKETS,
    KIND_OEIS,
    KIND_AUTOMATON,
    KIND_XML
} Kind;

typedef struct {
    Kind kind;
    size_t line; /* at which it begins */
} Finding;

Submission submission_new(Input *input, size_t digit_count, TermVisitor *visit, void *owner) {
    Submission submission = {.listing = listing_new(input, visit, owner),
                             .file.automaton = scratch_automaton(input->context)};
    submission.file.automaton->digit_count = digit_count;
    return submission;
}

/* The name of a format that is not read, if the line shows it; or NULL. */
static const char *foreign_format(const char *line) {
    static const struct {
        const char *opening, *name;
    } FORMATS[] = {{"digraph ", "Graphviz's DOT"},
                   {"digraph{", "Graphviz's DOT"},
                   {"strict digraph", "Graphviz's DOT"},
                   {"\\documentclass", "LaTeX"},
                   {"\\begin{tikzpicture}", "TikZ"},
                   {"\\begin{tabular", "LaTeX"},
                   {"\\begin{longtable", "LaTeX"},
                   {"% Written by abelia", "LaTeX"},
                   {"{\\rtf", "RTF"},
                   {"HOA:", "HOA"},
                   {"abelia-lesson", "a lesson"},
                   {"state  δ", "a table for people (use --format csv)"},
                   {"state  delta", "a table for people (use --format csv)"}};
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (starts_with(line, FORMATS[i].opening))
            return FORMATS[i].name;
    return NULL;
}

static Status refuse_format(const Input *input, const char *name) {
    return FAIL(input->context, STATUS_INVALID,
                "%s is %s, which is not read. These are: a list of values as text, CSV or JSON, "
                "and an automaton in Walnut's format, in JFLAP's or as CSV",
                input->name, name);
}

static Kind kind_of(const char *line) {
    if (line_begins_xml(line))
        return KIND_XML;
    if (line_begins_an_automaton(line))
        return KIND_AUTOMATON;
    if (line_opens_brackets(line))
        return KIND_BRACKETS;
    return line_begins_a_table(line) ? KIND_COLUMNS : KIND_UNKNOWN;
}

/* The first line that shows a kind decides, but an OEIS entry shows only after its terms. */
static Status find_kind(Input *preview, Finding *finding, bool *has_content) {
    enum { LINES_OF_TERMS = 30 };
    const ScratchMark mark = scratch_mark();
    for (;; scratch_release(mark)) {
        const char *line = NULL;
        TRY(input_content(preview, &line));
        if (!line)
            return STATUS_OK;
        *has_content = true;
        if (line_marks_an_oeis_entry(line)) {
            *finding = (Finding){.kind = KIND_OEIS};
            return STATUS_OK;
        }
        if (finding->kind == KIND_UNKNOWN && foreign_format(line))
            return refuse_format(preview, foreign_format(line));
        if (finding->kind == KIND_UNKNOWN)
            *finding = (Finding){kind_of(line), preview->line_number};
        else if (preview->line_number > finding->line + LINES_OF_TERMS)
            return STATUS_OK;
    }
}

static Status pass_lines_before(Listing *listing, size_t end) {
    const ScratchMark mark = scratch_mark();
    while (listing->input->line_number + 1 < end) {
        const char *line = NULL;
        TRY(input_line(listing->input, &line));
        TRY(titles_pass(&listing->titles, line));
        scratch_release(mark);
    }
    return STATUS_OK;
}

/* Comments may fill more than one preview. */
static Status look_ahead(Listing *listing, Finding *finding) {
    for (;;) {
        Input *preview = NULL;
        bool has_content = false;
        TRY(input_preview(listing->input, &preview));
        if (decoder_binary_format(preview->decoder))
            return refuse_format(preview, decoder_binary_format(preview->decoder));
        TRY(find_kind(preview, finding, &has_content));
        const size_t last_line = preview->line_number - 1;
        if (has_content || !preview->is_cut_short)
            return STATUS_OK;
        TRY(pass_lines_before(listing, MAX(last_line, listing->input->line_number + 2)));
    }
}

Status submission_read(Submission *submission) {
    Listing *listing = &submission->listing;
    Input *input = listing->input;
    Finding finding = {.kind = KIND_UNKNOWN};
    TRY(look_ahead(listing, &finding));
    submission->is_automaton = finding.kind == KIND_AUTOMATON || finding.kind == KIND_XML;
    if (submission->is_automaton || finding.kind == KIND_BRACKETS)
        TRY(pass_lines_before(listing, finding.line));
    if (finding.kind == KIND_AUTOMATON)
        return parse_automaton(input, &submission->file);
    if (finding.kind == KIND_XML)
        return parse_jflap(input, &submission->file);
    if (finding.kind == KIND_BRACKETS)
        TRY(parse_brackets(listing));
    else if (finding.kind == KIND_OEIS)
        TRY(parse_oeis(listing));
    else
        TRY(parse_columns(listing));
    if (listing->terms > 0)
        return STATUS_OK;
    TRY(titles_end(&listing->titles, NULL));
    return FAIL(input->context, STATUS_INVALID, "%s holds no values and no automaton", input->name);
}
