#include "ui/app/session.h"

#include <string.h>

#include "ui/app/predict.h"

enum { LONGEST_PASTE = 500000, PASTE_PATIENCE = 1000 };

/* A lesson or practice has opened the prompt, and the student has typed nothing yet. */
static bool prompt_is_idle(const Session *session) {
    return session->front->editor->is_open() && session->prompt == PROMPT_ANSWER &&
           explorer_answer_key(&session->explorer, ' ', session->front->editor->is_empty()) ==
               ANSWER_KEY_LEAVES;
}

static int draw_prompt(const Session *session, Box line) {
    static const char KEYS[] = "Esc leave  ? help ";
    const int cursor = session->front->editor->draw(line);
    const int left = line.width - (int)strlen(KEYS);
    if (prompt_is_idle(session) && left > cursor + 1)
        box_put_styled(line, left, 0, STYLE_QUIET, KEYS);
    return cursor;
}

static void draw(Session *session) {
    Explorer *explorer = &session->explorer;
    const ScreenSize size = session->front->size();
    const Screen screen = explorer_draw(explorer, size.width, size.height);
    const int cursor = session->front->editor->is_open()
                           ? draw_prompt(session, box_below(screen.box, size.height - 1))
                           : -1;
    session->front->use_mouse(explorer->workspace.uses_mouse);
    session->front->show(&screen, cursor);
    explorer_show(explorer, &screen);
    session->drawn = seconds_now();
}

static void open_wanted_prompt(Session *session) {
    static const char *const LEADS[] = {"", ":", "/",
                                        "Your answer (Enter alone reveals): ", "Digit: ["};
    const PromptKind kind = session->explorer.workspace.prompt;
    if (kind == PROMPT_NONE || session->front->editor->is_open())
        return;
    session->prompt = kind;
    const bool is_last_try = kind == PROMPT_ANSWER && explorer_predicts(&session->explorer);
    session->front->editor->open(is_last_try ? "Your answer (one try; Enter alone reveals): "
                                             : LEADS[kind],
                                 kind == PROMPT_COMMAND);
}

/* Pasted text goes to the prompt, and is never run without an Enter that is typed. */
static void take_paste(Session *session) {
    Text text = text_new();
    Key key = PRESSED_NOTHING;
    while ((key = ahead_take(&session->ahead, PASTE_PATIENCE)) && key != PASTE_ENDS &&
           key != TERMINAL_GONE)
        if (is_character(key) && text.count < LONGEST_PASTE)
            text_put_code_point(&text, key == PRESSED_ENTER || key == PRESSED_TAB ? ' ' : key);
    if (!session->front->editor->is_open())
        explorer_press(&session->explorer, ':');
    open_wanted_prompt(session);
    session->front->editor->insert(text.at);
}

/* Before a second Esc, a Ctrl-C or a report of the terminal, it was just Esc. */
static bool meta_has_key(Session *session) {
    const Key key = ahead_peek(&session->ahead);
    return key != PRESSED_NOTHING && !is_report(key) && action_of(key) != ACTION_CANCEL;
}

static void leave_prompt(Session *session) {
    if (session->front->editor->is_open())
        session->front->editor->close();
    session->explorer.workspace.prompt = PROMPT_NONE;
}

static void edit_line(Session *session, Key key, bool with_meta) {
    const char *line = session->front->editor->feed(key, with_meta);
    if (session->prompt != PROMPT_ANSWER)
        workspace_notify(&session->explorer.workspace, session->front->editor->choices());
    if (!line)
        return;
    const AnswerType asked = explorer_wants(&session->explorer);
    explorer_enter(&session->explorer, session->prompt, line);
    if (session->prompt == PROMPT_ANSWER && explorer_wants(&session->explorer) == ANSWER_OPEN)
        session->closed = asked;
}

static void handle_in_prompt(Session *session, Key key) {
    Explorer *explorer = &session->explorer;
    const bool answering = session->prompt == PROMPT_ANSWER;
    const AnswerKey meaning =
        answering ? explorer_answer_key(explorer, key, session->front->editor->is_empty())
                  : ANSWER_KEY_TYPES;
    if (key == PRESSED_META && meta_has_key(session)) {
        edit_line(session, ahead_take(&session->ahead, 0), true);
    } else if (key == ' ' && meaning == ANSWER_KEY_LEAVES && !session->has_warned) {
        workspace_notify(&explorer->workspace, "Space once more reveals the answer.");
    } else if (meaning == ANSWER_KEY_SCROLLS) {
        explorer_press(explorer, key);
    } else if (action_of(key) == ACTION_CANCEL || meaning == ANSWER_KEY_LEAVES) {
        leave_prompt(session);
        workspace_notify(&explorer->workspace, "");
        if (answering)
            explorer_press(explorer, key);
    } else {
        if (answering && session->has_warned)
            workspace_notify(&explorer->workspace, "");
        edit_line(session, key, false);
    }
}

