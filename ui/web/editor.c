#include "ui/web/editor.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "src/base/fatal.h"
#include "ui/app/completion.h"

enum { MOST_RECALLED = 100 };

static struct {
    bool is_open, is_command;
    char *line;
    size_t edition;
    char choices[MESSAGE_SIZE];
    char *history[MOST_RECALLED]; /* a ring */
    size_t entered, recalled;
} editor;

static void replace(char **kept, const char *text) {
    char *copy = memcpy(resize_or_die(NULL, strlen(text) + 1), text, strlen(text) + 1);
    free(*kept);
    *kept = copy;
}

void editor_set(const char *line) { replace(&editor.line, line); }
const char *editor_line(void) { return editor.line ? editor.line : ""; }
size_t editor_edition(void) { return editor.edition; }

static void change(const char *line) {
    editor_set(line);
    editor.edition++;
}

static void open_line(const char *lead, bool for_command) {
    (void)lead;
    editor.is_open = true;
    editor.is_command = for_command;
    editor.recalled = 0;
    editor.choices[0] = '\0';
    change("");
}

static void close_line(void) {
    editor.is_open = false;
    change("");
}

static bool is_open(void) { return editor.is_open; }
static bool is_empty(void) { return !*editor_line(); }
static const char *choices(void) { return editor.choices; }
static void insert(const char *text) { change(fmt("%s%s", editor_line(), text)); }

static int draw(Box line) {
    (void)line;
    return -1;
}

static const char *finish(void) {
    const char *line = fmt("%s", editor_line());
    if (editor.is_command && *trimmed(line))
        replace(&editor.history[editor.entered++ % MOST_RECALLED], line);
    close_line();
    return line;
}

static void recall(bool earlier) {
    editor.recalled = earlier ? MIN(editor.recalled + 1, MIN(editor.entered, MOST_RECALLED))
                              : MAX(editor.recalled, 1) - 1;
    change(editor.recalled > 0 ? editor.history[(editor.entered - editor.recalled) % MOST_RECALLED]
                               : "");
}

static void complete(void) {
    const char *line = editor_line();
    const char *begun = strrchr(line, ' ') ? strrchr(line, ' ') + 1 : line;
    const char *before = substring(line, (size_t)(begun - line));
    Text matches = text_new();
    char *common = NULL;
    for (const char *words = completions(before, begun); words && *words;) {
        char *word = up_to(next_line(&words), "");
        size_t shared = 0;
        if (!starts_with(word, begun))
            continue;
        text_join(&matches, "  ", word);
        common = common ? common : word;
        while (common[shared] && common[shared] == word[shared])
            shared++;
        common[shared] = '\0';
    }
    const bool has_several = strchr(matches.at, ' ');
    if (has_several)
        snprintf(editor.choices, sizeof editor.choices, "%s", matches.at);
    if (common)
        change(fmt("%s%s%s", before, common, has_several ? "" : " "));
}

static void rub_out(void) {
    const char *last = editor_line();
    for (const char *at = last; *at; next_code_point(&at))
        last = at;
    change(substring(editor_line(), (size_t)(last - editor_line())));
}

static const char *feed(Key key, bool with_meta) {
    Text typed = text_new();
    (void)with_meta;
    editor.choices[0] = '\0';
    if (key == PRESSED_ENTER) /* a second tap on Check must not give an answer away */
        return editor.is_command || *trimmed(editor_line()) ? finish() : NULL;
    if (key == PRESSED_BACKSPACE) {
        rub_out();
    } else if (editor.is_command && key == PRESSED_TAB) {
        complete();
    } else if (editor.is_command && (key == PRESSED_UP || key == PRESSED_DOWN)) {
        recall(key == PRESSED_UP);
    } else if (is_character(key) && !is_control(key)) {
        text_put_code_point(&typed, key);
        insert(typed.at);
    }
    return NULL;
}

const LineEditor FIELD_EDITOR = {.open = open_line,
                                 .close = close_line,
                                 .is_open = is_open,
                                 .is_empty = is_empty,
                                 .feed = feed,
                                 .insert = insert,
                                 .choices = choices,
                                 .draw = draw};
