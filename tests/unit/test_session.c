/* The explorer behind a front end that is not the terminal's, and has no logic of its own. */
#include <string.h>

#include "tests/unit/driver.h"
#include "ui/app/session.h"

static const char *script; /* the keys that are still to come */
static char line[64], seen[8192];
static bool is_editing;

static Key read_key(int milliseconds) {
    return milliseconds != 0 && *script ? next_code_point(&script) : PRESSED_NOTHING;
}

static bool takes(Key key) { return key == PRESSED_CONTROL_L; }
static ScreenSize size(void) { return (ScreenSize){80, 24}; }
static void use_mouse(bool wanted) { (void)wanted; }

static void show(const Screen *screen, int cursor) {
    (void)cursor;
    snprintf(seen, sizeof seen, "%s", grid_text(screen->box.grid));
}

static void open_line(const char *lead, bool for_command) {
    (void)lead;
    (void)for_command;
    is_editing = true;
    line[0] = '\0';
}

static void close_line(void) { is_editing = false; }
static bool is_open(void) { return is_editing; }
static bool is_empty(void) { return !*line; }
static const char *choices(void) { return ""; }

static void insert(const char *text) {
    snprintf(line + strlen(line), sizeof line - strlen(line), "%s", text);
}

static const char *feed(Key key, bool with_meta) {
    (void)with_meta;
    is_editing = key != PRESSED_ENTER;
    if (is_editing)
        insert(fmt("%c", (int)key));
    return is_editing ? NULL : line;
}

static int draw(Box box) {
    box_put(box, 0, 0, fmt("%-79s", line));
    return (int)strlen(line);
}

static const LineEditor EDITOR = {open_line, close_line, is_open, is_empty,
                                  feed,      insert,     choices, draw};
static const FrontEnd SCRIPTED = {read_key, takes, size, show, NULL, use_mouse, &EDITOR};

static void release_session(Context *unused, void *session) {
    (void)unused;
    explorer_free(&((Session *)session)->explorer);
}

static const char *after(Session *session, const char *keys) {
    for (script = keys; *script;)
        session_handle(session, session_next_key(session, -1));
    session_rest(session);
    return seen;
}

static Session *new_session(void) {
    Session *session = scratch_object(context, sizeof *session, release_session);
    is_editing = false;
    MUST(session_begin(session, context, &SCRIPTED, &(Request){0}, false));
    session_settle(session);
    return session;
}

static void keys_and_lines_reach_the_explorer(void) {
    Session *session = new_session();
    Explorer *direct = explorer_on("tribonacci");
    CHECK_HAS(after(session, ":walk 20"), "\nwalk 20");
    command(direct, "walk 2013");
    press(direct, "Space Space");
    CHECK_TEXT(after(session, "\f13\n  "), screen_of(direct));
    CHECK_TEXT(after(session, ":view plot\033"), screen_of(direct));
    command(direct, "predict digit");
    explorer_enter(direct, PROMPT_ANSWER, "1");
    CHECK_TEXT(after(session, ":predict digit\n1\n"), screen_of(direct));
}

static void play_asks_for_ticks_and_a_pause_for_none(void) {
    Session *session = new_session();
    CHECK(session_rest(session) == -1, "nothing is due");
    const char *before = fmt("%s", after(session, "p"));
    CHECK(session_rest(session) >= 0, "a tick is due");
    session_handle(session, PRESSED_NOTHING);
    CHECK(!same_text(after(session, ""), before), "the tick takes a step");
    after(session, "p");
    CHECK(session_rest(session) == -1, "nothing is due again");
}

static void one_space_reveals_nothing_and_a_late_answer_is_no_command(void) {
    Session *session = new_session();
    CHECK_HAS(after(session, ":practice digits --seed 1\n "), "Space once more");
    CHECK(!strstr(after(session, "7\n "), "Answer:"),
          "a space after another key is a first one again");
    CHECK_HAS(after(session, " "), "Answer:");
    after(session, "\033:walk 2013\n:predict digit\n0\n");
    CHECK_HAS(after(session, "1 n"), "The question is closed");
    CHECK_HAS(after(session, "\n"), "n = 2013");
    CHECK_HAS(after(session, "1\033\t"), "[Reduce]");
}

const Test SESSION_TESTS[] = {TEST(keys_and_lines_reach_the_explorer),
                              TEST(play_asks_for_ticks_and_a_pause_for_none),
                              TEST(one_space_reveals_nothing_and_a_late_answer_is_no_command),
                              {0}};
