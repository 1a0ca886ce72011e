/* Readline's own quoting is a shell's, where the apostrophe of bob's.txt opens a quote. So words
 * are found and quoted here, by the rules of request_from_line. */
#include "ui/terminal/prompt_completion.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include <readline/readline.h>

#include "src/base/fatal.h"
#include "src/commands/request.h"
#include "ui/app/completion.h"

static struct {
    bool on;
    const char *candidates; /* those not yet offered, each on a line */
    size_t lead;            /* the bytes of each match that come before its word */
    char choices[MESSAGE_SIZE];
} state;

typedef struct {
    LineWord word;
    size_t start;
} WordAtCursor;

static WordAtCursor word_at_cursor(void) {
    const char *line = substring(rl_line_buffer, (size_t)rl_point);
    const char *at = line;
    for (skip_blanks(&at); *at; skip_blanks(&at)) {
        const size_t start = (size_t)(at - line);
        const LineWord word = next_line_word(&at);
        if (!*at)
            return (WordAtCursor){.word = word, .start = start};
    }
    return (WordAtCursor){.word.text = "", .start = (size_t)rl_point};
}

/* For a word with a space in it, readline is told to replace the whole line up to the cursor. */
static char *choose_word_breaks(void) {
    static char space[] = " ";
    static char none[] = "";
    const WordAtCursor found = word_at_cursor();
    const bool follows_space = found.start > 0 && rl_line_buffer[found.start - 1] == ' ';
    return follows_space && !strchr(found.word.text, ' ') ? space : none;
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

static const char *with_home(const char *path) {
    char *expanded = tilde_expand(path);
    const char *copy = fmt("%s", expanded);
    free(expanded);
    return copy;
}

/* `whole` is false for what several names begin with. A quote stays open if more may follow. */
static const char *spell_file(const char *path, char quote, bool whole) {
    struct stat facts;
    const bool is_folder = whole && stat(with_home(path), &facts) == 0 && S_ISDIR(facts.st_mode);
    const bool closed_already = quote && rl_line_buffer[rl_point] == quote;
    if (is_folder || closed_already)
        rl_completion_suppress_append = 1;
    if (!quote)
        quote = quote_needed_by(path);
    if (quote || !starts_with(path, "~/"))
        path = with_home(path);
    path = fmt("%s%s%s", *path == '-' ? "./" : "", path, is_folder ? "/" : "");
    return line_word_spelled(
        (LineWord){.text = path, .quote = quote, .is_open = !whole || is_folder || closed_already});
}

/* The first match is what all the others begin with, or else the only one. */
static char **complete(const char *begun, int start, int end) {
    (void)begun;
    (void)end;
    rl_attempted_completion_over = 1;
    if (!state.on)
        return NULL;
    const WordAtCursor found = word_at_cursor();
    state.lead = found.start - MIN((size_t)start, found.start);
    state.candidates = completions(substring(rl_line_buffer, found.start), found.word.text);
    const bool of_files = state.candidates == NULL;
    if (!of_files && starts_with(state.candidates, "zeta\n"))
        rl_completion_suppress_append = 1;
    char **matches = rl_completion_matches(
        found.word.text, of_files ? rl_filename_completion_function : next_candidate);
    rl_filename_completion_desired = 0;
    for (size_t i = 0; matches && matches[i]; i++) {
        const bool whole = i > 0 || !matches[1];
        const char *word = of_files ? spell_file(matches[i], found.word.quote, whole) : matches[i];
        char *match = strdup(fmt("%.*s%s", (int)state.lead, rl_line_buffer + start, word));
        if (!match)
            fatal_out_of_memory();
        free(matches[i]);
        matches[i] = match;
    }
    return matches;
}

static void list_matches(char **matches, int count, int longest) {
    Text list = text_new();
    (void)longest;
    for (int i = 1; i <= count && list.count < sizeof state.choices / 2; i++)
        text_join(&list, "  ", printable(matches[i] + state.lead));
    snprintf(state.choices, sizeof state.choices, "%s", list.at);
}

void completer_install(void) {
    static char space[] = " ";
    rl_completer_word_break_characters = space;
    rl_completion_word_break_hook = choose_word_breaks;
    rl_attempted_completion_function = complete;
    rl_completion_display_matches_hook = list_matches;
}

void completer_switch(bool on) { state.on = on; }
const char *completer_choices(void) { return state.choices; }
void completer_forget_choices(void) { state.choices[0] = '\0'; }
