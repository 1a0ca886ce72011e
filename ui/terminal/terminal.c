#include "config.h"

#include "ui/terminal/terminal.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <term.h>

#include "src/base/fatal.h"
#include "ui/terminal/key_sequences.h"
#include "ui/terminal/looks.h"
#include "ui/terminal/mouse.h"

#define PASTE_ON "\033[?2004h"
#define PASTE_OFF "\033[?2004l"
#define REPORTS_OFF MOUSE_OFF PASTE_OFF
#define KEYPAD_APPLICATION "\033="
#define KEYPAD_NUMERIC "\033>"

/* In milliseconds. What has begun as a report of the mouse is no key, and can be waited for. */
enum { ESCAPE_DELAY = 25, MOUSE_DELAY = 500 };
enum { LONGEST_SEQUENCE = 32 };

static struct {
    SCREEN *screen;
    struct termios modes; /* as they were found */
    char farewell[256];   /* what puts the screen back, ready for a signal handler */
    size_t farewell_size;
    bool keypad_needs_numbers;
    struct sigaction on_stop; /* that of ncurses, which leaves and enters the screen */
} state;

static volatile sig_atomic_t interrupted;
static volatile sig_atomic_t uses_mouse;

/* For keys whose sequences only terminfo knows. No code is added to those of ncurses, which numbers
 * each terminal's further keys from KEY_MAX up. */
static const struct {
    int code;
    Key key;
} NAMED_CODES[] = {
    {KEY_UP, PRESSED_UP},
    {KEY_DOWN, PRESSED_DOWN},
    {KEY_RIGHT, PRESSED_RIGHT},
    {KEY_LEFT, PRESSED_LEFT},
    {KEY_HOME, PRESSED_HOME},
    {KEY_END, PRESSED_END},
    {KEY_DC, PRESSED_DELETE},
    {KEY_PPAGE, PRESSED_PAGE_UP},
    {KEY_NPAGE, PRESSED_PAGE_DOWN},
    {KEY_BTAB, PRESSED_SHIFT_TAB},
    {KEY_BACKSPACE, PRESSED_BACKSPACE},
    {KEY_ENTER, PRESSED_ENTER},
    {KEY_RESIZE, TERMINAL_CHANGED},
};

static void send_bytes(const char *bytes, size_t count) {
    if (write(STDOUT_FILENO, bytes, count) < 0)
        return; /* a terminal that has gone is noticed when it is read */
}

static int add_to_farewell(int byte) {
    if (state.farewell_size < sizeof state.farewell && byte != 0)
        state.farewell[state.farewell_size++] = (char)byte;
    return byte;
}

static void prepare_farewell(void) {
    const char *const parts[] = {MOUSE_OFF,           PASTE_OFF,
                                 exit_attribute_mode, cursor_normal,
                                 keypad_local,        exit_ca_mode ? exit_ca_mode : clear_screen};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i])
            tputs(parts[i], 1, add_to_farewell);
}

/* endwin is not safe in a signal handler, nor when memory has run out. */
static void restore_at_once(void) {
    send_bytes(state.farewell, state.farewell_size);
    tcsetattr(STDIN_FILENO, TCSANOW, &state.modes);
}

static void note_interrupt(int number) {
    (void)number;
    interrupted = 1;
}

/* newterm itself changes the terminal's modes. */
static bool open_screen(void) {
    fatal_hold_signals();
    state.screen = newterm(NULL, stdout, stdin);
    if (state.screen) {
        prepare_farewell();
        fatal_set_restorer(restore_at_once);
    }
    fatal_release_signals();
    return state.screen != NULL;
}

static Status refuse(Context *context, const char *cause) {
    return FAIL(context, STATUS_INVALID,
                "the explorer needs a terminal, and %s. The commands work without one: try abelia "
                "rho 1..20, or abelia --help",
                cause);
}

typedef enum { ENTRY_MISSING, ENTRY_TOO_POOR, ENTRY_GOOD } EntryKind;

/* A newterm that fails leaks, and one for TERM=dumb succeeds, so the entry is looked at first. */
static EntryKind look_up_entry(const char *name) {
    enum { PRINTS_ON_PAPER = 1 };
    int error = 0;
    if (setupterm(name, STDOUT_FILENO, &error) != OK)
        return error == PRINTS_ON_PAPER ? ENTRY_TOO_POOR : ENTRY_MISSING;
    const bool can_move = cursor_address != NULL;
    del_curterm(cur_term);
    return can_move ? ENTRY_GOOD : ENTRY_TOO_POOR;
}

