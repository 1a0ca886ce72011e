#include "src/teach/lessons/prose.h"

#include <string.h>

Status prose_end(LessonReader *reader) {
    reader->prose = PROSE_NONE;
    return reader_note(reader, reader->prose_line, markup_end(reader->context, &reader->markup));
}

static bool is_numbered(const char *line) {
    enum { MOST_DIGITS = 2 };
    const size_t digits = strspn(line, "0123456789");
    return digits > 0 && digits <= MOST_DIGITS && starts_with(line + digits, ". ");
}

/* A sentence may end in a number at the start of a line. So a numbered item is the first, or
 * follows another. */
static bool begins_numbered_item(const char *before, const char *line) {
    const char *last = strrchr(before, '\n');
    const char *item = last ? last + 1 : before;
    return is_numbered(line) && (is_numbered(item) || (starts_with(line, "1. ") && *item &&
                                                       item[strlen(item) - 1] == ':'));
}

Status prose_add(LessonReader *reader, Prose prose, const char *line, Phrase *phrase) {
    const char *lead = "";
    const char *text = NULL;
    const bool is_fixed = prose == PROSE_TEXT && skip_prefix(&line, "|");
    if (is_fixed)
        lead = "  ";
    else if (skip_prefix(&line, "- ") || skip_prefix(&line, "* "))
        lead = BULLET " ";
    const bool goes_on = reader->prose == prose && !reader->after_gap && !*lead &&
                         !begins_numbered_item(lesson_phrase(reader->lesson, *phrase), line);
    const char *separator = reader->after_gap ? "\n\n" : "\n";
    if (!goes_on) {
        TRY(prose_end(reader));
        reader->prose_line = reader->line;
    }
    reader->prose = prose;
    reader->after_gap = false;
    TRY(markup_convert(reader->context, &reader->markup, replaced(line, "\t", " "), &text));
    TRY(reader_extend(reader, phrase, goes_on ? " " : separator, fmt("%s%s", lead, text)));
    return is_fixed ? prose_end(reader) : STATUS_OK;
}

Status prose_alone(const LessonReader *reader, const char *line, Phrase *phrase) {
    Markup markup = {0};
    const char *text = NULL;
    TRY(markup_convert(reader->context, &markup, replaced(line, "\t", " "), &text));
    TRY(lesson_keep(reader->context, reader->lesson, unstyled(text), phrase));
    return markup_end(reader->context, &markup);
}
