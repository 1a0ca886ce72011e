#include "ui/terminal/interaction.h"

#include <assert.h>
#include <string.h>

#include "src/base/files.h"
#include "src/base/progress.h"
#include "ui/app/explorer.h"
#include "ui/terminal/mouse.h"
#include "ui/terminal/prompt.h"
#include "ui/terminal/terminal.h"

enum { QUEUE_SIZE = 4096, LONGEST_PASTE = 500000, PASTE_PATIENCE = 1000 };

/* In seconds: how often work looks for keys, and how long it is left alone at first. */
static const double LOOK_EVERY = 0.004, UNDISTURBED = 0.06;

typedef struct {
    Explorer explorer;
    PromptKind prompt;     /* the one that is open */
    Key queue[QUEUE_SIZE]; /* keys that came during work */
    size_t queued;

    Progress progress;
    double next_look, next_tick, drawn;
    bool yielding; /* the work is not needed yet, and any key stops it */
    bool stopping;
    bool rehearsing; /* the lesson on the command line is being tried out */
} Interaction;

static Key take_key(Interaction *interaction, int milliseconds) {
    if (interaction->queued == 0)
        return terminal_read(milliseconds);
    const Key key = interaction->queue[0];
    memmove(interaction->queue, interaction->queue + 1, --interaction->queued * sizeof(Key));
    return key;
}

static bool has_key(Interaction *interaction) {
    const Key key = interaction->queued == 0 ? terminal_read(0) : PRESSED_NOTHING;
    if (key != PRESSED_NOTHING)
        interaction->queue[interaction->queued++] = key;
    return interaction->queued > 0;
}

static void show_progress(const Interaction *interaction, bool whole_screen) {
    enum { ROWS = 4 };
    const Box screen = terminal_grid();
    const Box box = box_below(screen, screen.height - ROWS);
    box_rule(box, 0, interaction->rehearsing ? "Trying the lesson out" : "Working");
    box_put(box, 1, 1,
            progress_text(&interaction->progress, interaction->explorer.workspace.context));
    box_put_styled(box, 1, ROWS - 1, STYLE_QUIET, "Esc stop  Tab view  : command  ? help");
    terminal_show(screen.grid, whole_screen ? 0 : screen.height - ROWS, -1);
}

static bool is_forward_click(Key key) {
    return key == PRESSED_PAGE_DOWN || key == PRESSED_DOWN || key == PRESSED_RIGHT || key == ' ' ||
           key == PRESSED_ENTER;
}

/* Once progress is on show, a click forward on a slide that is still being worked out is
 * impatience, and must not skip that slide. That goes for those from before the progress too. A
 * Space or an Enter behind other keys may belong to a line that is typed ahead, and stays. */
static void drop_impatient_clicks(Interaction *interaction) {
    const bool in_lesson = interaction->explorer.workspace.in_lesson || interaction->rehearsing;
    while (in_lesson && interaction->queued > 0 && is_forward_click(interaction->queue[0]))
        take_key(interaction, 0);
}

/* Once progress is on show, a key that leads elsewhere stops the work and is then obeyed. Until
 * then keys are taken as typed ahead, except for an Esc that comes first. The mouse has
 * nothing to point at under the progress. */
static void take_during_work(Interaction *interaction, Key key) {
    const Action action = action_of(key);
    const bool on_show = interaction->progress.shown > 0;
    const bool first = interaction->queued == 0;
    const bool in_lesson = interaction->explorer.workspace.in_lesson || interaction->rehearsing;
    const bool impatient = is_forward_click(key) && on_show && first && in_lesson;
    const bool is_aimless = is_wheel(key) || (is_click(key) && on_show);
    if (key == PRESSED_CONTROL_Z) {
        terminal_suspend();
    } else if (key == TERMINAL_CHANGED) {
        if (on_show)
            show_progress(interaction, true);
    } else if (action == ACTION_CANCEL && (first || on_show)) {
        interaction->stopping = true;
        interaction->queued = 0;
    } else if (!impatient && !is_aimless) {
        const bool leads_away = action >= ACTION_NEXT_VIEW && action < ACTION_NONE;
        interaction->stopping |=
            key == TERMINAL_GONE ||
            (on_show && first &&
             (leads_away || (is_page_key(key) && interaction->explorer.workspace.in_lesson)));
        assert(interaction->queued < QUEUE_SIZE);
        interaction->queue[interaction->queued++] = key;
    }
}

