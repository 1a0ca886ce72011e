#include "ui/app/lessons/rehearsal.h"

#include <string.h>

#include "src/commands/request.h"
#include "src/parse/choice.h"
#include "src/parse/word.h"
#include "src/teach/lessons/asking.h"
#include "src/teach/lessons/library.h"
#include "src/teach/lessons/markup.h"
#include "src/teach/lessons/slide_text.h"
#include "ui/app/lessons/abridging.h"
#include "ui/app/navigation.h"
#include "ui/app/pages.h"
#include "ui/app/predict.h"
#include "ui/app/prompt_commands.h"
#include "ui/app/screen.h"

enum { WIDTH = 80, HEIGHT = 24 };

typedef struct {
    Script *script;
    Lesson *lesson;
    Workspace *workspace;
    Context *own;   /* a lesson is kept outside the budget for the mathematics, as texts are */
    bool *is_found; /* for each spot */
    Occasion occasion;
    Losses *losses;
} Rehearsal;

static Status pass_on(const Rehearsal *rehearsal, Status status) {
    if (status == STATUS_OK || status == STATUS_STOPPED)
        return status;
    return FAIL(rehearsal->workspace->context, status, "%s", rehearsal->own->message);
}

static Status note(const Rehearsal *rehearsal, size_t line, Status status) {
    return pass_on(rehearsal, lesson_note(rehearsal->own, rehearsal->lesson, line, status,
                                          rehearsal->workspace->context->message));
}

/* Whether a failure can be put down to memory, and the lesson go on. */
static bool is_short(const Rehearsal *rehearsal) {
    return rehearsal->occasion == OCCASION_GIVEN &&
           rehearsal->workspace->context->shortages > rehearsal->losses->shortages_before;
}

static bool view_is_lost(const Rehearsal *rehearsal) {
    const Workspace *workspace = rehearsal->workspace;
    return rehearsal->losses->word ||
           (!has_page(workspace) && rehearsal->losses->views[workspace->place.view]);
}

static void lose_view(const Rehearsal *rehearsal) {
    rehearsal->losses->views[rehearsal->workspace->place.view] = true;
    rehearsal->losses->picture = true;
}

/* For the status of work in the view. A view may have made do with less than it needs, and then
 * anything can fail in it. */
static Status excuse(const Rehearsal *rehearsal, Status status) {
    if (status == STATUS_OK || status == STATUS_STOPPED || !is_short(rehearsal))
        return status;
    lose_view(rehearsal);
    return STATUS_OK;
}

/* A search that runs out of memory does not fail, but stops short. */
static void check_search(const Rehearsal *rehearsal, size_t shortages_before) {
    const Workspace *workspace = rehearsal->workspace;
    if (is_short(rehearsal) && workspace->context->shortages > shortages_before &&
        place_view(&workspace->place)->attempt && !has_page(workspace))
        lose_view(rehearsal);
}

/* Whether it starts from where the view stands. */
static bool is_relative(const Request *request) {
    const CommandId command = command_id(request->command);
    if (command == COMMAND_KEY)
        return event_of(key_named(request->arguments[0])).action != ACTION_START;
    return command == COMMAND_STEP || command == COMMAND_PREDICT;
}

static Status obey_request(Workspace *workspace, const Beat *beat, const Request *request) {
    const bool must_move = command_id(request->command) == COMMAND_STEP && beat->rules_view;
    if (must_move)
        TRY(workspace_prepare(workspace));
    const Place before = workspace->place;
    TRY(command_obey(workspace, request));
    if (must_move && places_agree(&before, &workspace->place))
        return FAIL(workspace->context, STATUS_INVALID,
                    "this step would do nothing: the view can go no further");
    return STATUS_OK;
}

/* The command has been obeyed, and may have put right what was lost. */
static void regain(const Rehearsal *rehearsal, const Request *request) {
    const Workspace *workspace = rehearsal->workspace;
    const CommandId command = command_id(request->command);
    Losses *losses = rehearsal->losses;
    if (command == COMMAND_WORD || request->options[OPTION_WORD])
        losses->word = false;
    if (command == COMMAND_WORD || command == COMMAND_MEASURE || command == COMMAND_CODING ||
        request_names_word(request))
        memset(losses->views, 0, sizeof losses->views);
    else if (command != COMMAND_VIEW && !has_page(workspace))
        losses->views[workspace->place.view] = false;
}

