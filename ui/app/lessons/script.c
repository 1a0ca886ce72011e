#include "ui/app/lessons/script.h"

#include "src/teach/lessons/asking.h"
#include "src/teach/lessons/markup.h"
#include "src/teach/lessons/slide_text.h"
#include "ui/app/navigation.h"
#include "ui/app/predict.h"

void script_free(Script *script, Workspace *workspace) {
    lesson_free(&workspace->texts.context, &script->lesson);
    ARRAY_FREE(&workspace->texts.context, &script->bookmarks);
}

void script_go(const Script *script, Workspace *workspace, LessonPosition position) {
    workspace->place = script->bookmarks.at[position.beat].start;
    Status status = workspace_match_study(workspace);
    for (size_t i = 0; i < position.step && status == STATUS_OK; i++) {
        const ScratchMark mark = scratch_mark();
        status = perform(workspace, event_of(' '));
        scratch_release(mark);
    }
}

Status script_question(const Script *script, Workspace *workspace, size_t beat,
                       Question *question) {
    const Lesson *lesson = &script->lesson;
    const Ask *ask = &lesson->asks.at[lesson->beats.at[beat].ask];
    if (ask->kind == ASK_STEP)
        TRY(predict_question(workspace, question));
    return ask_question(workspace->study, lesson, ask, question);
}

Question script_posed(const Script *script, const TextStore *texts, size_t beat) {
    return kept_question(texts, &script->bookmarks.at[beat].question);
}

/* The most that any beat needs under the view, so that the view keeps its size on one slide. */
static int rows_under_view(const Script *script, const TextStore *texts, const Slide *slide,
                           int width) {
    const Lesson *lesson = &script->lesson;
    int most = 0;
    for (size_t beat = slide->beats.first; beat < slide->beats.first + slide->beats.count; beat++) {
        const ScratchMark mark = scratch_mark();
        const Question question = script_posed(script, texts, beat);
        const char *text = beat_text(lesson, slide, beat, &question, &(Attempt){0});
        const int rows = (int)line_count(flowed(text, (size_t)width - 2));
        most = MAX(most, lesson->beats.at[beat].hides_sentence ? rows : rows + SENTENCE_ZONE);
        scratch_release(mark);
    }
    return most;
}

static Focus focus_of(const Lesson *lesson, const LessonSpot *spot, bool is_taken_back) {
    return (Focus){spot->use, spot->shape, fmt("%s", lesson_phrase(lesson, spot->text)),
                   is_taken_back};
}

/* The beat's own come first. What the slide has hidden before is meant to be seen now. */
static void add_foci(const Lesson *lesson, const Slide *slide, const Beat *beat, Overlay *overlay) {
    const size_t first = lesson->beats.at[slide->beats.first].spots.first;
    Focus *foci = scratch_allocate(beat->spots.first + beat->spots.count - first, sizeof *foci);
    for (size_t i = 0; i < beat->spots.count; i++)
        foci[overlay->focus_count++] =
            focus_of(lesson, &lesson->spots.at[beat->spots.first + i], false);
    for (size_t i = first; i < beat->spots.first; i++)
        if (lesson->spots.at[i].line && lesson->spots.at[i].use == SPOT_HIDE)
            foci[overlay->focus_count++] = focus_of(lesson, &lesson->spots.at[i], true);
    overlay->foci = foci;
}

Overlay script_overlay(const Script *script, const TextStore *texts, size_t slide, size_t beat,
                       const Attempt *attempt, int width) {
    const Lesson *lesson = &script->lesson;
    const Slide *own = &lesson->slides.at[slide];
    const Question question = script_posed(script, texts, beat);
    Overlay overlay = {.kind = own->is_board ? OVERLAY_BOARD : OVERLAY_BAND,
                       .heading = fmt("%zu/%zu  %s", slide + 1, lesson->slides.count,
                                      lesson_phrase(lesson, own->title)),
                       .corner = "",
                       .text = beat_text(lesson, own, beat, &question, attempt),
                       .is_followed = true,
                       .rules_view = lesson->beats.at[beat].rules_view,
                       .hides_sentence = lesson->beats.at[beat].hides_sentence,
                       .title = fmt("%s", lesson_phrase(lesson, lesson->title))};
    add_foci(lesson, own, &lesson->beats.at[beat], &overlay);
    if (!own->is_board)
        overlay.rows = rows_under_view(script, texts, own, width) -
                       (overlay.hides_sentence ? 0 : SENTENCE_ZONE);
    return overlay;
}
