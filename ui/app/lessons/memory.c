#include "ui/app/lessons/memory.h"

#include "src/parse/measure.h"
#include "src/parse/word.h"
#include "src/teach/lessons/library.h"
#include "src/teach/record_file.h"

void memory_save(const LessonPlayer *player, Workspace *workspace) {
    const Place *place = &workspace->place;
    const Lesson *lesson = &player->script.lesson;
    Whereabouts left = {.word = kept_text(&workspace->texts, place->word),
                        .method = METHOD_NAMES[place->method],
                        .view = place_view(place)->name,
                        .lesson = ""};
    LessonRecord record;
    if (!workspace->keeps_progress)
        return;
    if (workspace->in_lesson) {
        left.lesson = kept_text(&workspace->texts, player->source);
        record =
            (LessonRecord){.source = left.lesson,
                           .title = lesson_phrase(lesson, lesson->title),
                           .slide = player->slide + 1,
                           .slide_count = lesson->slides.count,
                           .heading = lesson_phrase(lesson, lesson->slides.at[player->slide].title),
                           .is_done = player->slide + 1 == lesson->slides.count};
    }
    const char *notice = records_save(&left, workspace->in_lesson ? &record : NULL);
    if (notice)
        workspace_notify(workspace, notice);
}

static Status begin_as_left(LessonPlayer *player, Workspace *workspace,
                            const LessonRecord *record) {
    TRY(player_begin(player, workspace, record->source, NULL));
    if (!workspace->in_lesson)
        return STATUS_OK;
    const size_t slide = player_find(player, record->heading, record->slide - 1);
    const Status status = player_show(player, workspace, slide, 0);
    if (status != STATUS_OK) /* its first slide must not be saved as the place */
        TRY(player_begin(player, workspace, LESSON_OFF, NULL));
    return status;
}

Status memory_resume_lesson(LessonPlayer *player, Workspace *workspace, const char *source) {
    const char *fault = NULL;
    const LessonRecord *record =
        workspace->keeps_progress ? records_find(records_load(&fault), source) : NULL;
    if (record && record->slide < record->slide_count)
        return begin_as_left(player, workspace, record);
    return player_begin(player, workspace, source, NULL);
}

static Status return_to(LessonPlayer *player, Workspace *workspace, const Records *records) {
    const Whereabouts *left = &records->left;
    const LessonRecord *record = records_find(records, left->lesson);
    Method method = METHOD_AUTO;
    for (size_t i = 0; i < COUNT_OF(METHOD_NAMES); i++)
        if (same_text(left->method, METHOD_NAMES[i]))
            method = (Method)i;
    for (size_t view = 0; view < VIEW_COUNT; view++)
        if (same_text(left->view, VIEWS[view]->name))
            workspace_visit(workspace, view);
    WordChoice choice = choice_of(left->word);
    choice.coding = coding_as_stored(choice.coding);
    TRY(workspace_choose_word(workspace, choice_text(choice), method));
    return record ? begin_as_left(player, workspace, record) : STATUS_OK;
}

bool memory_has_place(void) {
    const char *fault = NULL;
    return records_load(&fault)->left.word;
}

Status memory_resume(LessonPlayer *player, Workspace *workspace) {
    const char *fault = NULL;
    const Records *records = records_load(&fault);
    const Place before = workspace->place;
    if (records->left.word && return_to(player, workspace, records) == STATUS_OK)
        return STATUS_OK;
    if (records->left.word)
        fault = workspace->context->message;
    workspace_notify(workspace, fault ? fmt("Could not resume: %s.", fault)
                                      : "There is nothing to resume yet.");
    workspace->place = before;
    return workspace_match_study(workspace);
}