/* There was no memory to obey the command. One that would have opened a page harms no view. */
static void forgo(const Rehearsal *rehearsal, const Request *request, const Place *before) {
    Workspace *workspace = rehearsal->workspace;
    Place *place = &workspace->place;
    rehearsal->losses->picture = true;
    if (place->word != workspace->studied ||
        place->method != workspace->study->exploration.method) {
        rehearsal->losses->word = true;
        *place = *before;
    } else if (!request->command->run || !places_agree(before, place)) {
        lose_view(rehearsal);
    }
}

static Status obey_cue(const Rehearsal *rehearsal, const Beat *beat, const Cue *cue) {
    Workspace *workspace = rehearsal->workspace;
    const Place before = workspace->place;
    const size_t shortages = workspace->context->shortages;
    Request request;
    TRY(request_from_line(workspace->context, lesson_phrase(rehearsal->lesson, cue->text),
                          &request));
    /* No key would reach the prediction. */
    if (command_id(request.command) == COMMAND_PREDICT && beat->rules_view)
        return FAIL(workspace->context, STATUS_INVALID,
                    "in format 2, @ask step takes the place of :predict");
    if (is_relative(&request) && view_is_lost(rehearsal))
        return STATUS_OK;
    const Status status = obey_request(workspace, beat, &request);
    if (status == STATUS_OK) {
        regain(rehearsal, &request);
        check_search(rehearsal, shortages);
    } else if (status == STATUS_LIMIT && is_short(rehearsal)) {
        forgo(rehearsal, &request, &before);
    } else if (status == STATUS_STOPPED || !rehearsal->losses->word) {
        return is_relative(&request) ? excuse(rehearsal, status) : status;
    }
    return STATUS_OK;
}

static Status obey_cues(const Rehearsal *rehearsal, const Beat *beat) {
    Workspace *workspace = rehearsal->workspace;
    for (size_t i = 0; i < beat->cues.count; i++) {
        const Cue *cue = &rehearsal->lesson->cues.at[beat->cues.first + i];
        const ScratchMark mark = scratch_mark();
        const Place before = workspace->place;
        const Status status = obey_cue(rehearsal, beat, cue);
        TRY(note(rehearsal, cue->line, status));
        if (status != STATUS_OK) {
            workspace->place = before;
            TRY(workspace_match_study(workspace));
        }
        scratch_release(mark);
    }
    return STATUS_OK;
}

static Status take_steps(Workspace *workspace, const Beat *beat) {
    for (size_t i = 0; i < beat->steps; i++) {
        const ScratchMark mark = scratch_mark();
        TRY(workspace_prepare(workspace));
        const Place before = workspace->place;
        TRY(perform(workspace, event_of(' ')));
        TRY(workspace_prepare(workspace));
        if (beat->rules_view && places_agree(&before, &workspace->place))
            return FAIL(workspace->context, STATUS_INVALID,
                        "step %zu of these %zu would do nothing: the view can go no further", i + 1,
                        beat->steps);
        scratch_release(mark);
    }
    return STATUS_OK;
}

static Status begin_step_question(Workspace *workspace, const char *subject) {
    size_t quiz = QUIZ_ANY;
    if (*subject)
        TRY(parse_choice(workspace->context, subject, "thing to predict", QUIZ_NAMES, QUIZ_COUNT,
                         &quiz));
    TRY(predict_begin(workspace, (Quiz)quiz));
    if (!is_asking(workspace))
        return FAIL(workspace->context, STATUS_INVALID, "the next step has nothing to predict");
    return STATUS_OK;
}

static Status pose(const Rehearsal *rehearsal, size_t beat, Bookmark *bookmark) {
    Workspace *workspace = rehearsal->workspace;
    const Lesson *lesson = rehearsal->lesson;
    const Ask *ask = &lesson->asks.at[lesson->beats.at[beat].ask];
    Question question;
    bookmark->lacks_question = ask->kind == ASK_NAMED && rehearsal->losses->word;
    if (ask->kind == ASK_STEP && !view_is_lost(rehearsal))
        TRY(excuse(rehearsal, begin_step_question(workspace, lesson_phrase(lesson, ask->subject))));
    if (bookmark->lacks_question || (ask->kind == ASK_STEP && view_is_lost(rehearsal)))
        return STATUS_OK;
    const Status status = script_question(rehearsal->script, workspace, beat, &question);
    bookmark->lacks_question = status == STATUS_LIMIT && is_short(rehearsal);
    if (status != STATUS_OK)
        return bookmark->lacks_question ? STATUS_OK : status;
    bookmark->question = keep_question(&workspace->texts, &question);
    for (size_t i = 0; i < ask->hints.count; i++) {
        const OwnHint *hint = &lesson->hints.at[ask->hints.first + i];
        TRY(note(rehearsal, hint->line,
                 ask_check_hint(workspace->context, lesson, &question, hint)));
    }
    return STATUS_OK;
}

