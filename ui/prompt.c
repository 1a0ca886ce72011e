#include "ui/prompt.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>
#include <readline/readline.h>

#include "ui/completion.h"

/* Room for the longest n, and for telling that one is longer. */
enum { LONGEST_LINE = 500000 };

static struct {
    bool open, for_command, finished;
    const char *queue; /* the bytes of one key */
    char *line;
    const char *candidates;
    char choices[MESSAGE_SIZE];
} state;

static int next_byte(FILE *file) {
    (void)file;
    return *state.queue ? (unsigned char)*state.queue++ : '\a';
}

static int has_byte(void) { return *state.queue != '\0'; }
static void draw_nothing(void) {}

static void take_line(char *line) {
    free(state.line);
    state.line = line;
    state.finished = true;
}

static char *next_candidate(const char *begun, int count) {
    (void)count;
    while (*state.candidates) {
        const char *candidate = next_line(&state.candidates);
        if (starts_with(candidate, begun))
            return strdup(candidate);
    }
    return NULL;
}

static char **complete(const char *begun, int start, int end) {
    (void)end;
    state.candidates =
        state.for_command ? completions(substring(rl_line_buffer, (size_t)start), begun) : "";
    rl_attempted_completion_over = state.candidates != NULL;
    if (state.candidates && starts_with(state.candidates, "zeta\n"))
        rl_completion_append_character = '\0';
    return state.candidates ? rl_completion_matches(begun, next_candidate) : NULL;
}

static void list_matches(char **matches, int count, int longest) {
    Text list = text_new();
    (void)longest;
    for (int i = 1; i <= count && list.count < sizeof state.choices / 2; i++)
        text_join(&list, "  ", printable(matches[i]));
    snprintf(state.choices, sizeof state.choices, "%s", list.at);
}

/* NULL if there is no place for it. The folders are made only when a line is to be saved. */
static const char *history_path(bool make_folders) {
    const char *base = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    const bool has_base = base && *base == '/';
    if (!has_base && (!home || access(home, F_OK) != 0))
        return NULL;
    const char *path =
        has_base ? fmt("%s/abelia/history", base) : fmt("%s/.local/state/abelia/history", home);
    for (const char *slash = strchr(path + 1, '/'); slash && make_folders;
         slash = strchr(slash + 1, '/'))
        mkdir(substring(path, (size_t)(slash - path)), S_IRWXU);
    return path;
}

/* Appending keeps the lines of several explorers. A history that cannot be saved is no error. */
static void remember(const char *line) {
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (!*trimmed(line) || (last && same_text(last->line, line)))
        return;
    add_history(line);
    const char *path = history_path(true);
    const int descriptor = path ? open(path, O_WRONLY | O_APPEND | O_CREAT, S_IRUSR | S_IWUSR) : -1;
    if (descriptor >= 0) {
        dprintf(descriptor, "%s\n", line);
        close(descriptor);
    }
}

void prompt_begin(void) {
    static char breaks[] = " ";
    state.queue = "";
    rl_readline_name = "abelia";
    rl_catch_signals = rl_catch_sigwinch = 0;
    rl_change_environment = 0;
    rl_prep_term_function = NULL;
    rl_deprep_term_function = NULL;
    rl_getc_function = next_byte;
    rl_input_available_hook = has_byte;
    rl_redisplay_function = draw_nothing;
    rl_attempted_completion_function = complete;
    rl_completion_display_matches_hook = list_matches;
    rl_completer_word_break_characters = breaks;
    rl_outstream = fopen("/dev/null", "w");
    rl_variable_bind("show-all-if-ambiguous", "on");
    rl_initialize();
    rl_variable_bind("bell-style", "none");
    rl_variable_bind("convert-meta", "off");
    rl_bind_keyseq_in_map("\\e[3~", rl_delete, emacs_standard_keymap);
    rl_bind_keyseq_in_map("\\e[3~", rl_delete, vi_insertion_keymap);
    using_history();
    if (history_path(false))
        read_history(history_path(false));
}

void prompt_end(void) {
    prompt_close();
    rl_clear_history();
    if (rl_outstream && rl_outstream != stdout)
        fclose(rl_outstream);
    rl_outstream = stdout;
}

void prompt_open(const char *lead, bool for_command) {
    state.open = true;
    state.for_command = for_command;
    state.choices[0] = '\0';
    rl_callback_handler_install(lead, take_line);
}

void prompt_close(void) {
    if (!state.open)
        return;
    rl_free_line_state();
    rl_callback_sigcleanup();
    rl_callback_handler_remove();
    free(state.line);
    state.line = NULL;
    state.open = state.finished = false;
}

bool prompt_is_open(void) { return state.open; }
const char *prompt_choices(void) { return state.open ? state.choices : ""; }

/* Whole escape sequences work in vi mode too. */
static const char *bytes_of(Key key) {
    static const char *const SEQUENCES[] = {"\033[A", "\033[B", "\033[C", "\033[D",
                                            "\033[H", "\033[F", "\033[3~"};
    Text bytes = text_new();
    if (key >= PRESSED_UP)
        return key - PRESSED_UP < COUNT_OF(SEQUENCES) ? SEQUENCES[key - PRESSED_UP] : "";
    text_put_code_point(&bytes, key);
    return bytes.at;
}

const char *prompt_feed(Key key, bool with_alt) {
    state.choices[0] = '\0';
    if (key >= ' ' && key != PRESSED_BACKSPACE && key < PRESSED_UP && rl_end >= LONGEST_LINE)
        return NULL;
    state.queue = fmt("%s%s", with_alt ? "\033" : "", bytes_of(key));
    while (*state.queue && !state.finished)
        rl_callback_read_char();
    state.queue = "";
    if (!state.finished)
        return NULL;
    const char *line = fmt("%s", state.line ? state.line : "");
    if (state.for_command)
        remember(line);
    prompt_close();
    return line;
}

void prompt_insert(const char *text) {
    rl_insert_text(substring(text, strnlen(text, (size_t)MAX(LONGEST_LINE - rl_end, 0))));
}

int prompt_draw(Box line) {
    const int reach = line.width * 4; /* in bytes, which are more than columns */
    const int from = MAX(rl_point - reach, 0);
    const char *before =
        fmt("%s%s", from > 0 ? "" : printable(rl_display_prompt ? rl_display_prompt : ""),
            printable(substring(rl_line_buffer + from, (size_t)(rl_point - from))));
    const char *after =
        printable(substring(rl_line_buffer + rl_point, (size_t)MIN(rl_end - rl_point, reach)));
    const int width = (int)width_of(before);
    const int cursor = MIN(width, MAX(line.width - (*after ? line.width / 4 : 1), 0));
    box_put(line, 0, 0, repeated(" ", (size_t)line.width));
    box_put(line, cursor - width, 0, fmt("%s%s", before, after));
    return cursor;
}
