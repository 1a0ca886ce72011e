#include "src/teach/lessons/format1.h"

#include "src/teach/lessons/slide_text.h"

static Beat *first_beat(const LessonReader *reader) {
    return &reader->lesson->beats.at[reader_slide(reader)->beats.first];
}

static Status read_question(const LessonReader *reader, const char *text) {
    Beat *beat = first_beat(reader);
    if (!*text && beat->role != BEAT_ASKS)
        return STATUS_OK;
    if (beat->role != BEAT_ASKS) {
        const Ask ask = {.kind = ASK_OPEN, .line = reader->line};
        TRY(ARRAY_PUSH(reader->context, &reader->lesson->asks, ask));
        beat->role = BEAT_ASKS;
        beat->ask = reader->lesson->asks.count - 1;
    }
    return reader_extend(reader, &reader_ask(reader)->text, " ", text);
}

static Status read_answer(const LessonReader *reader, const char *text) {
    const bool is_first = reader_beat(reader)->role != BEAT_SOLVES;
    if (!*text && is_first)
        return STATUS_OK;
    if (first_beat(reader)->role != BEAT_ASKS)
        return FAIL(reader->context, STATUS_INVALID, "an answer needs a question before it");
    if (is_first)
        TRY(reader_add_beat(reader, BEAT_SOLVES));
    reader_beat(reader)->ask = first_beat(reader)->ask;
    return reader_extend(reader, &reader_ask(reader)->comment, " ", text);
}

static bool is_too_long(const LessonReader *reader) {
    const Slide *slide = reader_slide(reader);
    const bool ascii = glyphs_are_ascii();
    size_t rows = 0;
    glyphs_use_ascii(false); /* a lesson is right or wrong whatever the terminal */
    for (size_t beat = slide->beats.first; beat < reader->lesson->beats.count; beat++) {
        const char *text = beat_text(reader->lesson, slide, beat, &(Question){0}, &(Attempt){0});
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

Status format1_read(LessonReader *reader, const char *line) {
    if (*line == ':')
        return reader_add_cue(reader, first_beat(reader), line);
    if (skip_prefix(&line, "@steps"))
        return reader_set_steps(reader, first_beat(reader), line);
    if (*line == '@')
        return FAIL(reader->context, STATUS_INVALID,
                    "unknown directive %s: format 1 has only @steps", quoted(line));
    if (is_too_long(reader)) /* which has been said */
        return STATUS_OK;
    if (skip_prefix(&line, "?"))
        TRY(read_question(reader, text_of(line)));
    else if (skip_prefix(&line, "="))
        TRY(read_answer(reader, text_of(line)));
    else
        TRY(reader_extend(reader, &first_beat(reader)->text, " ", text_of(line)));
    if (!is_too_long(reader))
        return STATUS_OK;
    return FAIL(reader->context, STATUS_INVALID,
                "the slide's text takes more than %d lines of %d columns, and would "
                "hide the view: begin a new slide",
                BAND_ROWS, TEXT_COLUMNS);
}