static bool attend(Context *context) {
    Interaction *interaction = context->owner;
    const double now = seconds_now();
    if (interaction->stopping || now < interaction->next_look)
        return !interaction->stopping;
    interaction->next_look = now + (interaction->yielding ? 0 : LOOK_EVERY);
    if (!terminal_is_open() && !interaction->explorer.workspace.study)
        return true; /* a lesson may yet be read from a pipe, and Ctrl-C must end that wait */
    if (!terminal_is_open() && terminal_open(context) != STATUS_OK)
        return false;
    if (interaction->yielding) {
        interaction->stopping = has_key(interaction);
        return !interaction->stopping;
    }
    const ScratchMark mark = scratch_mark();
    for (Key key = 0;
         !interaction->stopping && interaction->queued < QUEUE_SIZE && (key = terminal_read(0));)
        take_during_work(interaction, key);
    if (progress_is_due(&interaction->progress, context)) {
        drop_impatient_clicks(interaction);
        show_progress(interaction, false);
    }
    scratch_release(mark);
    return !interaction->stopping;
}

static void begin_work(Interaction *interaction, bool yielding) {
    interaction->progress = progress_begin();
    interaction->next_look = interaction->progress.began + (yielding ? 0 : UNDISTURBED);
    interaction->yielding = yielding;
    interaction->stopping = false;
    context_report(interaction->explorer.workspace.context, NULL, 0);
}

/* A lesson or practice has opened the prompt, and the student has typed nothing yet. */
static bool prompt_is_idle(const Interaction *interaction) {
    return prompt_is_open() && interaction->prompt == PROMPT_ANSWER &&
           explorer_answer_key(&interaction->explorer, ' ', prompt_is_empty()) == ANSWER_KEY_LEAVES;
}

static int draw_prompt(const Interaction *interaction, Box line) {
    static const char KEYS[] = "Esc leave  ? help ";
    const int cursor = prompt_draw(line);
    const int left = line.width - (int)strlen(KEYS);
    if (prompt_is_idle(interaction) && left > cursor + 1)
        box_put_styled(line, left, 0, STYLE_QUIET, KEYS);
    return cursor;
}

static void draw(Interaction *interaction) {
    Explorer *explorer = &interaction->explorer;
    const Box size = terminal_grid();
    const Screen screen = explorer_draw(explorer, size.width, size.height);
    const int cursor =
        prompt_is_open() ? draw_prompt(interaction, box_below(screen.box, size.height - 1)) : -1;
    terminal_use_mouse(explorer->workspace.uses_mouse);
    terminal_show(screen.box.grid, 0, cursor);
    explorer_show(explorer, &screen);
    interaction->drawn = seconds_now();
}

static void open_wanted_prompt(Interaction *interaction) {
    static const char *const LEADS[] = {"", ":", "/",
                                        "Your answer (Enter alone reveals): ", "Digit: ["};
    const PromptKind kind = interaction->explorer.workspace.prompt;
    if (kind == PROMPT_NONE || prompt_is_open())
        return;
    interaction->prompt = kind;
    prompt_open(LEADS[kind], kind == PROMPT_COMMAND);
}

/* Pasted text goes to the prompt, and is never run without an Enter that is typed. */
static void take_paste(Interaction *interaction) {
    Text text = text_new();
    Key key = PRESSED_NOTHING;
    while ((key = take_key(interaction, PASTE_PATIENCE)) && key != PASTE_ENDS &&
           key != TERMINAL_GONE)
        if (is_character(key) && text.count < LONGEST_PASTE)
            text_put_code_point(&text, key == PRESSED_ENTER || key == PRESSED_TAB ? ' ' : key);
    if (!prompt_is_open())
        explorer_press(&interaction->explorer, ':');
    open_wanted_prompt(interaction);
    prompt_insert(text.at);
}

/* Before a second Esc, a Ctrl-C or a report of the terminal, it was just Esc. */
static bool meta_has_key(Interaction *interaction) {
    if (!has_key(interaction))
        return false;
    const Key key = interaction->queue[0];
    return !is_report(key) && action_of(key) != ACTION_CANCEL;
}

static void edit_line(Interaction *interaction, Key key, bool with_meta) {
    const char *line = prompt_feed(key, with_meta);
    if (interaction->prompt != PROMPT_ANSWER)
        workspace_notify(&interaction->explorer.workspace, prompt_choices());
    if (line)
        explorer_enter(&interaction->explorer, interaction->prompt, line);
}

static void handle_in_prompt(Interaction *interaction, Key key) {
    Explorer *explorer = &interaction->explorer;
    const bool answering = interaction->prompt == PROMPT_ANSWER;
    const AnswerKey meaning =
        answering ? explorer_answer_key(explorer, key, prompt_is_empty()) : ANSWER_KEY_TYPES;
    if (key == PRESSED_META && meta_has_key(interaction)) {
        edit_line(interaction, take_key(interaction, 0), true);
    } else if (meaning == ANSWER_KEY_SCROLLS) {
        explorer_press(explorer, key);
    } else if (action_of(key) == ACTION_CANCEL || meaning == ANSWER_KEY_LEAVES) {
        prompt_close();
        explorer->workspace.prompt = PROMPT_NONE;
        workspace_notify(&explorer->workspace, "");
        if (answering)
            explorer_press(explorer, key);
    } else {
        edit_line(interaction, key, false);
    }
}

