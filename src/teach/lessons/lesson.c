#include "src/teach/lessons/lesson.h"

#include <string.h>

enum { MOST_FAULTS = 100 };

void lesson_free(Context *context, Lesson *lesson) {
    interner_free(context, &lesson->phrases);
    ARRAY_FREE(context, &lesson->cues);
    ARRAY_FREE(context, &lesson->spots);
    ARRAY_FREE(context, &lesson->choices);
    ARRAY_FREE(context, &lesson->hints);
    ARRAY_FREE(context, &lesson->asks);
    ARRAY_FREE(context, &lesson->beats);
    ARRAY_FREE(context, &lesson->slides);
    ARRAY_FREE(context, &lesson->faults);
    *lesson = (Lesson){0};
}

Status lesson_keep(Context *context, Lesson *lesson, const char *text, Phrase *phrase) {
    return interner_add(context, &lesson->phrases, text, strlen(text) + 1, phrase);
}

Status lesson_note(Context *context, Lesson *lesson, size_t line, Status status,
                   const char *message) {
    if (status == STATUS_OK || status == STATUS_STOPPED)
        return status;
    if (lesson->faults.count == MOST_FAULTS)
        return FAIL(context, STATUS_INVALID, "%s has more faults, but %d are enough for one run",
                    lesson_phrase(lesson, lesson->name), MOST_FAULTS);
    Fault fault = {.line = line, .status = status};
    TRY(lesson_keep(context, lesson, message, &fault.message));
    TRY(ARRAY_PUSH(context, &lesson->faults, fault));
    Fault *place = &lesson->faults.at[lesson->faults.count - 1];
    for (; place > lesson->faults.at && place[-1].line > line; place--)
        *place = place[-1];
    *place = fault;
    return STATUS_OK;
}

const char *lesson_faults(const Lesson *lesson) {
    Text lines = text_new();
    for (size_t i = 0; i < lesson->faults.count; i++) {
        const Fault *fault = &lesson->faults.at[i];
        text_add(&lines, "%s, line %zu: %s\n", lesson_phrase(lesson, lesson->name), fault->line,
                 replaced(lesson_phrase(lesson, fault->message), "\n", " "));
    }
    return lines.at;
}

size_t slide_last_click(const Lesson *lesson, const Slide *slide) {
    size_t clicks = 0;
    for (size_t i = 0; i < slide->beats.count; i++)
        clicks += 1 + lesson->beats.at[slide->beats.first + i].steps;
    return clicks - 1;
}

LessonPosition slide_position(const Lesson *lesson, const Slide *slide, size_t click) {
    LessonPosition position = {slide->beats.first, MIN(click, slide_last_click(lesson, slide))};
    while (position.step > lesson->beats.at[position.beat].steps)
        position.step -= 1 + lesson->beats.at[position.beat++].steps;
    return position;
}

const char *lesson_title(const Lesson *lesson) {
    if (lesson->title)
        return unstyled(lesson_phrase(lesson, lesson->title));
    const char *name = lesson_phrase(lesson, lesson->name);
    return strrchr(name, '/') ? strrchr(name, '/') + 1 : name;
}
