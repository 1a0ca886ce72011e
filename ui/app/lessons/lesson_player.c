#include "ui/app/lessons/lesson_player.h"

#include <assert.h>

#include "src/parse/number.h"
#include "src/teach/lessons/asking.h"
#include "src/teach/lessons/library.h"
#include "src/teach/lessons/markup.h"
#include "ui/app/lessons/rehearsal.h"
#include "ui/app/pages.h"

static const Lesson *lesson_of(const LessonPlayer *player) { return &player->script.lesson; }
static size_t slide_count(const LessonPlayer *player) { return lesson_of(player)->slides.count; }
static bool is_on(const LessonPlayer *player) { return slide_count(player) > 0; }

void player_free(LessonPlayer *player, Workspace *workspace) {
    script_free(&player->script, workspace);
}

static const Slide *current_slide(const LessonPlayer *player) {
    return &lesson_of(player)->slides.at[player->slide];
}

static size_t current_click(const LessonPlayer *player) { return player->clicks[player->slide]; }

static size_t click_count(const LessonPlayer *player) {
    return slide_last_click(lesson_of(player), current_slide(player));
}

static LessonPosition position_of(const LessonPlayer *player) {
    return slide_position(lesson_of(player), current_slide(player), current_click(player));
}

static const Beat *current_beat(const LessonPlayer *player) {
    return &lesson_of(player)->beats.at[position_of(player).beat];
}

static AnswerType type_asked(const LessonPlayer *player) {
    if (current_beat(player)->role != BEAT_ASKS)
        return ANSWER_OPEN;
    return player->script.bookmarks.at[position_of(player).beat].question.type;
}

static void show_slide(LessonPlayer *player, Workspace *workspace) {
    script_go(&player->script, workspace, position_of(player));
    workspace->prompt = type_asked(player) == ANSWER_OPEN ? PROMPT_NONE : PROMPT_ANSWER;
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
    TRY(rehearse(&next->script, workspace, name, OCCASION_GIVEN));
    return slide ? read_slide(workspace->context, lesson_of(next), slide, &next->slide) : STATUS_OK;
}

/* `status` is that of loading the next player. */
static Status take_over(LessonPlayer *player, LessonPlayer *next, Workspace *workspace,
                        Status status) {
    if (status == STATUS_OK && is_on(next))
        status = rehearse_through(&next->script, workspace, next->slide);
    if (status == STATUS_OK && is_on(next))
        next->clicks[next->slide] = (uint32_t)MIN(current_click(next), click_count(next));
    workspace->prompt = PROMPT_NONE;
    player_free(status == STATUS_OK ? player : next, workspace);
    TRY(status);
    *player = *next;
    workspace->in_lesson = is_on(player);
    if (is_on(player))
        show_slide(player, workspace);
    else
        workspace_visit(workspace, workspace->place.view);
    const char *faults = lesson_faults(lesson_of(player));
    const size_t count = line_count(faults);
    if (*faults)
        workspace_notify(workspace, fmt("Left out: %s%s.", next_line(&faults),
                                        count > 1 ? fmt("; and %zu more", count - 1) : ""));
    return STATUS_OK;
}

Status player_begin(LessonPlayer *player, Workspace *workspace, const char *name,
                    const char *slide) {
    LessonPlayer *next = scratch_allocate(1, sizeof *next);
    return take_over(player, next, workspace, load(next, workspace, name, slide));
}

static const char *heading_of(const LessonPlayer *player, size_t slide) {
    return lesson_phrase(lesson_of(player), lesson_of(player)->slides.at[slide].title);
}

size_t player_find(const LessonPlayer *player, const char *heading, size_t slide) {
    const size_t count = slide_count(player);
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
        next->clicks[next->slide] = player->clicks[player->slide];
    }
    TRY(take_over(player, next, workspace, status));
    if (lesson_of(player)->faults.count == 0)
        workspace_notify(workspace, "The lesson has been read again.");
    return STATUS_OK;
}

Status player_show(LessonPlayer *player, Workspace *workspace, size_t slide, size_t click) {
    assert(slide < slide_count(player));
    TRY(rehearse_through(&player->script, workspace, slide));
    player->slide = slide;
    player->clicks[slide] = (uint32_t)MIN(click, click_count(player));
    player->attempt.state = ATTEMPT_NONE;
    show_slide(player, workspace);
    return STATUS_OK;
}