/* Nearly every terminal understands these. The advice names one that this machine has. */
static Status advise_on_name(Context *context, const char *cause) {
    static const char *const COMMON[] = {"xterm-256color", "xterm", "vt100"};
    for (size_t i = 0; i < COUNT_OF(COMMON); i++)
        if (look_up_entry(COMMON[i]) == ENTRY_GOOD)
            return FAIL(context, STATUS_INVALID, "%s. Start the explorer with: TERM=%s abelia",
                        cause, COMMON[i]);
    return FAIL(context, STATUS_INVALID,
                "%s, and no descriptions of terminals were found: install ncurses-base, or set "
                "TERMINFO to their folder",
                cause);
}

Status terminal_check(Context *context) {
    const char *name = getenv("TERM");
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
        return refuse(context, isatty(STDIN_FILENO) ? "standard output is not one"
                                                    : "standard input is not one");
    if (!name || !*name)
        return advise_on_name(context, "TERM is not set");
    /* The size must follow the window, whatever a shell has exported. */
    unsetenv("LINES");
    unsetenv("COLUMNS");
    const EntryKind entry = look_up_entry(name);
    if (entry == ENTRY_MISSING)
        return advise_on_name(context, fmt("TERM=%s is not known here", printable(name)));
    if (entry == ENTRY_TOO_POOR)
        return refuse(context, fmt("TERM=%s cannot move the cursor", printable(name)));
    return STATUS_OK;
}

/* ncurses puts the keypad into application mode, where PuTTY sends F2 to F4 for its signs. */
static void choose_input_modes(void) {
    if (state.keypad_needs_numbers)
        send_bytes(KEYPAD_NUMERIC, strlen(KEYPAD_NUMERIC));
    send_bytes(PASTE_ON, strlen(PASTE_ON));
    if (uses_mouse)
        send_bytes(MOUSE_ON, strlen(MOUSE_ON));
}

/* The signal may also come from outside, and the shell must get no reports then either. */
static void stop_without_reports(int number) {
    const int error = errno;
    send_bytes(REPORTS_OFF, strlen(REPORTS_OFF));
    state.on_stop.sa_handler(number);
    choose_input_modes();
    raise(SIGWINCH); /* the window may have changed meanwhile */
    errno = error;
}

static void catch_stops(void) {
    sigaction(SIGTSTP, NULL, &state.on_stop);
    struct sigaction own = state.on_stop;
    own.sa_handler = stop_without_reports;
    if (state.on_stop.sa_handler != SIG_DFL && state.on_stop.sa_handler != SIG_IGN)
        sigaction(SIGTSTP, &own, NULL);
}

Status terminal_open(Context *context) {
    TRY(terminal_check(context));
    tcgetattr(STDIN_FILENO, &state.modes);
    if (!open_screen())
        return refuse(context, "ncurses cannot start on this one");
    sigaction(SIGINT, &(struct sigaction){.sa_handler = note_interrupt}, NULL);
    raw();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    keyok(KEY_MOUSE, FALSE); /* its reports are read here, whatever terminfo says of them */
    typeahead(-1);
    set_escdelay(ESCAPE_DELAY);
    looks_begin();
    state.keypad_needs_numbers = keypad_xmit && strstr(keypad_xmit, KEYPAD_APPLICATION);
    choose_input_modes();
    catch_stops();
    return STATUS_OK;
}

bool terminal_is_open(void) { return state.screen != NULL; }

void terminal_close(void) {
    sigaction(SIGTSTP, &state.on_stop, NULL);
    send_bytes(REPORTS_OFF, strlen(REPORTS_OFF));
    uses_mouse = 0;
    endwin();
    fatal_set_restorer(NULL);
    delscreen(state.screen);
    state.screen = NULL;
}

/* The signal also reaches any script that has started the program. If that stops first, the shell
 * is back before the handler has run. */
void terminal_suspend(void) {
    send_bytes(REPORTS_OFF, strlen(REPORTS_OFF));
    kill(0, SIGTSTP);
    choose_input_modes();
    terminal_forget_screen();
}

void terminal_use_mouse(bool wanted) {
    const char *request = wanted ? MOUSE_ON : MOUSE_OFF;
    if (wanted == (uses_mouse != 0))
        return;
    uses_mouse = wanted;
    send_bytes(request, strlen(request));
}

void terminal_forget_screen(void) { clearok(curscr, TRUE); }

Box terminal_grid(void) { return grid_new(MAX(COLS, 1), MAX(LINES, 1)); }

void terminal_show(const Grid *grid, int top, int cursor) {
    for (int y = MAX(top, 0); y < grid->height; y++)
        for (int x = 0; x < grid->width; x++)
            looks_put_cell(x, y, &grid->cells[y * grid->width + x]);
    move(grid->height - 1, MAX(cursor, 0));
    curs_set(cursor >= 0);
    refresh();
}

static int next_code(int milliseconds) {
    timeout(milliseconds);
    return getch();
}

