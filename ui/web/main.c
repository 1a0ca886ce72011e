/* The explorer behind a page. Its messages are a word and an argument:
 *
 *   key NAME        a key of the keyboard          press NAME    the same as a button
 *   click X Y       a cell                         wheel -1|1    up or down
 *   view K          a tab                          pick K        a link of a page
 *   digit K         a digit to append              run LINE      a command
 *   line NAME TEXT  a key in the field, with what that holds     answer TEXT   a choice
 *   paste TEXT      outside the field              open ADDRESS
 *   begin TEXT      the start of a command         device [dark] [narrow]
 *
 * The first ones are "device", a "lesson NAME\nTEXT" for each that is packed, and then "open". */
#include "config.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "src/base/fatal.h"
#include "src/base/files.h"
#include "src/commands/web.h"
#include "src/teach/lessons/library.h"
#include "ui/app/address.h"
#include "ui/app/lessons/memory.h"
#include "ui/web/bridge.h"
#include "ui/web/editor.h"
#include "ui/web/showing.h"

/* A message that is no key waits its turn as this plus its place in the ring. */
enum { SENT = 1 << 28, RING_SIZE = MOST_WAITING_KEYS + 2 };

static Session session;
static Device device;
static char *ring[RING_SIZE];
static size_t received, ring_next;

static Key key_called(const char *name) {
    const Key key = key_named(name);
    return key == PRESSED_NOTHING ? PRESSED_OTHER : key;
}

static size_t next_number(const char **text) {
    uint64_t number = 0;
    skip_blanks(text);
    skip_natural(text, &number);
    return (size_t)MIN(number, INT32_MAX);
}

/* PRESSED_NOTHING unless the session can take it as a key. */
static Key key_of(const char *message) {
    if (skip_prefix(&message, "key ") ||
        (!FIELD_EDITOR.is_open() && skip_prefix(&message, "press ")))
        return key_called(message);
    if (skip_prefix(&message, "wheel "))
        return *message == '-' ? WHEEL_UP : WHEEL_DOWN;
    if (skip_prefix(&message, "device")) {
        device = (Device){strstr(message, "dark") ? PAPER_DARK : PAPER_LIGHT,
                          strstr(message, "narrow") != NULL};
        return TERMINAL_CHANGED;
    }
    if (!skip_prefix(&message, "click "))
        return PRESSED_NOTHING;
    const int x = (int)next_number(&message) % CLICKABLE_CELLS;
    return key_of_click(x, (int)next_number(&message) % CLICKABLE_CELLS);
}

static Key read_key(int milliseconds) {
    char *message = bridge_receive(milliseconds);
    if (!message)
        return PRESSED_NOTHING;
    received++;
    const Key key = key_of(message);
    const size_t place = ring_next;
    if (key != PRESSED_NOTHING) {
        free(message);
        return key;
    }
    ring_next = (ring_next + 1) % RING_SIZE;
    free(ring[place]);
    ring[place] = message;
    return SENT | (Key)place;
}

/* Such a message leads elsewhere, and so stops work whose progress is on show. */
static bool takes(Key key) {
    session.ahead.stopping |= key >= SENT && session.ahead.progress.shown > 0;
    return false;
}

/* Lessons are rehearsed at this size. The page makes the cells as large as it has room for. */
static ScreenSize size(void) { return (ScreenSize){80, 24}; }

static void show(const Screen *screen, int cursor) {
    (void)cursor;
    put_screen(&session, screen, device);
    bridge_put("handled", fmt("%zu", received - session.ahead.queued));
    bridge_send();
}

static void show_work(const char *title, const char *progress, bool is_screen_gone) {
    (void)is_screen_gone;
    bridge_put("work", fmt("%s: %s", title, unstyled(progress)));
    bridge_send();
}

static void use_mouse(bool wanted) { (void)wanted; }

static const FrontEnd PAGE = {.read = read_key,
                              .takes = takes,
                              .size = size,
                              .show = show,
                              .show_work = show_work,
                              .use_mouse = use_mouse,
                              .editor = &FIELD_EDITOR};

static void press(Explorer *explorer, const char *name) {
    explorer_press(explorer, key_called(name));
}

static void turn_to_view(Explorer *explorer, const char *number) {
    const Target view = {.kind = TARGET_VIEW, .view = next_number(&number) % VIEW_COUNT};
    explorer_act(explorer, event_to_go(view));
}

/* The page may be gone by now, and so the link. */
static void pick(Explorer *explorer, const char *number) {
    const Workspace *workspace = &explorer->workspace;
    const size_t link = next_number(&number);
    size_t size = 0;
    if (has_page(workspace))
        kept_bytes(&workspace->texts, workspace->place.pages[workspace->place.page_count - 1].links,
                   &size);
    if (link < size / sizeof(Target))
        explorer_act(explorer, event_to_pick(0, link));
}

