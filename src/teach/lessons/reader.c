#include "src/teach/lessons/reader.h"

#include <string.h>

#include "src/parse/version_line.h"
#include "src/teach/lessons/format1.h"
#include "src/teach/lessons/format2.h"
#include "src/teach/lessons/prose.h"

enum { LONGEST_LINE = 4000, LONGEST_PHRASE = 4 * LONGEST_LINE, MOST_CUES = 5000 };

Status reader_extend(const LessonReader *reader, Phrase *phrase, const char *separator,
                     const char *text) {
    const char *before = lesson_phrase(reader->lesson, *phrase);
    if (strlen(before) > LONGEST_PHRASE)
        return FAIL(reader->context, STATUS_INVALID,
                    "the text has more than %d bytes: begin a new slide", LONGEST_PHRASE);
    return lesson_keep(reader->context, reader->lesson,
                       fmt("%s%s%s", before, *before ? separator : "", text), phrase);
}

Status reader_add_beat(const LessonReader *reader, BeatRole role) {
    Lesson *lesson = reader->lesson;
    const Beat beat = {.role = role,
                       .line = reader->line,
                       .cues.first = lesson->cues.count,
                       .spots.first = lesson->spots.count};
    if (lesson->beats.count == MOST_BEATS)
        return FAIL(reader->context, STATUS_LIMIT, "the lesson exceeds the limit of %d clicks",
                    MOST_BEATS);
    TRY(ARRAY_PUSH(reader->context, &lesson->beats, beat));
    reader_slide(reader)->beats.count++;
    return STATUS_OK;
}

Status reader_add_cue(const LessonReader *reader, Beat *beat, const char *line) {
    Lesson *lesson = reader->lesson;
    Cue cue = {.line = reader->line};
    if (lesson->cues.count == MOST_CUES)
        return FAIL(reader->context, STATUS_LIMIT, "the lesson exceeds the limit of %d commands",
                    MOST_CUES);
    if (lesson->check_cue)
        TRY(lesson->check_cue(reader->context, line));
    TRY(lesson_keep(reader->context, lesson, line, &cue.text));
    TRY(ARRAY_PUSH(reader->context, &lesson->cues, cue));
    beat->cues.count++;
    return STATUS_OK;
}

Status reader_set_steps(const LessonReader *reader, Beat *beat, const char *count) {
    uint64_t steps = 0;
    skip_blanks(&count);
    if (!skip_natural(&count, &steps) || *count || steps > MOST_STEPS)
        return FAIL(reader->context, STATUS_INVALID, "@steps needs a number from 0 to %d",
                    MOST_STEPS);
    beat->steps = (size_t)steps;
    beat->steps_line = reader->line;
    return STATUS_OK;
}

Status reader_note(const LessonReader *reader, size_t line, Status status) {
    return lesson_note(reader->context, reader->lesson, line, status, reader->context->message);
}

static Status end_slide(LessonReader *reader) {
    const Lesson *lesson = reader->lesson;
    return lesson->version > 1 && lesson->slides.count > 0 ? format2_end_beat(reader) : STATUS_OK;
}

static Status read_heading(LessonReader *reader, const char *text, Phrase *phrase) {
    if (reader->lesson->version > 1)
        return prose_alone(reader, trimmed(text), phrase);
    return lesson_keep(reader->context, reader->lesson, printable(trimmed(text)), phrase);
}

static Status begin_slide(LessonReader *reader, const char *heading) {
    Lesson *lesson = reader->lesson;
    const Slide slide = {.line = reader->line, .beats.first = lesson->beats.count};
    if (lesson->slides.count == MOST_SLIDES)
        return FAIL(reader->context, STATUS_LIMIT, "the lesson exceeds the limit of %d slides",
                    MOST_SLIDES);
    TRY(end_slide(reader));
    TRY(ARRAY_PUSH(reader->context, &lesson->slides, slide));
    TRY(reader_add_beat(reader, BEAT_TELLS));
    return read_heading(reader, heading + strspn(heading, "-"), &reader_slide(reader)->title);
}

static Status read_line(LessonReader *reader, const char *line) {
    Lesson *lesson = reader->lesson;
    if (strlen(line) > LONGEST_LINE)
        return FAIL(reader->context, STATUS_INVALID, "the line has more than %d bytes",
                    LONGEST_LINE);
    line = trimmed(line);
    if (skip_prefix(&line, "---"))
        return begin_slide(reader, line);
    if (lesson->slides.count > 0)
        return lesson->version > 1 ? format2_read(reader, line) : format1_read(reader, line);
    if (!skip_prefix(&line, "@title"))
        return FAIL(reader->context, STATUS_INVALID,
                    "only @title can come before the first slide, which begins with ---");
    return read_heading(reader, line, &lesson->title);
}

/* A limit ends the reading, since all later lines would run into it too. */
static Status read_lines(Input *input, LessonReader *reader) {
    for (;;) {
        const char *line = NULL;
        TRY(input_line(input, &line));
        if (!line)
            return end_slide(reader);
        skip_blanks(&line);
        reader->after_gap |= !*line;
        if (!*line || *line == '#')
            continue;
        const ScratchMark mark = scratch_mark();
        reader->line = input->line_number;
        const Status status = read_line(reader, line);
        if (status == STATUS_LIMIT)
            return input_blame(input, reader->line, status);
        TRY(reader_note(reader, reader->line, status));
        scratch_release(mark);
    }
}

Status lesson_parse(Input *input, Lesson *lesson) {
    LessonReader reader = {.context = input->context, .lesson = lesson};
    uint64_t version = 0;
    TRY(lesson_keep(input->context, lesson, "", &lesson->title));
    TRY(lesson_keep(input->context, lesson, input->name, &lesson->name));
    TRY(version_line_read(input, "lesson", LESSON_VERSION, &version));
    lesson->version = (unsigned)version;
    TRY(read_lines(input, &reader));
    if (lesson->slides.count > 0 || lesson->faults.count > 0)
        return STATUS_OK;
    return FAIL_AT_LINE(input, "the lesson has no slide");
}