/* Another failure than for lack of memory is no fault: the view shows its cause. */
static Status try_view(const Rehearsal *rehearsal) {
    Workspace *workspace = rehearsal->workspace;
    if (rehearsal->occasion != OCCASION_GIVEN || view_is_lost(rehearsal))
        return STATUS_OK;
    const Place before = workspace->place;
    const Status status = excuse(rehearsal, workspace_prepare(workspace));
    workspace->place = before;
    return status == STATUS_STOPPED ? status : STATUS_OK;
}

static Status rehearse_steps(const Rehearsal *rehearsal, const Beat *beat) {
    const size_t shortages = rehearsal->workspace->context->shortages;
    if (view_is_lost(rehearsal)) {
        rehearsal->losses->picture = true;
        return STATUS_OK;
    }
    TRY(excuse(rehearsal, take_steps(rehearsal->workspace, beat)));
    check_search(rehearsal, shortages);
    return STATUS_OK;
}

static Status rehearse_beat(const Rehearsal *rehearsal, const Slide *slide, size_t index) {
    Workspace *workspace = rehearsal->workspace;
    const Lesson *lesson = rehearsal->lesson;
    const Beat *beat = &lesson->beats.at[index];
    Bookmark bookmark = {0};
    if (beat->role == BEAT_SOLVES)
        bookmark = rehearsal->script->bookmarks.at[index - 1];
    if (beat->role == BEAT_SOLVES && lesson->asks.at[beat->ask].kind == ASK_STEP) {
        workspace->place.question = 0;
        workspace->place.quiz = QUIZ_OFF;
    }
    if (index == slide->beats.first ||
        (beat->cues.count > 0 && !page_has_frames(&workspace->place))) {
        workspace_visit(workspace, workspace->place.view);
        workspace->place.quiz = QUIZ_OFF;
    }
    TRY(obey_cues(rehearsal, beat));
    TRY(try_view(rehearsal));
    if (beat->role == BEAT_ASKS)
        TRY(note(rehearsal, lesson->asks.at[beat->ask].line, pose(rehearsal, index, &bookmark)));
    bookmark.start = workspace->place;
    TRY(pass_on(rehearsal, ARRAY_PUSH(rehearsal->own, &rehearsal->script->bookmarks, bookmark)));
    return note(rehearsal, beat->steps_line, rehearse_steps(rehearsal, beat));
}

/* A board can scroll, so the working and a hint do not count. */
static Status check_length(const Rehearsal *rehearsal, const Slide *slide, size_t beat) {
    const Lesson *lesson = rehearsal->lesson;
    Question question = script_posed(rehearsal->script, &rehearsal->workspace->texts, beat);
    const size_t columns = slide->is_board ? BOARD_COLUMNS : TEXT_COLUMNS;
    size_t most = lesson->beats.at[beat].hides_sentence ? TALL_BAND_ROWS : BAND_ROWS;
    if (slide->is_board)
        most = BOARD_ROWS;
    question.working = NULL;
    const size_t rows =
        line_count(flowed(beat_text(lesson, slide, beat, &question, &(Attempt){0}), columns));
    if (rows <= most)
        return STATUS_OK;
    const bool is_divisible = !slide->is_board && lesson->beats.at[beat].rules_view;
    return FAIL(
        rehearsal->workspace->context, STATUS_INVALID,
        "the text takes %zu lines of %zu columns here, and there is room for %zu: begin a new %s",
        rows, columns, most, is_divisible ? "click, or use a slide of @text" : "slide");
}

static Status check_click(const Rehearsal *rehearsal, const Slide *slide, size_t index) {
    const Beat *beat = &rehearsal->lesson->beats.at[index];
    if (index == slide->beats.first || beat->role != BEAT_TELLS || beat->text ||
        beat->cues.count > 0)
        return STATUS_OK;
    bool changes = beat->spots.count != beat[-1].spots.count ||
                   beat->hides_sentence != beat[-1].hides_sentence || beat[-1].role == BEAT_SOLVES;
    for (size_t i = 0; i < beat->spots.count; i++)
        changes |= rehearsal->lesson->spots.at[beat->spots.first + i].line != 0;
    return changes
               ? STATUS_OK
               : FAIL(rehearsal->workspace->context, STATUS_INVALID, "this click would do nothing");
}

