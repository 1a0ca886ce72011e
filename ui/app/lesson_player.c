#include "ui/app/lesson_player.h"

#include <assert.h>

#include "src/commands/request.h"
#include "src/parse/number.h"
#include "src/parse/word.h"
#include "ui/app/navigation.h"
#include "ui/app/pages.h"
#include "ui/app/prompt_commands.h"

/* A lesson is kept outside the budget for the mathematics, as texts are. */
static Context *own_context(Workspace *workspace) { return &workspace->texts.context; }

static bool is_on(const LessonPlayer *player) { return player->bookmarks.count > 0; }

void player_free(LessonPlayer *player, Workspace *workspace) {
    lesson_free(own_context(workspace), &player->lesson);
    ARRAY_FREE(own_context(workspace), &player->bookmarks);
}

static Status take_steps(Workspace *workspace, size_t steps) {
    for (size_t i = 0; i < steps; i++) {
        const ScratchMark mark = scratch_mark();
        TRY(perform(workspace, event_of(' ')));
        scratch_release(mark);
    }
    return steps > 0 ? workspace_prepare(workspace) : STATUS_OK;
}

static Status blame(const Workspace *workspace, const Lesson *lesson, size_t line, Status status) {
    const Input input = {.context = workspace->context,
                         .name = lesson_phrase(lesson, lesson->name)};
    return input_blame(&input, line, status);
}

static Status rehearse_slide(LessonPlayer *player, Workspace *workspace, const Slide *slide) {
    const Lesson *lesson = &player->lesson;
    workspace_visit(workspace, workspace->place.view);
    workspace->place.quiz = QUIZ_OFF;
    for (size_t i = 0; i < slide->cue_count; i++) {
        const Cue cue = lesson->cues.at[slide->first_cue + i];
        const ScratchMark mark = scratch_mark();
        Request request;
        TRY(request_from_line(workspace->context, lesson_phrase(lesson, cue.text), &request));
        TRY(blame(workspace, lesson, cue.line, command_obey(workspace, &request)));
        scratch_release(mark);
    }
    const Bookmark bookmark = {workspace->place, 0};
    if (ARRAY_PUSH(own_context(workspace), &player->bookmarks, bookmark) != STATUS_OK)
        return FAIL(workspace->context, STATUS_LIMIT, "%s", own_context(workspace)->message);
    return blame(workspace, lesson, slide->line, take_steps(workspace, slide->steps));
}

static Status rehearse(LessonPlayer *player, Workspace *workspace, const char *name) {
    player->lesson.check_cue = request_check_cue;
    const Status status = lesson_open(own_context(workspace), name, &player->lesson);
    if (status != STATUS_OK)
        return FAIL(workspace->context, status, "%s", own_context(workspace)->message);
    workspace->place = (Place){.view = opening_view()};
    TRY(workspace_choose_word(workspace, DEFAULT_WORD, METHOD_AUTO));
    for (size_t i = 0; i < player->lesson.slides.count; i++)
        TRY(rehearse_slide(player, workspace, &player->lesson.slides.at[i]));
    return STATUS_OK;
}

static const Slide *current_slide(const LessonPlayer *player) {
    return &player->lesson.slides.at[player->slide];
}

static size_t current_click(const LessonPlayer *player) {
    return player->bookmarks.at[player->slide].click;
}

/* An answer takes a click of its own, after the steps. */
static size_t click_count(const LessonPlayer *player) {
    const Slide *slide = current_slide(player);
    return slide->answer ? slide->steps + 1 : slide->steps;
}

/* A failure shows itself again when the view is prepared. */
static void show_slide(LessonPlayer *player, Workspace *workspace) {
    workspace->place = player->bookmarks.at[player->slide].start;
    if (workspace_match_study(workspace) == STATUS_OK)
        take_steps(workspace, MIN(current_click(player), current_slide(player)->steps));
    workspace->prompt = PROMPT_NONE;
    workspace->tempo = TEMPO_STILL;
    workspace_notify(workspace, "");
    player->is_fresh = true;
}

static const char NO_LESSON_IS_ON[] = "no lesson is being given: L lists them";

static Status read_slide(Context *context, const Lesson *lesson, const char *typed, size_t *slide) {
    size_t number = 0;
    if (parse_bounded(context, typed, "slide", 1, lesson->slides.count, &number) != STATUS_OK)
        return FAIL(context, STATUS_INVALID, "there is no slide %s: the lesson has %s",
                    quoted(typed), counted(lesson->slides.count, "slide"));
    *slide = number - 1;
    return STATUS_OK;
}

