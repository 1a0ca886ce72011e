#include "src/teach/lessons/prose.h"

#include <string.h>

Status prose_end(LessonDraft *draft) {
    draft->prose = PROSE_NONE;
    return draft_note(draft, draft->prose_line, markup_end(draft->context, &draft->markup));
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

Status prose_add(LessonDraft *draft, Prose prose, const char *line, Phrase *phrase) {
    const char *lead = "";
    const char *text = NULL;
    const bool is_fixed = prose == PROSE_TEXT && skip_prefix(&line, "|");
    if (is_fixed)
        lead = "  ";
    else if (skip_prefix(&line, "- ") || skip_prefix(&line, "* "))
        lead = BULLET " ";
    const bool goes_on = draft->prose == prose && !draft->after_gap && !*lead &&
                         !begins_numbered_item(lesson_phrase(draft->lesson, *phrase), line);
    const char *separator = draft->after_gap ? "\n\n" : "\n";
    if (!goes_on) {
        TRY(prose_end(draft));
        draft->prose_line = draft->line;
    }
    draft->prose = prose;
    draft->after_gap = false;
    TRY(markup_convert(draft->context, &draft->markup, replaced(line, "\t", " "), &text));
    TRY(draft_extend(draft, phrase, goes_on ? " " : separator, fmt("%s%s", lead, text)));
    return is_fixed ? prose_end(draft) : STATUS_OK;
}

Status prose_alone(const LessonDraft *draft, const char *line, Phrase *phrase) {
    Markup markup = {0};
    const char *text = NULL;
    TRY(markup_convert(draft->context, &markup, replaced(line, "\t", " "), &text));
    TRY(lesson_keep(draft->context, draft->lesson, unstyled(text), phrase));
    return markup_end(draft->context, &markup);
}
