#include "ui/app/lessons/abridging.h"

static const char NO_PICTURE[] =
    WARNING "This slide's picture needs more memory than there is here." PLAIN;
static const char NO_QUESTION[] =
    WARNING "A question is left out: it needs more memory than there is here." PLAIN;

static Status set_text(Context *context, Lesson *lesson, Beat *beat, const char *first,
                       const char *second) {
    const char *text = fmt("%s%s%s", first, *first && *second ? "\n\n" : "", second);
    return lesson_keep(context, lesson, text, &beat->text);
}

static Status leave_out_question(Context *context, Lesson *lesson, Beat *asking) {
    asking[0].role = asking[1].role = BEAT_TELLS;
    return set_text(context, lesson, asking, lesson_phrase(lesson, asking->text), NO_QUESTION);
}

/* The word stays, since a question may be about it. */
static void leave_out_view(Beat *beat, Place *place) {
    beat->steps = beat->spots.count = 0;
    beat->rules_view = true;
    *place = (Place){.word = place->word, .method = place->method, .view = opening_view()};
}

static void drop_idle_clicks(Script *script, Slide *slide) {
    Beat *beats = script->lesson.beats.at + slide->beats.first;
    Bookmark *bookmarks = script->bookmarks.at + slide->beats.first;
    size_t kept = 1;
    for (size_t i = 1; i < slide->beats.count; i++) {
        if (beats[i].role == BEAT_TELLS && !beats[i].text)
            continue;
        beats[kept] = beats[i];
        bookmarks[kept++] = bookmarks[i];
    }
    slide->beats.count = kept;
}

Status abridge_slide(Context *context, Script *script, Slide *slide, bool loses_view) {
    Lesson *lesson = &script->lesson;
    Beat *beats = lesson->beats.at + slide->beats.first;
    Bookmark *bookmarks = script->bookmarks.at + slide->beats.first;
    for (size_t i = 0; i < slide->beats.count; i++) {
        Beat *beat = &beats[i];
        if (beat->role == BEAT_ASKS &&
            (bookmarks[i].lacks_question ||
             (loses_view && lesson->asks.at[beat->ask].kind == ASK_STEP))) {
            TRY(leave_out_question(context, lesson, beat));
            slide->is_abridged = true;
        }
        if (loses_view)
            leave_out_view(beat, &bookmarks[i].start);
    }
    if (loses_view && !slide->is_board) {
        TRY(set_text(context, lesson, beats, NO_PICTURE, lesson_phrase(lesson, beats->text)));
        slide->is_board = slide->is_abridged = true;
    }
    if (slide->is_abridged && slide->is_board)
        drop_idle_clicks(script, slide);
    return STATUS_OK;
}
