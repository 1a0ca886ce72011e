#include "ui/widgets/keys.h"

const Binding BINDINGS[] = {
    [ACTION_STEP] = {{' ', PRESSED_RIGHT, PRESSED_PAGE_DOWN}, "one step"},
    [ACTION_BACK] = {{PRESSED_BACKSPACE, PRESSED_LEFT, PRESSED_PAGE_UP}, "one step back"},
    [ACTION_START] = {{'g', PRESSED_HOME}, "the start"},
    [ACTION_FINISH] = {{'G', PRESSED_END}, "the finish"},
    [ACTION_ROUND] = {{'r'}, "the next round, pass, new vector or new piece"},
    [ACTION_ROUND_BACK] = {{'R'}, "the one before"},
    [ACTION_UP] = {{PRESSED_UP}, "up a list; a larger n; zoom in"},
    [ACTION_DOWN] = {{PRESSED_DOWN}, "down a list; a smaller n; zoom out"},
    [ACTION_OPEN] = {{PRESSED_ENTER}, "open what is selected"},
    [ACTION_SCROLL_LEFT] = {{'<'}, "scroll or pan to the left"},
    [ACTION_SCROLL_RIGHT] = {{'>'}, "scroll or pan to the right"},
    [ACTION_DIGIT] = {{'0', '9'}, "append a digit, in Shift, Walk and Values"},
    [ACTION_UNDIGIT] = {{'u'}, "take the last digit off again"},
    [ACTION_AUTOMATON] = {{'a'}, "the full, reduced or minimal automaton"},
    [ACTION_VARIANT] = {{'v'}, "the next plot, table or list; hide a picture"},
    [ACTION_SHIFT] = {{'s'}, "see this set or this n in the Shift view"},
    [ACTION_MAP] = {{'m'}, "the map of the automaton, and back; there arrows select"},
    [ACTION_ZOOM] = {{'z'}, "the next scale of the map: near, middle or far"},
    [ACTION_SLOWLY] = {{'i'}, "take this step apart, and go through it slowly"},
    [ACTION_DETAILS] = {{'d'}, "all the panels of a view, and back to just the step"},
    [ACTION_FIND] = {{'/'}, "search a list or a table"},
    [ACTION_LARGE_DIGIT] = {{'['}, "append a digit above 9: type it, and press Enter"},
    [ACTION_PLAY] = {{'p'}, "play or pause"},
    [ACTION_FASTER] = {{'+', '='}, "play faster"},
    [ACTION_SLOWER] = {{'-'}, "play slower"},
    [ACTION_NEXT_VIEW] = {{PRESSED_TAB}, "the next view; each keeps its place"},
    [ACTION_PREVIOUS_VIEW] = {{PRESSED_SHIFT_TAB}, "the view before"},
    [ACTION_LESSONS] = {{'L'}, "the lessons"},
    [ACTION_OUTLINE] = {{'o'}, "the outline of the lesson"},
    [ACTION_NOTES] = {{'N'}, "the slide's notes for the speaker"},
    [ACTION_NEXT_SLIDE] = {{'n'}, "the next slide of a lesson"},
    [ACTION_PREVIOUS_SLIDE] = {{'b'}, "the slide before"},
    [ACTION_PROMPT] = {{':'}, "type a command"},
    [ACTION_HELP] = {{'?'}, "the keys of this screen; then all of the help"},
    [ACTION_QUIT] = {{'q'}, "close a page; otherwise, pressed twice, quit"},
    [ACTION_CANCEL] = {{PRESSED_ESCAPE, PRESSED_CONTROL_C},
                       "leave the prompt or a page; stop long work"},
};

static const struct {
    Key key;
    const char *name;
} NAMES[] = {
    {' ', "Space"},
    {PRESSED_RIGHT, "Right"},
    {PRESSED_LEFT, "Left"},
    {PRESSED_UP, "Up"},
    {PRESSED_DOWN, "Down"},
    {PRESSED_PAGE_DOWN, "PageDown"},
    {PRESSED_PAGE_UP, "PageUp"},
    {PRESSED_BACKSPACE, "Backspace"},
    {PRESSED_HOME, "Home"},
    {PRESSED_END, "End"},
    {PRESSED_ENTER, "Enter"},
    {PRESSED_TAB, "Tab"},
    {PRESSED_SHIFT_TAB, "Shift-Tab"},
    {PRESSED_ESCAPE, "Esc"},
    {PRESSED_CONTROL_C, "Ctrl-C"},
};

Action action_of(Key key) {
    if (key >= '0' && key <= '9')
        return ACTION_DIGIT;
    if (key == PRESSED_META) /* only the prompt tells the two apart */
        key = PRESSED_ESCAPE;
    for (Action action = 0; action < ACTION_NONE && key != PRESSED_NOTHING; action++)
        for (size_t i = 0; i < COUNT_OF(BINDINGS[action].keys); i++)
            if (BINDINGS[action].keys[i] == key)
                return action;
    return ACTION_NONE;
}

const char *name_of_key(Key key) {
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        if (NAMES[i].key == key)
            return NAMES[i].name;
    return fmt("%c", (int)key);
}

Key key_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        if (same_text(lower_case(name), lower_case(NAMES[i].name)))
            return NAMES[i].key;
    const Key character = *name ? next_code_point(&name) : PRESSED_NOTHING;
    return *name ? PRESSED_NOTHING : character;
}

const char *binding_text(Action action) {
    const Key *keys = BINDINGS[action].keys;
    Text text = text_new();
    for (size_t i = 0; i < COUNT_OF(BINDINGS[action].keys) && keys[i]; i++)
        text_join(&text, action == ACTION_DIGIT ? " to " : ", ", name_of_key(keys[i]));
    return text.at;
}

const char *hint_for_key(Key key) {
    if (!is_character(key) || is_control(key))
        return "That key does nothing here. ? lists the keys.";
    Text character = text_new();
    text_put_code_point(&character, key);
    return fmt("The key %s does nothing here.%s ? lists the keys.", quoted(character.at),
               key >= 0x80 ? " Switch the keyboard to Latin letters." : "");
}