static void begin_answer(Interaction *interaction, Key key) {
    interaction->explorer.workspace.prompt = PROMPT_ANSWER;
    open_wanted_prompt(interaction);
    edit_line(interaction, key, false);
}

/* A click must not cost a line that is half typed, so it does nothing while a prompt is open. A
 * lesson opens that for an answer by itself, though, and must not lock the mouse out. */
static void take_click(Interaction *interaction, Key key) {
    Explorer *explorer = &interaction->explorer;
    if (prompt_is_idle(interaction)) {
        prompt_close();
        explorer->workspace.prompt = PROMPT_NONE;
    } else if (!prompt_is_open()) {
        explorer_click(explorer, click_column(key), click_row(key));
    }
}

static void handle(Interaction *interaction, Key key) {
    Explorer *explorer = &interaction->explorer;
    const int pause = explorer_pause(explorer);
    begin_work(interaction, false);
    if (key == TERMINAL_GONE)
        explorer->is_done = true;
    else if (key == PRESSED_CONTROL_Z)
        terminal_suspend();
    else if (key == PRESSED_CONTROL_L)
        terminal_forget_screen();
    else if (key == PASTE_BEGINS)
        take_paste(interaction);
    else if (key == PRESSED_NOTHING)
        explorer_tick(explorer);
    else if (is_wheel(key))
        explorer_scroll(explorer, action_of_wheel(key));
    else if (is_click(key))
        take_click(interaction, key);
    else if (!is_report(key) && prompt_is_open())
        handle_in_prompt(interaction, key);
    else if (explorer_begins_answer(explorer, key))
        begin_answer(interaction, key);
    else if (!is_report(key))
        explorer_press(explorer, key);
    if (!is_report(key) || explorer_pause(explorer) != pause)
        interaction->next_tick = seconds_now() + explorer_pause(explorer) / 1000.0;
    open_wanted_prompt(interaction);
}

/* While keys are waiting, the screen is drawn only now and then. */
static void run_loop(Interaction *interaction) {
    const double longest_wait_for_a_picture = 0.1;
    Explorer *explorer = &interaction->explorer;
    begin_work(interaction, false);
    explorer_settle(explorer);
    explorer_remember(explorer);
    open_wanted_prompt(interaction);
    while (!explorer->is_done) {
        const ScratchMark mark = scratch_mark();
        if (!has_key(interaction) ||
            seconds_now() > interaction->drawn + longest_wait_for_a_picture)
            draw(interaction);
        if (!explorer->workspace.is_warm && explorer->workspace.tempo == TEMPO_STILL &&
            !has_key(interaction)) {
            begin_work(interaction, true);
            explorer_warm_up(explorer);
        }
        const int left = (int)((interaction->next_tick - seconds_now()) * 1000);
        handle(interaction,
               take_key(interaction, explorer_pause(explorer) < 0 ? -1 : MAX(left, 0)));
        explorer_remember(explorer);
        scratch_release(mark);
    }
}

/* Does what the command line asks for. The terminal is opened only if that takes long, to show
 * progress and to take keys. Without one, a fault in a lesson is still found and reported. */
static Status begin(Interaction *interaction, Context *context, const Request *request) {
    Meter meter;
    if (terminal_check(context) == STATUS_OK) {
        context->owner = interaction;
        context->poll = attend;
    } else {
        meter_attach(context, &meter);
    }
    glyphs_use_colour(true); /* until the terminal has been asked */
    interaction->explorer.workspace.context = context;
    interaction->rehearsing = request->command != NULL;
    begin_work(interaction, false);
    const Status status = explorer_begin(&interaction->explorer, context, request, true);
    interaction->rehearsing = false;
    meter_detach(context);
    return status;
}

Status interact(Context *context, const Request *request, const char **faults) {
    Interaction *interaction = scratch_allocate(1, sizeof *interaction);
    Status status = begin(interaction, context, request);
    if (status == STATUS_OK && !terminal_is_open())
        status = terminal_open(context);
    if (status == STATUS_OK) {
        context->owner = interaction;
        context->poll = attend;
        files_allow_only_plain(true);
        prompt_begin();
        run_loop(interaction);
        prompt_end();
        files_allow_only_plain(false);
        context->poll = NULL;
    }
    if (terminal_is_open())
        terminal_close();
    if (status != STATUS_OK && interaction->explorer.workspace.faults)
        *faults = kept_text(&interaction->explorer.workspace.texts,
                            interaction->explorer.workspace.faults);
    explorer_free(&interaction->explorer);
    return status;
}