/* A part that is hidden may come with any later beat of its slide, which has a copy of the spot. */
static void mark_found(const Lesson *lesson, const Slide *slide, size_t index, bool *is_found) {
    const LessonSpot *found = &lesson->spots.at[index];
    is_found[index] = true;
    for (size_t i = lesson->beats.at[slide->beats.first].spots.first; i < index; i++) {
        const LessonSpot *spot = &lesson->spots.at[i];
        is_found[i] |=
            spot->use != SPOT_POINT && spot->shape == found->shape && spot->text == found->text;
    }
}

static void look_at(const Rehearsal *rehearsal, size_t slide, size_t beat) {
    const Workspace *workspace = rehearsal->workspace;
    const Lesson *lesson = rehearsal->lesson;
    const Overlay overlay =
        script_overlay(rehearsal->script, &workspace->texts, slide, beat, &(Attempt){0}, WIDTH);
    const Screen screen = screen_draw(workspace, &overlay, WIDTH, HEIGHT, false);
    for (size_t i = 0; i < lesson->beats.at[beat].spots.count; i++)
        if (screen.is_found[i])
            mark_found(lesson, &lesson->slides.at[slide], lesson->beats.at[beat].spots.first + i,
                       rehearsal->is_found);
}

/* ASCII takes more room, and may cut off what the author saw. */
static Status look_for_spots(const Rehearsal *rehearsal, size_t slide, LessonPosition position) {
    if (rehearsal->losses->picture)
        return STATUS_OK;
    script_go(rehearsal->script, rehearsal->workspace, position);
    TRY(workspace_prepare(rehearsal->workspace));
    look_at(rehearsal, slide, position.beat);
    if (glyphs_are_ascii()) {
        glyphs_use_ascii(false);
        look_at(rehearsal, slide, position.beat);
        glyphs_use_ascii(true);
    }
    return STATUS_OK;
}

/* Otherwise it would hide every panel. */
static void drop_only(Lesson *lesson, LessonRange spots, const LessonSpot *missed) {
    for (size_t i = spots.first; i < spots.first + spots.count; i++)
        if (lesson->spots.at[i].use == SPOT_ONLY && lesson->spots.at[i].text == missed->text)
            lesson->spots.at[i].use = SPOT_HIDE;
}

/* A later version may word a screen differently, and the lesson must open all the same. */
static Status check_spots(const Rehearsal *rehearsal, const Slide *slide) {
    static const char *const WHERE[] = {"no panel has the title", "no row has", "no row has",
                                        "the view does not show"};
    const Lesson *lesson = rehearsal->lesson;
    const Beat *first = &lesson->beats.at[slide->beats.first];
    const LessonRange last = first[slide->beats.count - 1].spots;
    const LessonRange spots = {first->spots.first, last.first + last.count - first->spots.first};
    for (size_t i = spots.first; i < spots.first + spots.count && !rehearsal->losses->picture;
         i++) {
        const LessonSpot *spot = &lesson->spots.at[i];
        if (!spot->line || rehearsal->is_found[i])
            continue;
        drop_only(rehearsal->lesson, spots, spot);
        TRY(note(rehearsal, spot->line,
                 excuse(rehearsal, FAIL(rehearsal->workspace->context, STATUS_UNFIT,
                                        "at %d×%d %s %s", WIDTH, HEIGHT, WHERE[spot->shape],
                                        quoted(lesson_phrase(lesson, spot->text))))));
    }
    return STATUS_OK;
}

/* How a slide looks is known once all its beats have been rehearsed. */
static Status check_slide(const Rehearsal *rehearsal, size_t number) {
    Workspace *workspace = rehearsal->workspace;
    const Slide *slide = &rehearsal->lesson->slides.at[number];
    const Place end = workspace->place;
    const bool ascii = glyphs_are_ascii();
    bool is_too_long = false;
    for (size_t index = slide->beats.first; index < slide->beats.first + slide->beats.count;
         index++) {
        const Beat *beat = &rehearsal->lesson->beats.at[index];
        const ScratchMark mark = scratch_mark();
        glyphs_use_ascii(false); /* a lesson is right or wrong whatever the terminal */
        const Status length = is_too_long ? STATUS_OK : check_length(rehearsal, slide, index);
        glyphs_use_ascii(ascii);
        is_too_long |= slide->is_board && length != STATUS_OK;
        TRY(note(rehearsal, beat->line, length));
        TRY(note(rehearsal, beat->line, check_click(rehearsal, slide, index)));
        if (beat->spots.count > 0)
            TRY(note(
                rehearsal, beat->line,
                excuse(rehearsal, look_for_spots(rehearsal, number, (LessonPosition){index, 0}))));
        if (beat->spots.count > 0 && beat->steps > 0)
            TRY(note(rehearsal, beat->line,
                     excuse(rehearsal, look_for_spots(rehearsal, number,
                                                      (LessonPosition){index, beat->steps}))));
        scratch_release(mark);
    }
    workspace->place = end;
    TRY(workspace_match_study(workspace));
    return check_spots(rehearsal, slide);
}

