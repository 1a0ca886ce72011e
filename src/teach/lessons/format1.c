#include "src/teach/lessons/format1.h"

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

static const char *text_of(const char *line) {
    skip_prefix(&line, "\\");
    return trimmed(printable(replaced(line, "\t", " ")));
}

/* This format has no lists, so a style mark keeps the text from passing for an item. */
static Status read_narration(const LessonDraft *draft, const char *text) {
    Beat *beat = first_beat(draft);
    if (!beat->text && (is_digit(*text) || starts_with(text, BULLET)))
        text = fmt(PLAIN "%s", text);
    TRY(draft_extend(draft, &beat->text, " ", text));
    beat->printed = beat->text;
    return STATUS_OK;
}

Status format1_read(LessonDraft *draft, const char *line) {
    if (*line == ':')
        return draft_add_cue(draft, first_beat(draft), line);
    if (skip_prefix(&line, "@steps"))
        return draft_set_steps(draft, first_beat(draft), line);
    if (*line == '@')
        return FAIL(draft->context, STATUS_INVALID,
                    "unknown directive %s: format 1 has only @steps", quoted(line));
    if (skip_prefix(&line, "?"))
        return read_question(draft, text_of(line));
    if (skip_prefix(&line, "="))
        return read_answer(draft, text_of(line));
    return read_narration(draft, text_of(line));
}
