#include "src/teach/lessons/reader.h"

#include <string.h>

#include "src/parse/version_line.h"
#include "src/teach/lessons/format1.h"
#include "src/teach/lessons/format2.h"
#include "src/teach/lessons/prose.h"

static Status end_slide(LessonDraft *draft) {
    const Lesson *lesson = draft->lesson;
    return draft->version > 1 && lesson->slides.count > 0 ? format2_end_beat(draft) : STATUS_OK;
}

static Status read_heading(LessonDraft *draft, const char *text, Phrase *phrase) {
    if (draft->version > 1)
        return prose_alone(draft, trimmed(text), phrase);
    return lesson_keep(draft->context, draft->lesson, printable(trimmed(text)), phrase);
}

static Status begin_slide(LessonDraft *draft, const char *heading) {
    Lesson *lesson = draft->lesson;
    const Slide slide = {.line = draft->line, .beats.first = lesson->beats.count};
    if (lesson->slides.count == MOST_SLIDES)
        return FAIL(draft->context, STATUS_LIMIT, "the lesson exceeds the limit of %d slides",
                    MOST_SLIDES);
    TRY(end_slide(draft));
    TRY(ARRAY_PUSH(draft->context, &lesson->slides, slide));
    TRY(draft_add_beat(draft, BEAT_TELLS));
    return read_heading(draft, heading + strspn(heading, "-"), &draft_slide(draft)->title);
}

static Status read_line(LessonDraft *draft, const char *line) {
    Lesson *lesson = draft->lesson;
    if (strlen(line) > LONGEST_LESSON_LINE)
        return FAIL(draft->context, STATUS_INVALID, "the line has more than %d bytes",
                    LONGEST_LESSON_LINE);
    line = trimmed(line);
    if (skip_prefix(&line, "---"))
        return begin_slide(draft, line);
    if (lesson->slides.count > 0)
        return draft->version > 1 ? format2_read(draft, line) : format1_read(draft, line);
    if (!skip_prefix(&line, "@title"))
        return FAIL(draft->context, STATUS_INVALID,
                    "only @title can come before the first slide, which begins with ---");
    return read_heading(draft, line, &lesson->title);
}

/* A limit ends the reading, since all later lines would run into it too. */
static Status read_lines(Input *input, LessonDraft *draft) {
    for (;;) {
        const char *line = NULL;
        TRY(input_line(input, &line));
        if (!line)
            return end_slide(draft);
        skip_blanks(&line);
        draft->after_gap |= !*line;
        if (!*line || *line == '#')
            continue;
        const ScratchMark mark = scratch_mark();
        draft->line = input->line_number;
        const Status status = read_line(draft, line);
        if (status == STATUS_LIMIT)
            return input_blame(input, draft->line, status);
        TRY(draft_note(draft, draft->line, status));
        scratch_release(mark);
    }
}

Status lesson_parse(Input *input, Lesson *lesson) {
    LessonDraft draft = {.context = input->context, .lesson = lesson};
    TRY(lesson_keep(input->context, lesson, "", &lesson->title));
    TRY(lesson_keep(input->context, lesson, input->name, &lesson->name));
    TRY(version_line_read(input, "lesson", LESSON_VERSION, &draft.version));
    TRY(read_lines(input, &draft));
    if (lesson->slides.count > 0 || lesson->faults.count > 0)
        return STATUS_OK;
    return FAIL_AT_LINE(input, "the lesson has no slide");
}

/* An empty line would end a paragraph, and so does a note. */
static const char *public_line(const char *line, bool with_notes) {
    const char *content = trimmed(line);
    if (*content == '#')
        return "#";
    return !with_notes && same_text(up_to(content, " \t"), "@note") ? "@note" : line;
}

Status lesson_for_students(Input *input, bool with_notes, const char **text) {
    Text lines = text_new();
    for (;;) {
        const char *line = NULL;
        TRY(input_line(input, &line));
        *text = lines.at;
        if (!line)
            return STATUS_OK;
        text_add(&lines, "%s\n", public_line(line, with_notes));
    }
}
