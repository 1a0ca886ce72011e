#include "ui/app/type_ahead.h"

#include <assert.h>
#include <string.h>

/* In seconds: how often work looks for keys, and how long it is left alone at first. */
static const double LOOK_EVERY = 0.004, UNDISTURBED = 0.06;

Key ahead_take(TypeAhead *ahead, int milliseconds) {
    if (ahead->queued == 0)
        return ahead->front->read(milliseconds);
    const Key key = ahead->queue[0];
    memmove(ahead->queue, ahead->queue + 1, --ahead->queued * sizeof(Key));
    return key;
}

Key ahead_peek(TypeAhead *ahead) {
    const Key key = ahead->queued == 0 ? ahead->front->read(0) : PRESSED_NOTHING;
    if (key != PRESSED_NOTHING)
        ahead->queue[ahead->queued++] = key;
    return ahead->queued > 0 ? ahead->queue[0] : PRESSED_NOTHING;
}

/* A class has no use for the figures of the work. */
static void show_progress(const TypeAhead *ahead, bool is_screen_gone) {
    const Workspace *workspace = ahead->workspace;
    if (ahead->rehearsing || workspace->is_rehearsing)
        ahead->front->show_work(
            "Getting the lesson ready",
            fmt("A slide needs a long computation. %.0f s", seconds_now() - ahead->progress.began),
            is_screen_gone);
    else
        ahead->front->show_work("Working", progress_text(&ahead->progress, workspace->context),
                                is_screen_gone);
}

static bool is_forward_click(Key key) {
    return key == PRESSED_PAGE_DOWN || key == PRESSED_DOWN || key == PRESSED_RIGHT || key == ' ' ||
           key == PRESSED_ENTER;
}

/* Once progress is on show, a click forward on a slide that is still being worked out is
 * impatience, and must not skip that slide. That goes for those from before the progress too. A
 * Space or an Enter behind other keys may belong to a line that is typed ahead, and stays. */
static void drop_impatient_clicks(TypeAhead *ahead) {
    const bool in_lesson = ahead->workspace->in_lesson || ahead->rehearsing;
    while (in_lesson && ahead->queued > 0 && is_forward_click(ahead->queue[0]))
        ahead_take(ahead, 0);
}

/* Once progress is on show, a key that leads elsewhere stops the work and is then obeyed. Until
 * then keys are taken as typed ahead, except for an Esc that comes first. The mouse has
 * nothing to point at under the progress. */
static void take_during_work(TypeAhead *ahead, Key key) {
    const Action action = action_of(key);
    const bool on_show = ahead->progress.shown > 0;
    const bool first = ahead->queued == 0;
    const bool in_lesson = ahead->workspace->in_lesson || ahead->rehearsing;
    const bool impatient = is_forward_click(key) && on_show && first && in_lesson;
    const bool is_aimless = is_wheel(key) || (is_click(key) && on_show);
    if (ahead->front->takes(key))
        return;
    if (key == TERMINAL_CHANGED) {
        if (on_show)
            show_progress(ahead, true);
    } else if (action == ACTION_CANCEL && (first || on_show)) {
        ahead->stopping = true;
        ahead->queued = 0;
    } else if (!impatient && !is_aimless) {
        const bool leads_away = action >= ACTION_NEXT_VIEW && action < ACTION_NONE;
        ahead->stopping |=
            key == TERMINAL_GONE ||
            (on_show && first && (leads_away || (is_page_key(key) && ahead->workspace->in_lesson)));
        assert(ahead->queued < MOST_WAITING_KEYS);
        ahead->queue[ahead->queued++] = key;
    }
}

bool ahead_is_due(const TypeAhead *ahead) { return seconds_now() >= ahead->next_look; }

bool ahead_attend(TypeAhead *ahead) {
    if (ahead->stopping || !ahead_is_due(ahead))
        return !ahead->stopping;
    if (ahead->yielding) {
        ahead->stopping = ahead_peek(ahead) != PRESSED_NOTHING;
        return !ahead->stopping;
    }
    ahead->next_look = seconds_now() + LOOK_EVERY;
    const ScratchMark mark = scratch_mark();
    for (Key key = 0;
         !ahead->stopping && ahead->queued < MOST_WAITING_KEYS && (key = ahead->front->read(0));)
        take_during_work(ahead, key);
    if (progress_is_due(&ahead->progress, ahead->workspace->context)) {
        drop_impatient_clicks(ahead);
        show_progress(ahead, false);
    }
    scratch_release(mark);
    return !ahead->stopping;
}

void ahead_begin_work(TypeAhead *ahead, bool yielding) {
    ahead->progress = progress_begin();
    ahead->next_look = ahead->progress.began + (yielding ? 0 : UNDISTURBED);
    ahead->yielding = yielding;
    ahead->stopping = false;
    context_report(ahead->workspace->context, NULL, 0);
}
