#include "ui/terminal/interaction.h"

#include "src/base/files.h"
#include "ui/app/session.h"
#include "ui/terminal/prompt.h"
#include "ui/terminal/terminal.h"

static bool takes_key(Key key) {
    if (key == PRESSED_CONTROL_Z)
        terminal_suspend();
    if (key == PRESSED_CONTROL_L)
        terminal_forget_screen();
    return key == PRESSED_CONTROL_Z || key == PRESSED_CONTROL_L;
}

static ScreenSize size(void) {
    const Box screen = terminal_grid();
    return (ScreenSize){screen.width, screen.height};
}

static void show(const Screen *screen, int cursor) { terminal_show(screen->box.grid, 0, cursor); }

static void show_work(const char *title, const char *progress, bool is_screen_gone) {
    enum { ROWS = 4 };
    const Box screen = terminal_grid();
    const Box box = box_below(screen, screen.height - ROWS);
    box_rule(box, 0, title);
    box_put(box, 1, 1, progress);
    box_put_styled(box, 1, ROWS - 1, STYLE_QUIET, "Esc stop  Tab view  : command  ? help");
    terminal_show(screen.grid, is_screen_gone ? 0 : screen.height - ROWS, -1);
}

static const FrontEnd TERMINAL = {.read = terminal_read,
                                  .takes = takes_key,
                                  .size = size,
                                  .show = show,
                                  .show_work = show_work,
                                  .use_mouse = terminal_use_mouse,
                                  .editor = &READLINE};

/* The terminal is opened only if the beginning takes long. Before there is a word, a lesson may yet
 * be read from a pipe, and Ctrl-C must end that wait. */
static bool attend(Context *context) {
    const Session *session = context->owner;
    if (!terminal_is_open() &&
        (!ahead_is_due(&session->ahead) || !session->explorer.workspace.study))
        return true;
    return (terminal_is_open() || terminal_open(context) == STATUS_OK) && session_attend(context);
}

/* Without a terminal, a fault in a lesson is still found and reported. */
static Status begin(Session *session, Context *context, const Request *request) {
    Meter meter;
    if (terminal_check(context) == STATUS_OK) {
        context->owner = session;
        context->poll = attend;
    } else {
        meter_attach(context, &meter);
    }
    glyphs_use_colour(true); /* until the terminal has been asked */
    const Status status = session_begin(session, context, &TERMINAL, request, true);
    meter_detach(context);
    return status;
}

static void run_loop(Session *session, Context *context) {
    context->owner = session;
    context->poll = session_attend;
    files_allow(FILES_PLAIN);
    prompt_begin();
    session_settle(session);
    while (!session->explorer.is_done)
        session_handle(session, session_next_key(session, session_rest(session)));
    prompt_end();
    files_allow(FILES_ANY);
    context->poll = NULL;
}

Status interact(Context *context, const Request *request, const char **faults) {
    Session *session = scratch_allocate(1, sizeof *session);
    const Workspace *workspace = &session->explorer.workspace;
    Status status = begin(session, context, request);
    if (status == STATUS_OK && !terminal_is_open())
        status = terminal_open(context);
    if (status == STATUS_OK)
        run_loop(session, context);
    if (terminal_is_open())
        terminal_close();
    if (status != STATUS_OK && workspace->faults)
        *faults = kept_text(&workspace->texts, workspace->faults);
    explorer_free(&session->explorer);
    return status;
}