/* The new player is to be freed also after a failure. */
static Status load(LessonPlayer *next, Workspace *workspace, const char *name, const char *slide) {
    if (same_text(name, LESSON_OFF))
        return STATUS_OK;
    next->source = keep_text(&workspace->texts, lesson_source(name));
    workspace_keep_places(workspace);
    workspace->is_rehearsing = true;
    const Status status = rehearse(next, workspace, name);
    workspace->is_rehearsing = false;
    TRY(status);
    return slide ? read_slide(workspace->context, &next->lesson, slide, &next->slide) : STATUS_OK;
}

/* `status` is that of loading the next player. */
static Status take_over(LessonPlayer *player, LessonPlayer *next, Workspace *workspace,
                        Status status) {
    workspace->prompt = PROMPT_NONE;
    player_free(status == STATUS_OK ? player : next, workspace);
    TRY(status);
    *player = *next;
    workspace->in_lesson = is_on(player);
    if (is_on(player))
        show_slide(player, workspace);
    else
        workspace_visit(workspace, workspace->place.view);
    return STATUS_OK;
}

Status player_begin(LessonPlayer *player, Workspace *workspace, const char *name,
                    const char *slide) {
    LessonPlayer *next = scratch_allocate(1, sizeof *next);
    return take_over(player, next, workspace, load(next, workspace, name, slide));
}

static const char *heading_of(const LessonPlayer *player, size_t slide) {
    return lesson_phrase(&player->lesson, player->lesson.slides.at[slide].title);
}

size_t player_find(const LessonPlayer *player, const char *heading, size_t slide) {
    const size_t count = player->lesson.slides.count;
    slide = MIN(slide, count - 1);
    for (size_t distance = 0; distance < count; distance++) {
        if (slide + distance < count && same_text(heading_of(player, slide + distance), heading))
            return slide + distance;
        if (distance <= slide && same_text(heading_of(player, slide - distance), heading))
            return slide - distance;
    }
    return slide;
}

Status player_reload(LessonPlayer *player, Workspace *workspace) {
    LessonPlayer *next = scratch_allocate(1, sizeof *next);
    if (!is_on(player))
        return FAIL(workspace->context, STATUS_INVALID, "%s", NO_LESSON_IS_ON);
    const char *name = fmt("%s", kept_text(&workspace->texts, player->source));
    const Status status = load(next, workspace, name, NULL);
    if (status == STATUS_OK) {
        next->slide = player_find(next, heading_of(player, player->slide), player->slide);
        next->bookmarks.at[next->slide].click = MIN(current_click(player), click_count(next));
    }
    TRY(take_over(player, next, workspace, status));
    workspace_notify(workspace, "The lesson has been read again.");
    return STATUS_OK;
}

void player_show(LessonPlayer *player, Workspace *workspace, size_t slide) {
    assert(slide < player->bookmarks.count);
    player->slide = slide;
    player->bookmarks.at[slide].click = 0;
    show_slide(player, workspace);
}

Status player_turn_to(LessonPlayer *player, Workspace *workspace, const char *slide) {
    size_t index = 0;
    if (!is_on(player))
        return FAIL(workspace->context, STATUS_INVALID, "%s", NO_LESSON_IS_ON);
    TRY(read_slide(workspace->context, &player->lesson, slide, &index));
    player_show(player, workspace, index);
    return STATUS_OK;
}

void player_open_outline(const LessonPlayer *player, Workspace *workspace) {
    const size_t count = player->bookmarks.count;
    Target *links = scratch_allocate(count, sizeof *links);
    Text lines = text_new();
    if (!is_on(player)) {
        workspace_notify(workspace, fmt("%s.", capitalised(NO_LESSON_IS_ON)));
        return;
    }
    const char *title = fmt(
        "Outline: %s", lesson_phrase(&player->lesson, player->lesson.title ? player->lesson.title
                                                                           : player->lesson.name));
    if (page_is_on_top(&workspace->place, &workspace->texts, title))
        return;
    for (size_t slide = 0; slide < count; slide++) {
        const char *heading = heading_of(player, slide);
        links[slide].kind = TARGET_SLIDE;
        links[slide].slide = slide;
        text_add(&lines, "%s%3zu  " LINK "%s" PLAIN "\n", slide == player->slide ? ">" : " ",
                 slide + 1, *heading ? heading : "(no heading)");
    }
    page_open(&workspace->place, &workspace->texts,
              &(PageDraft){.title = title,
                           .text = lines.at,
                           .links = links,
                           .link_count = count,
                           .selected_link = player->slide});
}