static void append_digit(Explorer *explorer, const char *digit) {
    explorer_enter(explorer, PROMPT_DIGIT, digit);
}

static void run(Explorer *explorer, const char *line) {
    explorer_enter(explorer, PROMPT_COMMAND, line);
}

static void answer(Explorer *explorer, const char *line) {
    if (explorer_wants(explorer) != ANSWER_OPEN)
        explorer_enter(explorer, PROMPT_ANSWER, line);
}

static void ask_for_line(Explorer *explorer, const char *unused) {
    (void)unused;
    if (explorer_wants(explorer) != ANSWER_OPEN)
        explorer->workspace.prompt = PROMPT_ANSWER;
}

/* Without an address the student goes on where they were. The first time, they get the lessons. */
static void open_address(Explorer *explorer, const char *address) {
    if (*address)
        address_open(explorer, address);
    else if (memory_has_place())
        (void)memory_resume(&explorer->player, &explorer->workspace);
    else
        run(explorer, "lesson");
    if (!*address)
        explorer_settle(explorer);
}

static void take_line(const char *argument) {
    const Key key = key_called(take_up_to(&argument, " "));
    skip_prefix(&argument, " ");
    if (!FIELD_EDITOR.is_open())
        session_do(&session, ask_for_line, "");
    if (!FIELD_EDITOR.is_open())
        return;
    editor_set(argument);
    session_handle(&session, key);
    if (key == PRESSED_ENTER && session.explorer.workspace.notice_is_error &&
        FIELD_EDITOR.is_open() && FIELD_EDITOR.is_empty())
        FIELD_EDITOR.insert(argument); /* to be mended */
}

static void paste(const char *text) {
    if (!FIELD_EDITOR.is_open())
        session_do(&session, press, ":");
    if (FIELD_EDITOR.is_open())
        FIELD_EDITOR.insert(replaced(replaced(replaced(text, "\r", ""), "\n", " "), "\t", " "));
}

static void obey(const char *message) {
    static const struct {
        const char *lead;
        Deed *deed;
    } DEEDS[] = {{"press ", press},      {"view ", turn_to_view}, {"pick ", pick},
                 {"run ", run},          {"answer ", answer},     {"digit ", append_digit},
                 {"open ", open_address}};
    if (skip_prefix(&message, "line ")) {
        take_line(message);
        return;
    }
    if (starts_with(message, "begin "))
        session_do(&session, press, ":");
    if (SKIP_ANY(&message, "paste ", "begin ")) {
        paste(message);
        return;
    }
    for (size_t i = 0; i < COUNT_OF(DEEDS); i++)
        if (starts_with(message, DEEDS[i].lead))
            session_do(&session, DEEDS[i].deed, message + strlen(DEEDS[i].lead));
}

static void handle(Key key) {
    Explorer *explorer = &session.explorer;
    const ScratchMark mark = scratch_mark();
    if (key >= SENT)
        obey(fmt("%s", ring[key - SENT]));
    else
        session_handle(&session, key);
    if (explorer->is_done || explorer->is_quitting)
        workspace_notify(&explorer->workspace, "To leave, close the page.");
    if (!explorer->workspace.uses_mouse)
        workspace_notify(&explorer->workspace, "In a page, text can always be selected.");
    explorer->is_done = explorer->is_quitting = false;
    explorer->workspace.uses_mouse = true;
    scratch_release(mark);
}

/* Returns the first other message that is no key. */
static Key pack_lessons(void) {
    for (;;) {
        const Key key = read_key(-1);
        if (key < SENT)
            continue;
        char *message = ring[key - SENT];
        if (!starts_with(message, "lesson ") || !strchr(message, '\n'))
            return key;
        char *text = strchr(message, '\n');
        *text = '\0';
        library_pack(message + strlen("lesson "), text + 1);
        ring[key - SENT] = NULL; /* the library has it for good */
    }
}

int main(void) {
    static Context context;
    context = context_make(PAGE_BUDGET);
    context.advice = "abelia in a terminal has more";
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        return EXIT_BAD_INPUT;
    fatal_install();
    umask(0); /* Emscripten begins with one that lets nobody read a new file */
    files_allow(FILES_OWN);
    glyphs_use_colour(true);
    const Key first = pack_lessons();
    if (session_begin(&session, &context, &PAGE, &(Request){0}, true) != STATUS_OK)
        return EXIT_LIMIT;
    context.owner = &session;
    context.poll = session_attend;
    explorer_settle(&session.explorer);
    for (Key key = first;; key = session_next_key(&session, session_rest(&session)))
        handle(key);
}