Status player_turn_to(LessonPlayer *player, Workspace *workspace, const char *slide) {
    size_t index = 0;
    if (!is_on(player))
        return FAIL(workspace->context, STATUS_INVALID, "%s", NO_LESSON_IS_ON);
    TRY(read_slide(workspace->context, lesson_of(player), slide, &index));
    return player_show(player, workspace, index, 0);
}

void player_open_outline(const LessonPlayer *player, Workspace *workspace) {
    const Lesson *lesson = lesson_of(player);
    const size_t count = slide_count(player);
    Target *links = scratch_allocate(count, sizeof *links);
    Text lines = text_new();
    if (!is_on(player)) {
        workspace_notify(workspace, fmt("%s.", capitalised(NO_LESSON_IS_ON)));
        return;
    }
    const char *title =
        fmt("Outline: %s", lesson_phrase(lesson, lesson->title ? lesson->title : lesson->name));
    if (page_is_on_top(&workspace->place, &workspace->texts, title))
        return;
    for (size_t slide = 0; slide < count; slide++) {
        const char *heading = heading_of(player, slide);
        links[slide].kind = TARGET_SLIDE;
        links[slide].slide = slide;
        text_add(&lines, "%s%3zu\t" LINK "%s" PLAIN "\n", slide == player->slide ? ">" : " ",
                 slide + 1, *heading ? heading : "(no heading)");
    }
    page_open(&workspace->place, &workspace->texts,
              &(PageDraft){.title = title,
                           .text = lines.at,
                           .links = links,
                           .link_count = count,
                           .flows = true,
                           .selected_link = player->slide});
}

void player_open_notes(const LessonPlayer *player, Workspace *workspace) {
    static const char TITLE[] = "Notes for the speaker";
    if (!is_on(player))
        workspace_notify(workspace, fmt("%s.", capitalised(NO_LESSON_IS_ON)));
    else if (!current_slide(player)->notes)
        workspace_notify(workspace, "This slide has no notes for the speaker.");
    else if (page_is_on_top(&workspace->place, &workspace->texts, TITLE))
        workspace->place.page_count--;
    else
        page_open(
            &workspace->place, &workspace->texts,
            &(PageDraft){.title = TITLE,
                         .text = lesson_phrase(lesson_of(player), current_slide(player)->notes),
                         .flows = true});
}

void player_settle(LessonPlayer *player, const Workspace *workspace) {
    if (player->is_fresh)
        player->scripted = workspace->place;
    player->is_fresh = false;
}

static bool is_astray(const LessonPlayer *player, const Workspace *workspace) {
    return !places_agree(&workspace->place, &player->scripted);
}

static bool has_click(const LessonPlayer *player, bool forward) {
    return forward ? current_click(player) < click_count(player) : current_click(player) > 0;
}

static bool is_forward(Action action) {
    return action == ACTION_STEP || action == ACTION_DOWN || action == ACTION_OPEN;
}

static bool is_backward(Action action) { return action == ACTION_BACK || action == ACTION_UP; }

bool player_takes(const LessonPlayer *player, const Workspace *workspace, const Event *event) {
    const Action action = event->action;
    if (!is_on(player))
        return false;
    if (action == ACTION_NEXT_SLIDE || action == ACTION_PREVIOUS_SLIDE)
        return true;
    if (is_page_key(event->key))
        return workspace->place.page_count <= player->scripted.page_count;
    if (is_astray(player, workspace))
        return false;
    if (current_beat(player)->rules_view)
        return is_forward(action) || is_backward(action) || action == ACTION_CANCEL;
    /* The other step keys go along with the script for as long as it has steps. */
    return (action == ACTION_STEP || action == ACTION_BACK) &&
           has_click(player, action == ACTION_STEP);
}

/* Returns what the user should be told. */
static const char *move(LessonPlayer *player, Workspace *workspace, bool forward, bool turns) {
    uint32_t *click = &player->clicks[player->slide];
    player->attempt.state = ATTEMPT_NONE;
    if (!turns && has_click(player, forward)) {
        *click = forward ? *click + 1 : *click - 1;
    } else if (!forward) {
        step_by(&player->slide, -1);
    } else if (player->slide + 1 == slide_count(player)) {
        return "That was the last slide. L lists the lessons, and ends this one.";
    } else if (rehearse_through(&player->script, workspace, player->slide + 1) != STATUS_OK) {
        workspace->faults = 0;
        return fmt("The next slide is not ready: %s.", workspace->context->message);
    } else {
        player->slide++;
        if (!turns)
            player->clicks[player->slide] = 0;
    }
    return "";
}

