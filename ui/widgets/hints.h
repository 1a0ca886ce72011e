/* The footer's hints. A hint names its keys by what they do, and the table of keys spells them. */
#ifndef UI_WIDGETS_HINTS_H
#define UI_WIDGETS_HINTS_H

#include "ui/widgets/hotspots.h"

typedef enum {
    KEYS_NONE,
    KEYS_BACK,
    KEYS_LEFT_RIGHT,
    KEYS_UP_DOWN,
    KEYS_ARROWS,
    KEYS_SELECT_AND_OPEN,
    KEYS_SIDEWAYS,
    KEYS_PAGE_DOWN,
    KEYS_PAGE_UP,
    KEYS_SLIDES,
    KEYS_DIGITS,
    KEY_OF, /* plus an action: the first key that it has */
    KEYS_STEP = KEY_OF + ACTION_STEP,
    KEYS_LESSONS = KEY_OF + ACTION_LESSONS,
    KEYS_OUTLINE = KEY_OF + ACTION_OUTLINE,
    KEYS_FINISH = KEY_OF + ACTION_FINISH,
    KEYS_ROUND = KEY_OF + ACTION_ROUND,
    KEYS_OPEN = KEY_OF + ACTION_OPEN,
    KEYS_UNDIGIT = KEY_OF + ACTION_UNDIGIT,
    KEYS_AUTOMATON = KEY_OF + ACTION_AUTOMATON,
    KEYS_VARIANT = KEY_OF + ACTION_VARIANT,
    KEYS_SHIFT = KEY_OF + ACTION_SHIFT,
    KEYS_MAP = KEY_OF + ACTION_MAP,
    KEYS_ZOOM = KEY_OF + ACTION_ZOOM,
    KEYS_SLOWLY = KEY_OF + ACTION_SLOWLY,
    KEYS_DETAILS = KEY_OF + ACTION_DETAILS,
    KEYS_FIND = KEY_OF + ACTION_FIND,
    KEYS_PLAY = KEY_OF + ACTION_PLAY,
    KEYS_FASTER = KEY_OF + ACTION_FASTER,
    KEYS_SLOWER = KEY_OF + ACTION_SLOWER,
    KEYS_NEXT_VIEW = KEY_OF + ACTION_NEXT_VIEW,
    KEYS_PROMPT = KEY_OF + ACTION_PROMPT,
    KEYS_HELP = KEY_OF + ACTION_HELP,
    KEYS_QUIT = KEY_OF + ACTION_QUIT,
    KEYS_CANCEL = KEY_OF + ACTION_CANCEL,
} KeyGroup;

typedef struct {
    KeyGroup keys;
    const char *label;
} Hint;

enum { MOST_HINTS = 16 };

typedef struct {
    Hint at[MOST_HINTS];
    size_t count;
} Hints;

void hints_add(Hints *hints, KeyGroup keys, const char *label);
/* The first two hints of a view stay in front. */
enum { AFTER_THE_STEPS = 2 };
/* If there are too many, the last goes. */
void hints_insert(Hints *hints, size_t place, Hint hint);
/* From a list that ends with a hint that has no label. */
Hints hints_of(const Hint *list);
void hints_add_all(Hints *hints, const Hint *list);

/* PRESSED_NOTHING after the last of the group. The digits are not among them. */
Key hint_key(KeyGroup group, size_t place);
/* As the footer spells them. */
const char *hint_keys_text(KeyGroup keys, size_t digit_count);
/* Its arrow, or else its name. */
const char *key_sign(Key key);

/* As many of `own` as fit before all of `always`. The word has so many digits. */
void hints_draw(Box line, const Hints *own, const Hints *always, size_t digit_count,
                Hotspots *hotspots);

#endif
