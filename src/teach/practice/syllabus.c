#include "src/teach/practice/syllabus.h"

#include <string.h>

#include "src/teach/lessons/library.h"

KindSet kinds_recommended(const char *text) {
    static const char COMMAND[] = ACCENT ":practice ";
    KindSet kinds = 0;
    while ((text = strstr(text, COMMAND))) {
        text += strlen(COMMAND);
        const char *name = up_to(text, PLAIN STRONG);
        for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++)
            if (same_text(name, practice_kind(kind)->name))
                kinds |= (KindSet)1 << kind;
    }
    return kinds;
}

KindSet kinds_of_lesson(const Lesson *lesson) {
    KindSet kinds = 0;
    for (size_t i = 0; i < lesson->beats.count; i++)
        kinds |= kinds_recommended(lesson_phrase(lesson, lesson->beats.at[i].text));
    return kinds;
}

KindSet kinds_learnt(const Records *records) {
    Context context = context_make(SIZE_MAX); /* a lesson has limits of its own */
    KindSet kinds = 0;
    for (size_t i = 0; i < library_count(); i++) {
        const ScratchMark mark = scratch_mark();
        const LessonRecord *record = records_find(records, library_at(i)->name);
        Lesson lesson = {0};
        if (record && record->is_done &&
            lesson_open(&context, record->source, &lesson) == STATUS_OK)
            kinds |= kinds_of_lesson(&lesson);
        lesson_free(&context, &lesson);
        scratch_release(mark);
    }
    return kinds;
}

void scores_follow_lessons(KindSet learnt, Score *scores) {
    for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++)
        if (has_kind(learnt, kind) && scores[kind].asked == 0)
            scores[kind].level = 1;
}