void player_act(LessonPlayer *player, Workspace *workspace, Action action) {
    const bool turns = action == ACTION_NEXT_SLIDE || action == ACTION_PREVIOUS_SLIDE;
    const bool forward = action == ACTION_NEXT_SLIDE || is_forward(action);
    const char *notice = "";
    if (action == ACTION_CANCEL)
        return;
    if (action == ACTION_OPEN && type_asked(player) != ANSWER_OPEN) {
        workspace->prompt = PROMPT_ANSWER;
        return;
    }
    /* Whoever has answered a prediction has taken its step already. */
    if (turns || !is_astray(player, workspace) ||
        (forward && workspace->place.verdict && has_click(player, true)))
        notice = move(player, workspace, forward, turns);
    show_slide(player, workspace);
    workspace_notify(workspace, notice);
    if (turns) /* the next key may well be the same */
        workspace->prompt = PROMPT_NONE;
}

AnswerType player_wants(const LessonPlayer *player, const Workspace *workspace) {
    return is_on(player) && !is_astray(player, workspace) ? type_asked(player) : ANSWER_OPEN;
}

Status player_answer(LessonPlayer *player, Workspace *workspace, const char *typed) {
    const Lesson *lesson = lesson_of(player);
    const size_t beat = position_of(player).beat;
    Question question;
    workspace->prompt = PROMPT_ANSWER;
    if (*trimmed(typed)) {
        TRY(script_question(&player->script, workspace, beat, &question));
        TRY(attempt_note(workspace->context, &player->attempt, typed,
                         ask_judge(workspace->context, lesson,
                                   &lesson->asks.at[lesson->beats.at[beat].ask], &question,
                                   typed)));
        if (!attempt_is_over(&player->attempt))
            return STATUS_OK;
    }
    player->clicks[player->slide]++;
    show_slide(player, workspace);
    return STATUS_OK;
}

static Hints hints_for(const LessonPlayer *player, const Workspace *workspace) {
    Hints hints = {.count = 0};
    const bool wants_answer = player_wants(player, workspace) != ANSWER_OPEN;
    if (is_astray(player, workspace)) {
        hints_add(&hints, KEYS_PAGE_DOWN, "back to the lesson");
    } else {
        if (wants_answer)
            hints_add(&hints, KEYS_OPEN, "answer");
        if (player->slide + 1 == slide_count(player) && !has_click(player, true))
            hints_add(&hints, KEYS_LESSONS, "lessons");
        else
            hints_add(&hints, KEYS_PAGE_DOWN, wants_answer ? "reveal" : "next");
        hints_add(&hints, KEYS_PAGE_UP, "back");
        if (!wants_answer && !is_asking(workspace)) /* n and b may begin an answer */
            hints_add(&hints, KEYS_SLIDES, "slide");
        if (current_beat(player)->rules_view)
            hints_add(&hints, KEYS_OUTLINE, "outline");
    }
    hints_add(&hints, KEYS_HELP, "help");
    return hints;
}

/* The user sees the whole view, and beside it only a caption that leaves it room. */
static void let_explore(Overlay *overlay) {
    overlay->corner = " exploring ";
    overlay->is_followed = overlay->rules_view = false;
    if (overlay->kind == OVERLAY_BOARD ||
        line_count(wrapped(overlay->text, TEXT_COLUMNS)) > BAND_ROWS)
        overlay->text = "";
    overlay->kind = OVERLAY_BAND;
    overlay->rows = 0;
    overlay->hides_sentence = false;
}

Overlay player_overlay(const LessonPlayer *player, const Workspace *workspace, int width) {
    static const Hint NO_LESSON[] = {{KEYS_PROMPT, "command"}, {KEYS_HELP, "help"}, {0}};
    if (!is_on(player))
        return (Overlay){.hints = hints_of(NO_LESSON)};
    Overlay overlay = script_overlay(&player->script, &workspace->texts, player->slide,
                                     position_of(player).beat, &player->attempt, width);
    overlay.hints = hints_for(player, workspace);
    if (is_astray(player, workspace))
        let_explore(&overlay);
    else if (click_count(player) > 0)
        overlay.corner = fmt(" click %zu of %zu ", current_click(player), click_count(player));
    return overlay;
}
