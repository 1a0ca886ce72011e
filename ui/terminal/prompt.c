#include "ui/terminal/prompt.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <readline/readline.h>

#include "ui/terminal/history.h"
#include "ui/terminal/key_sequences.h"
#include "ui/terminal/prompt_completion.h"

/* Room for the longest n, and for telling that one is longer. */
enum { LONGEST_LINE = 500000 };

static struct {
    bool open, for_command, finished;
    const char *queue; /* the bytes of one key */
    char *line;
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

/* Readline's own defaults for these keys differ between its versions and its keymaps. */
static void bind_editing_keys(Keymap keymap) {
    static const struct {
        Key key;
        rl_command_func_t *command;
    } DEFAULTS[] = {
        {PRESSED_DELETE, rl_delete},
        {PRESSED_DELETE | WITH_CONTROL, rl_kill_word},
        {PRESSED_LEFT | WITH_CONTROL, rl_backward_word},
        {PRESSED_LEFT | WITH_ALT, rl_backward_word},
        {PRESSED_RIGHT | WITH_CONTROL, rl_forward_word},
        {PRESSED_RIGHT | WITH_ALT, rl_forward_word},
    };
    for (size_t i = 0; i < COUNT_OF(DEFAULTS); i++)
        rl_bind_keyseq_if_unbound_in_map(sequence_of_key(DEFAULTS[i].key), DEFAULTS[i].command,
                                         keymap);
}

void prompt_begin(void) {
    state.queue = "";
    rl_readline_name = "abelia";
    rl_catch_signals = rl_catch_sigwinch = 0;
    rl_change_environment = 0;
    rl_prep_term_function = NULL;
    rl_deprep_term_function = NULL;
    rl_getc_function = next_byte;
    rl_input_available_hook = has_byte;
    rl_redisplay_function = draw_nothing;
    completer_install();
    rl_outstream = fopen("/dev/null", "w");
    rl_variable_bind("show-all-if-ambiguous", "on");
    /* Meta-Enter would switch to vi mode unseen. */
    rl_unbind_function_in_map(rl_vi_editing_mode, emacs_meta_keymap);
    rl_initialize();
    rl_variable_bind("bell-style", "none");
    rl_variable_bind("convert-meta", "off");
    bind_editing_keys(emacs_standard_keymap);
    bind_editing_keys(vi_insertion_keymap);
    bind_editing_keys(vi_movement_keymap);
    history_load();
}

static void prompt_open(const char *lead, bool for_command) {
    state.open = true;
    state.for_command = for_command;
    completer_switch(for_command);
    completer_forget_choices();
    rl_callback_handler_install(lead, take_line);
}

static void prompt_close(void) {
    if (!state.open)
        return;
    rl_free_line_state();
    rl_callback_sigcleanup();
    rl_callback_handler_remove();
    free(state.line);
    state.line = NULL;
    state.open = state.finished = false;
}

static bool prompt_is_empty(void) { return rl_end == 0; }
static bool prompt_is_open(void) { return state.open; }
static const char *prompt_choices(void) { return state.open ? completer_choices() : ""; }

static bool is_bound(const char *bytes) {
    int type = ISFUNC;
    return *bytes && rl_function_of_keyseq(bytes, NULL, &type) && type != ISKMAP;
}

/* Whole escape sequences work in vi mode too. Readline would type the tail of one that it does not
 * know, so such a key loses its modifiers, or else is dropped. */
static const char *bytes_of(Key key, bool with_meta) {
    if (is_character(key)) {
        Text bytes = text_new();
        text_put(&bytes, with_meta ? "\033" : "");
        text_put_code_point(&bytes, key);
        return with_meta && key >= 0x80 && !is_bound(bytes.at) ? "" : bytes.at;
    }
    const char *exact = sequence_of_key(with_meta ? key | WITH_ALT : key);
    const char *bare = sequence_of_key(without_modifiers(key));
    if (is_bound(exact))
        return exact;
    return is_bound(bare) ? bare : "";
}

static const char *prompt_feed(Key key, bool with_meta) {
    const bool types = is_character(key) && key >= ' ' && key != PRESSED_BACKSPACE && !with_meta;
    completer_forget_choices();
    if (types && rl_end >= LONGEST_LINE)
        return NULL;
    state.queue = bytes_of(key, with_meta);
    while (*state.queue && !state.finished)
        rl_callback_read_char();
    state.queue = "";
    if (!state.finished)
        return NULL;
    const char *line = fmt("%s", state.line ? state.line : "");
    if (state.for_command)
        history_remember(line);
    prompt_close();
    return line;
}

static void prompt_insert(const char *text) {
    rl_insert_text(substring(text, strnlen(text, (size_t)MAX(LONGEST_LINE - rl_end, 0))));
}

static int prompt_draw(Box line) {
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

void prompt_end(void) {
    prompt_close();
    rl_clear_history();
    if (rl_outstream && rl_outstream != stdout)
        fclose(rl_outstream);
    rl_outstream = stdout;
}

const LineEditor READLINE = {.open = prompt_open,
                             .close = prompt_close,
                             .is_open = prompt_is_open,
                             .is_empty = prompt_is_empty,
                             .feed = prompt_feed,
                             .insert = prompt_insert,
                             .choices = prompt_choices,
                             .draw = prompt_draw};