/* Work that has failed may have filled the memory, which the next slide needs. */
static Status rehearse_slide(const Rehearsal *rehearsal, size_t number) {
    Workspace *workspace = rehearsal->workspace;
    Slide *slide = &rehearsal->lesson->slides.at[number];
    Losses *losses = rehearsal->losses;
    losses->shortages_before = workspace->shortages_before;
    losses->picture = false;
    for (size_t i = 0; i < slide->beats.count; i++)
        TRY(rehearse_beat(rehearsal, slide, slide->beats.first + i));
    TRY(check_slide(rehearsal, number));
    TRY(pass_on(rehearsal,
                abridge_slide(rehearsal->own, rehearsal->script, slide, losses->picture)));
    return losses->picture || slide->is_abridged ? workspace_renew_study(workspace) : STATUS_OK;
}

/* A slide that is stopped half way is begun again the next time. */
static Status rehearse_slides(const Rehearsal *rehearsal, size_t count) {
    Workspace *workspace = rehearsal->workspace;
    Script *script = rehearsal->script;
    workspace->place = script->ready > 0 ? script->end : (Place){.view = opening_view()};
    TRY(script->ready > 0 ? workspace_match_study(workspace)
                          : workspace_choose_word(workspace, DEFAULT_WORD, METHOD_AUTO));
    for (; script->ready < count; script->ready++) {
        const ScratchMark mark = scratch_mark();
        *rehearsal->losses = script->losses;
        script->bookmarks.count = rehearsal->lesson->slides.at[script->ready].beats.first;
        TRY(rehearse_slide(rehearsal, script->ready));
        script->end = workspace->place;
        script->losses = *rehearsal->losses;
        scratch_release(mark);
    }
    return STATUS_OK;
}

/* `status` is that of a failure that has ended the rehearsal. */
static Status report(const Rehearsal *rehearsal, Status status) {
    Workspace *workspace = rehearsal->workspace;
    const Lesson *lesson = rehearsal->lesson;
    size_t grave = 0;
    while (grave < lesson->faults.count && lesson->faults.at[grave].status == STATUS_UNFIT)
        grave++;
    if (status == STATUS_STOPPED || grave == lesson->faults.count)
        return status;
    const char *faults = lesson_faults(lesson);
    if (status != STATUS_OK)
        faults = fmt("%s%s\n", faults, workspace->context->message);
    if (line_count(faults) > 1)
        workspace->faults = keep_text(&workspace->texts, faults);
    return FAIL(workspace->context, lesson->faults.at[grave].status, "%s", next_line(&faults));
}

static Rehearsal rehearsal_of(Script *script, Workspace *workspace, Occasion occasion) {
    return (Rehearsal){.script = script,
                       .lesson = &script->lesson,
                       .workspace = workspace,
                       .own = &workspace->texts.context,
                       .is_found = scratch_allocate(script->lesson.spots.count, sizeof(bool)),
                       .occasion = occasion,
                       .losses = scratch_allocate(1, sizeof(Losses))};
}

static Status go_on(Script *script, Workspace *workspace, size_t count, Occasion occasion) {
    const Rehearsal rehearsal = rehearsal_of(script, workspace, occasion);
    workspace_keep_places(workspace);
    workspace->trouble[0] = '\0';
    workspace->is_rehearsing = true;
    const Status status = rehearse_slides(&rehearsal, count);
    workspace->is_rehearsing = false;
    return report(&rehearsal, status);
}

Status rehearse(Script *script, Workspace *workspace, const char *name, Occasion occasion) {
    const Rehearsal reading = rehearsal_of(script, workspace, occasion);
    script->lesson.check_cue = request_check_cue;
    const Status status = pass_on(&reading, lesson_open(reading.own, name, &script->lesson));
    if (status != STATUS_OK)
        return report(&reading, status);
    const size_t count = script->lesson.slides.count;
    const bool can_wait = occasion == OCCASION_GIVEN && library_find(name);
    return go_on(script, workspace, can_wait ? MIN(count, 1) : count, occasion);
}

Status rehearse_through(Script *script, Workspace *workspace, size_t slide) {
    return slide < script->ready ? STATUS_OK : go_on(script, workspace, slide + 1, OCCASION_GIVEN);
}