static Key rest_of_old_mouse_report(void) {
    int bytes[OLD_REPORT_BYTES];
    for (size_t i = 0; i < OLD_REPORT_BYTES; i++) {
        bytes[i] = next_code(MOUSE_DELAY);
        if (bytes[i] == ERR)
            return MOUSE_IGNORED;
        if (bytes[i] == KEY_BACKSPACE) /* which is what ncurses makes of column 95 */
            bytes[i] = PRESSED_BACKSPACE;
    }
    return key_of_old_mouse_report(bytes);
}

/* An escape sequence that is not known must not be taken for Esc and some letters. */
static Key rest_of_sequence(char second) {
    char sequence[LONGEST_SEQUENCE + 1] = {PRESSED_ESCAPE, second};
    for (size_t size = 2; !sequence_is_complete(sequence);) {
        const int code =
            next_code(starts_with(sequence, MOUSE_REPORT) ? MOUSE_DELAY : ESCAPE_DELAY);
        if (code < ' ' || code > '~') {
            if (code != ERR)
                ungetch(code);
            return PRESSED_OTHER;
        }
        if (size == LONGEST_SEQUENCE)
            size--; /* no key is this long, so only its end matters */
        sequence[size++] = (char)code;
    }
    if (starts_with(sequence, MOUSE_REPORT))
        return key_of_mouse_report(sequence + strlen(MOUSE_REPORT));
    if (uses_mouse && same_text(sequence, OLD_MOUSE_REPORT))
        return rest_of_old_mouse_report();
    return key_of_sequence(sequence);
}

/* ncurses has waited already for what might follow. */
static Key after_escape(void) {
    const int code = next_code(0);
    if (code == ERR)
        return PRESSED_ESCAPE;
    if (code == '[' || code == 'O')
        return rest_of_sequence((char)code);
    ungetch(code);
    return PRESSED_META;
}

/* The sequence goes before terminfo's name for it, which for the keypad's 4 may well be F5. */
static Key key_known_to_ncurses(int code) {
    char *sequence = keybound(code, 0);
    const Key key = sequence ? key_of_sequence(sequence) : PRESSED_OTHER;
    free(sequence);
    for (size_t i = 0; i < COUNT_OF(NAMED_CODES) && key == PRESSED_OTHER; i++)
        if (NAMED_CODES[i].code == code)
            return NAMED_CODES[i].key;
    return key;
}

static Key whole_character(int lead) {
    char bytes[5] = {(char)lead};
    const int size = 1 + (lead >= 0xc0) + (lead >= 0xe0) + (lead >= 0xf0);
    for (int i = 1; i < size; i++) {
        const int code = next_code(ESCAPE_DELAY);
        if (code < 0x80 || code >= 0xc0) {
            if (code != ERR)
                ungetch(code);
            break;
        }
        bytes[i] = (char)code;
    }
    const CodePoint code = next_code_point(&(const char *){bytes});
    return code >= STRAY_BYTE ? 0xfffd : code;
}

static Key key_of(int code) {
    if (code >= KEY_MIN)
        return key_known_to_ncurses(code);
    if (code >= 0x80)
        return whole_character(code);
    switch (code) {
    case PRESSED_ESCAPE:
        return after_escape();
    case '\b':
        return PRESSED_BACKSPACE;
    case '\r':
        return PRESSED_ENTER;
    case 0:
        return PRESSED_OTHER;
    default:
        return (Key)code;
    }
}

/* Signals are let in only during the wait, so none slips between the read and the wait. Input that
 * is said to be ready and gives nothing means a hang-up. */
static Key next_key(int milliseconds) {
    enum { EMPTY_READS_OF_A_HANG_UP = 3 };
    sigset_t blocked;
    sigset_t before;
    Key key = TERMINAL_GONE;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGWINCH);
    sigaddset(&blocked, SIGINT);
    sigprocmask(SIG_BLOCK, &blocked, &before);
    for (int empty = 0; empty < EMPTY_READS_OF_A_HANG_UP && key == TERMINAL_GONE;) {
        const int code = interrupted ? PRESSED_CONTROL_C : next_code(0);
        interrupted = 0;
        if (code != ERR) {
            key = key_of(code);
            break;
        }
        const struct timespec wait = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
        fd_set input;
        FD_ZERO(&input);
        FD_SET(STDIN_FILENO, &input);
        const int ready =
            pselect(STDIN_FILENO + 1, &input, NULL, NULL, milliseconds < 0 ? NULL : &wait, &before);
        empty += ready > 0 || (ready < 0 && errno != EINTR);
        key = ready == 0 ? PRESSED_NOTHING : key;
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    return key;
}

Key terminal_read(int milliseconds) {
    Key key = next_key(milliseconds);
    while (key == MOUSE_IGNORED || (!uses_mouse && (is_click(key) || is_wheel(key))))
        key = next_key(milliseconds);
    return key;
}
