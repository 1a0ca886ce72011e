#include "src/teach/lessons/format1.h"

#include "src/teach/lessons/slide_text.h"

static Beat *first_beat(const LessonDraft *draft) {
    return &draft->lesson->beats.at[draft_slide(draft)->beats.first];
}

static Status read_question(const LessonDraft *draft, const char *text) {
    Beat *beat = first_beat(draft);
    if (!*text && beat->role != BEAT_ASKS)
        return STATUS_OK;
    if (beat->role != BEAT_ASKS) {
        const Ask ask = {.kind = ASK_OPEN, .line = draft->line};
        TRY(ARRAY_PUSH(draft->context, &draft->lesson->asks, ask));
        beat->role = BEAT_ASKS;
        beat->ask = draft->lesson->asks.count - 1;
    }
    return draft_extend(draft, &draft_ask(draft)->text, " ", text);
}

static Status read_answer(const LessonDraft *draft, const char *text) {
    const bool is_first = draft_beat(draft)->role != BEAT_SOLVES;
    if (!*text && is_first)
        return STATUS_OK;
    if (first_beat(draft)->role != BEAT_ASKS)
        return FAIL(draft->context, STATUS_INVALID, "an answer needs a question before it");
    if (is_first)
        TRY(draft_add_beat(draft, BEAT_SOLVES));
    draft_beat(draft)->ask = first_beat(draft)->ask;
    return draft_extend(draft, &draft_ask(draft)->comment, " ", text);
}

static bool is_too_long(const LessonDraft *draft) {
    const Slide *slide = draft_slide(draft);
    const bool ascii = glyphs_are_ascii();
    size_t rows = 0;
    glyphs_use_ascii(false); /* a lesson is right or wrong whatever the terminal */
    for (size_t beat = slide->beats.first; beat < draft->lesson->beats.count; beat++) {
        const char *text = beat_text(draft->lesson, slide, beat, &(Question){0}, &(Attempt){0});
        const size_t own = line_count(wrapped(text, TEXT_COLUMNS));
        rows = MAX(rows, own);
    }
    glyphs_use_ascii(ascii);
    return rows > BAND_ROWS;
}

static const char *text_of(const char *line) {
    skip_prefix(&line, "\\");
    return trimmed(printable(replaced(line, "\t", " ")));
}

Status format1_read(LessonDraft *draft, const char *line) {
    if (*line == ':')
        return draft_add_cue(draft, first_beat(draft), line);
    if (skip_prefix(&line, "@steps"))
        return draft_set_steps(draft, first_beat(draft), line);
    if (*line == '@')
        return FAIL(draft->context, STATUS_INVALID,
                    "unknown directive %s: format 1 has only @steps", quoted(line));
    if (is_too_long(draft)) /* which has been said */
        return STATUS_OK;
    if (skip_prefix(&line, "?"))
        TRY(read_question(draft, text_of(line)));
    else if (skip_prefix(&line, "="))
        TRY(read_answer(draft, text_of(line)));
    else
        TRY(draft_extend(draft, &first_beat(draft)->text, " ", text_of(line)));
    if (!is_too_long(draft))
        return STATUS_OK;
    return FAIL(draft->context, STATUS_INVALID,
                "the slide's text takes more than %d lines of %d columns, and would "
                "hide the view: begin a new slide",
                BAND_ROWS, TEXT_COLUMNS);
}