void player_settle(LessonPlayer *player, const Workspace *workspace) {
    if (player->is_fresh)
        player->scripted = workspace->place;
    player->is_fresh = false;
}

static bool is_astray(const LessonPlayer *player, const Workspace *workspace) {
    return !places_agree(&workspace->place, &player->scripted);
}

bool player_is_followed(const LessonPlayer *player, const Workspace *workspace) {
    return is_on(player) && !is_astray(player, workspace);
}

static bool has_click(const LessonPlayer *player, bool forward) {
    return forward ? current_click(player) < click_count(player) : current_click(player) > 0;
}

bool player_takes(const LessonPlayer *player, const Workspace *workspace, const Event *event) {
    if (!is_on(player))
        return false;
    if (event->action == ACTION_NEXT_SLIDE || event->action == ACTION_PREVIOUS_SLIDE)
        return true;
    if (is_page_key(event->key))
        return workspace->place.page_count <= player->scripted.page_count;
    /* The other step keys go along with the script for as long as it has steps. */
    return (event->action == ACTION_STEP || event->action == ACTION_BACK) &&
           !is_astray(player, workspace) && has_click(player, event->action == ACTION_STEP);
}

void player_act(LessonPlayer *player, Workspace *workspace, Action action) {
    size_t *click = &player->bookmarks.at[player->slide].click;
    const bool turns = action == ACTION_NEXT_SLIDE || action == ACTION_PREVIOUS_SLIDE;
    const bool forward = action == ACTION_NEXT_SLIDE || action == ACTION_STEP;
    const char *notice = "";
    if (!turns && is_astray(player, workspace)) {
        /* Whoever has answered the slide's question has taken its step already. */
        if (forward && workspace->place.verdict && has_click(player, true))
            step_by(click, 1);
    } else if (!turns && has_click(player, forward)) {
        step_by(click, forward ? 1 : -1);
    } else if (!forward) {
        step_by(&player->slide, -1);
    } else if (player->slide + 1 == player->bookmarks.count) {
        notice = "That was the last slide. L lists the lessons, and ends this one.";
    } else {
        player->slide++;
        if (!turns)
            player->bookmarks.at[player->slide].click = 0;
    }
    show_slide(player, workspace);
    workspace_notify(workspace, notice);
}

int player_rows(const LessonPlayer *player, size_t width) {
    return is_on(player) ? 1 + (int)slide_rows(&player->lesson, current_slide(player), width) : 0;
}

void player_draw(const LessonPlayer *player, const Workspace *workspace, Box box) {
    if (!is_on(player))
        return;
    const Slide *slide = current_slide(player);
    const char *where = "";
    if (is_astray(player, workspace))
        where = " exploring ";
    else if (click_count(player) > 0)
        where = fmt(" click %zu of %zu ", current_click(player), click_count(player));
    box_rule(box, 0,
             fmt("%zu/%zu  %s", player->slide + 1, player->bookmarks.count,
                 lesson_phrase(&player->lesson, slide->title)));
    box_put(box, box.width - 1 - (int)width_of(where), 0, where);
    box_paragraph(box_part(box, 1, 1, box.width - 2, box.height), 0,
                  slide_text(&player->lesson, slide, current_click(player) > slide->steps));
}

Hints player_hints(const LessonPlayer *player, const Workspace *workspace) {
    static const Hint NO_LESSON[] = {{KEYS_PROMPT, "command"}, {KEYS_HELP, "help"}, {0}};
    static const Hint ASTRAY[] = {{KEYS_PAGE_DOWN, "back to the lesson"}, {KEYS_HELP, "help"}, {0}};
    static const Hint ON_SCRIPT[] = {{KEYS_PAGE_DOWN, "next"},
                                     {KEYS_PAGE_UP, "back"},
                                     {KEYS_SLIDES, "slide"},
                                     {KEYS_HELP, "help"},
                                     {0}};
    static const Hint ASKING[] = {
        {KEYS_PAGE_DOWN, "next"}, {KEYS_PAGE_UP, "back"}, {KEYS_HELP, "help"}, {0}};
    if (!is_on(player))
        return hints_of(NO_LESSON);
    if (is_asking(workspace) && !is_astray(player, workspace)) /* n may begin an answer */
        return hints_of(ASKING);
    return hints_of(is_astray(player, workspace) ? ASTRAY : ON_SCRIPT);
}