/* Whoever types one more answer, up to its Enter, must not work the explorer by that. */
static bool takes_late_answer(Session *session, Key key) {
    const AnswerType closed = session->closed;
    const bool has_letters = closed == ANSWER_WORD || closed == ANSWER_SET ||
                             closed == ANSWER_PIECES || closed == ANSWER_TWO_FACTORS;
    const bool begins = closed != ANSWER_OPEN && (key_begins_answer(key, closed) || key == '-' ||
                                                  (has_letters && key >= 'a' && key <= 'z'));
    const bool goes_on = session->is_typing_on && is_character(key) &&
                         action_of(key) != ACTION_CANCEL && key != ':' && key != PRESSED_TAB;
    const bool is_taken = begins || goes_on || (session->is_typing_on && key == PRESSED_ESCAPE);
    session->is_typing_on = (begins || goes_on) && key != PRESSED_ENTER;
    if (!begins && !goes_on)
        session->closed = ANSWER_OPEN;
    if (is_taken)
        workspace_notify(&session->explorer.workspace,
                         session->is_typing_on ? "The question is closed, so this is no answer. "
                                                 "Enter or Esc gives you the keys back."
                                               : "");
    return is_taken;
}

static void begin_answer(Session *session, Key key) {
    session->explorer.workspace.prompt = PROMPT_ANSWER;
    open_wanted_prompt(session);
    edit_line(session, key, false);
}

/* A click must not cost a line that is half typed, so it does nothing while a prompt is open. A
 * lesson opens that for an answer by itself, though, and must not lock the mouse out. */
static void take_click(Session *session, Key key) {
    if (prompt_is_idle(session))
        leave_prompt(session);
    else if (!session->front->editor->is_open())
        explorer_click(&session->explorer, click_column(key), click_row(key));
}

static void plan_tick(Session *session) {
    session->next_tick = seconds_now() + explorer_pause(&session->explorer) / 1000.0;
}

static void handle(Session *session, Key key) {
    static const Action WHEEL[] = {ACTION_UP, ACTION_DOWN, ACTION_SCROLL_LEFT, ACTION_SCROLL_RIGHT};
    Explorer *explorer = &session->explorer;
    const int pause = explorer_pause(explorer);
    const bool was_idle = prompt_is_idle(session);
    ahead_begin_work(&session->ahead, false);
    if (key == TERMINAL_GONE)
        explorer->is_done = true;
    else if (key == PASTE_BEGINS)
        take_paste(session);
    else if (key == PRESSED_NOTHING)
        explorer_tick(explorer);
    else if (is_wheel(key))
        explorer_scroll(explorer, WHEEL[key - WHEEL_UP]);
    else if (is_click(key))
        take_click(session, key);
    else if (!is_report(key) && session->front->editor->is_open())
        handle_in_prompt(session, key);
    else if (explorer_begins_answer(explorer, key))
        begin_answer(session, key);
    else if (!is_report(key) && !takes_late_answer(session, key))
        explorer_press(explorer, key);
    if (key != PRESSED_NOTHING && !is_report(key))
        session->has_warned = key == ' ' && was_idle && !session->has_warned;
    if (!is_report(key) || explorer_pause(explorer) != pause)
        plan_tick(session);
    open_wanted_prompt(session);
}

void session_handle(Session *session, Key key) {
    const ScratchMark mark = scratch_mark();
    if (!session->front->takes(key))
        handle(session, key);
    explorer_remember(&session->explorer);
    scratch_release(mark);
}

void session_do(Session *session, Deed *deed, const char *argument) {
    const ScratchMark mark = scratch_mark();
    leave_prompt(session);
    session->closed = ANSWER_OPEN;
    session->is_typing_on = session->has_warned = false;
    ahead_begin_work(&session->ahead, false);
    deed(&session->explorer, argument);
    plan_tick(session);
    open_wanted_prompt(session);
    explorer_remember(&session->explorer);
    scratch_release(mark);
}

Key session_next_key(Session *session, int milliseconds) {
    const ScratchMark mark = scratch_mark();
    const Key key = ahead_take(&session->ahead, milliseconds);
    scratch_release(mark);
    return key;
}

/* While keys are waiting, the screen is drawn only now and then. */
int session_rest(Session *session) {
    const double longest_wait_for_a_picture = 0.1;
    const ScratchMark mark = scratch_mark();
    Explorer *explorer = &session->explorer;
    if (!ahead_peek(&session->ahead) || seconds_now() > session->drawn + longest_wait_for_a_picture)
        draw(session);
    if (!explorer->workspace.is_warm && explorer->workspace.tempo == TEMPO_STILL &&
        !ahead_peek(&session->ahead)) {
        ahead_begin_work(&session->ahead, true);
        explorer_warm_up(explorer);
    }
    scratch_release(mark);
    const int left = (int)((session->next_tick - seconds_now()) * 1000);
    return explorer_pause(explorer) < 0 ? -1 : MAX(left, 0);
}

void session_settle(Session *session) {
    ahead_begin_work(&session->ahead, false);
    explorer_settle(&session->explorer);
    explorer_remember(&session->explorer);
    open_wanted_prompt(session);
}

bool session_attend(Context *context) { return ahead_attend(&((Session *)context->owner)->ahead); }

Status session_begin(Session *session, Context *context, const FrontEnd *front,
                     const Request *request, bool keeps_progress) {
    session->front = session->ahead.front = front;
    session->ahead.workspace = &session->explorer.workspace;
    session->ahead.rehearsing = request->command != NULL;
    session->explorer.workspace.context = context;
    ahead_begin_work(&session->ahead, false);
    const Status status = explorer_begin(&session->explorer, context, request, keeps_progress);
    session->ahead.rehearsing = false;
    return status;
}
