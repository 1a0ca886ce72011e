#include "src/teach/lessons/draft.h"

#include <string.h>

enum { LONGEST_PHRASE = 4 * LONGEST_LESSON_LINE, MOST_CUES = 5000 };

Status draft_extend(const LessonDraft *draft, Phrase *phrase, const char *separator,
                    const char *text) {
    const char *before = lesson_phrase(draft->lesson, *phrase);
    if (strlen(before) > LONGEST_PHRASE)
        return FAIL(draft->context, STATUS_INVALID,
                    "the text has more than %d bytes: begin a new slide", LONGEST_PHRASE);
    return lesson_keep(draft->context, draft->lesson,
                       fmt("%s%s%s", before, *before ? separator : "", text), phrase);
}

Status draft_add_beat(const LessonDraft *draft, BeatRole role) {
    Lesson *lesson = draft->lesson;
    const Beat beat = {.role = role,
                       .line = draft->line,
                       .cues.first = lesson->cues.count,
                       .spots.first = lesson->spots.count,
                       .rules_view = draft->version > 1};
    if (lesson->beats.count == MOST_BEATS)
        return FAIL(draft->context, STATUS_LIMIT, "the lesson exceeds the limit of %d clicks",
                    MOST_BEATS);
    TRY(ARRAY_PUSH(draft->context, &lesson->beats, beat));
    draft_slide(draft)->beats.count++;
    return STATUS_OK;
}

Status draft_add_cue(const LessonDraft *draft, Beat *beat, const char *line) {
    Lesson *lesson = draft->lesson;
    Cue cue = {.line = draft->line};
    if (lesson->cues.count == MOST_CUES)
        return FAIL(draft->context, STATUS_LIMIT, "the lesson exceeds the limit of %d commands",
                    MOST_CUES);
    if (lesson->check_cue)
        TRY(lesson->check_cue(draft->context, line));
    TRY(lesson_keep(draft->context, lesson, line, &cue.text));
    TRY(ARRAY_PUSH(draft->context, &lesson->cues, cue));
    beat->cues.count++;
    return STATUS_OK;
}

Status draft_set_steps(const LessonDraft *draft, Beat *beat, const char *count) {
    uint64_t steps = 0;
    skip_blanks(&count);
    if (!skip_natural(&count, &steps) || *count || steps > MOST_STEPS)
        return FAIL(draft->context, STATUS_INVALID, "@steps needs a number from 0 to %d",
                    MOST_STEPS);
    beat->steps = (size_t)steps;
    beat->steps_line = draft->line;
    return STATUS_OK;
}

Status draft_note(const LessonDraft *draft, size_t line, Status status) {
    return lesson_note(draft->context, draft->lesson, line, status, draft->context->message);
}
