/* The one table of keys. The explorer, the help screen and lessons all read it. */
#ifndef UI_WIDGETS_KEYS_H
#define UI_WIDGETS_KEYS_H

#include "src/base/glyphs.h"

/* A character, or one of the following. */
typedef CodePoint Key;
enum {
    PRESSED_NOTHING = 0,
    PRESSED_CONTROL_C = 3,
    PRESSED_TAB = '\t',
    PRESSED_ENTER = '\n',
    PRESSED_CONTROL_L = 12,
    PRESSED_CONTROL_Z = 26,
    PRESSED_ESCAPE = 27,
    PRESSED_BACKSPACE = 127,
    PRESSED_UP = 0x200000,
    PRESSED_DOWN,
    PRESSED_RIGHT,
    PRESSED_LEFT,
    PRESSED_HOME,
    PRESSED_END,
    PRESSED_DELETE,
    PRESSED_PAGE_UP,
    PRESSED_PAGE_DOWN,
    PRESSED_SHIFT_TAB,
    PRESSED_META,  /* an Esc that another key follows at once */
    PRESSED_OTHER, /* a key that has no name here, such as F5 */
    /* What the terminal reports in the place of a key. */
    PASTE_BEGINS,
    PASTE_ENDS,
    TERMINAL_CHANGED,
    TERMINAL_GONE,
    MOUSE_IGNORED, /* a release, or another button */
    WHEEL_UP,
    WHEEL_DOWN,
    WHEEL_LEFT,
    WHEEL_RIGHT,
    CLICKED = 1 << 27, /* with the cell in the lowest 24 bits */
};
enum { CLICKABLE_CELLS = 1 << 12 };
/* These may be added to a key that is no character. */
enum { WITH_SHIFT = 1 << 24, WITH_ALT = 1 << 25, WITH_CONTROL = 1 << 26 };

typedef enum {
    ACTION_STEP,
    ACTION_BACK,
    ACTION_START,
    ACTION_FINISH,
    ACTION_ROUND,
    ACTION_ROUND_BACK,
    ACTION_UP,
    ACTION_DOWN,
    ACTION_OPEN,
    ACTION_SCROLL_LEFT,
    ACTION_SCROLL_RIGHT,
    ACTION_DIGIT,
    ACTION_UNDIGIT,
    ACTION_AUTOMATON,
    ACTION_VARIANT,
    ACTION_SHIFT,
    ACTION_MAP,
    ACTION_ZOOM,
    ACTION_SLOWLY,
    ACTION_DETAILS,
    /* From here on a key does not move within a view, and a lesson cannot press it. */
    ACTION_FIND,
    ACTION_LARGE_DIGIT,
    ACTION_PLAY,
    ACTION_FASTER,
    ACTION_SLOWER,
    ACTION_NEXT_VIEW,
    ACTION_PREVIOUS_VIEW,
    ACTION_LESSONS,
    ACTION_OUTLINE,
    ACTION_NOTES,
    ACTION_NEXT_SLIDE,
    ACTION_PREVIOUS_SLIDE,
    ACTION_PROMPT,
    ACTION_HELP,
    ACTION_QUIT,
    ACTION_CANCEL,
    ACTION_NONE,
    /* These have no key. */
    ACTION_RUN,  /* one more slice of a search that is running to its end */
    ACTION_GO,   /* a target is clicked */
    ACTION_PICK, /* an item of a list is clicked */
} Action;

typedef struct {
    Key keys[3]; /* for ACTION_DIGIT, the first and the last */
    const char *help;
} Binding;

extern const Binding BINDINGS[ACTION_NONE];

Action action_of(Key key);
/* "Space", or a character. */
const char *name_of_key(Key key);
/* The key called "Space" or "g", or PRESSED_NOTHING. */
Key key_named(const char *name);
/* All the keys of an action. */
const char *binding_text(Action action);
/* What to tell someone who has pressed a key that has no action. */
const char *hint_for_key(Key key);

static inline Key without_modifiers(Key key) {
    return key & ~(Key)(WITH_SHIFT | WITH_ALT | WITH_CONTROL);
}

static inline bool is_character(Key key) { return key < PRESSED_UP; }
static inline bool is_report(Key key) { return without_modifiers(key) >= PASTE_BEGINS; }

static inline bool is_page_key(Key key) {
    return key == PRESSED_PAGE_UP || key == PRESSED_PAGE_DOWN;
}

/* Cells are counted from 0. */
static inline Key key_of_click(int x, int y) { return CLICKED | (Key)(y * CLICKABLE_CELLS + x); }
static inline int click_column(Key key) { return (int)(key % CLICKABLE_CELLS); }
static inline int click_row(Key key) { return (int)(key / CLICKABLE_CELLS % CLICKABLE_CELLS); }
static inline bool is_click(Key key) { return (key & CLICKED) != 0; }
static inline bool is_wheel(Key key) { return key >= WHEEL_UP && key <= WHEEL_RIGHT; }

#endif
