#include "ui/widgets/hints.h"

#include <assert.h>

enum { GAP = 2, MOST_KEYS = 4 };

/* One of the keys that an action has. */
typedef struct {
    Action action;
    size_t which;
} BoundKey;

typedef struct {
    size_t count;
    BoundKey keys[MOST_KEYS];
} Group;

static const Group GROUPS[KEY_OF] = {
    [KEYS_BACK] = {1, {{ACTION_BACK, 1}}},
    [KEYS_LEFT_RIGHT] = {2, {{ACTION_BACK, 1}, {ACTION_STEP, 1}}},
    [KEYS_UP_DOWN] = {2, {{ACTION_UP, 0}, {ACTION_DOWN, 0}}},
    [KEYS_ARROWS] = {4, {{ACTION_UP, 0}, {ACTION_DOWN, 0}, {ACTION_BACK, 1}, {ACTION_STEP, 1}}},
    [KEYS_SELECT_AND_OPEN] = {3, {{ACTION_UP, 0}, {ACTION_DOWN, 0}, {ACTION_OPEN, 0}}},
    [KEYS_SIDEWAYS] = {2, {{ACTION_SCROLL_LEFT, 0}, {ACTION_SCROLL_RIGHT, 0}}},
    [KEYS_PAGE_DOWN] = {1, {{ACTION_STEP, 2}}},
    [KEYS_PAGE_UP] = {1, {{ACTION_BACK, 2}}},
    [KEYS_SLIDES] = {2, {{ACTION_NEXT_SLIDE, 0}, {ACTION_PREVIOUS_SLIDE, 0}}},
};

void hints_add(Hints *hints, KeyGroup keys, const char *label) {
    assert(hints->count < MOST_HINTS);
    hints->at[hints->count++] = (Hint){keys, label};
}

void hints_insert(Hints *hints, size_t place, Hint hint) {
    place = MIN(place, hints->count);
    hints->count = MIN(hints->count + 1, MOST_HINTS);
    for (size_t i = hints->count - 1; i > place; i--)
        hints->at[i] = hints->at[i - 1];
    hints->at[place] = hint;
}

void hints_add_all(Hints *hints, const Hint *list) {
    for (; list->label; list++)
        hints_add(hints, list->keys, list->label);
}

Hints hints_of(const Hint *list) {
    Hints hints = {.count = 0};
    hints_add_all(&hints, list);
    return hints;
}

static Group group_of(KeyGroup keys) {
    return keys < KEY_OF ? GROUPS[keys] : (Group){1, {{(Action)(keys - KEY_OF), 0}}};
}

Key hint_key(KeyGroup group, size_t place) {
    if (place >= group_of(group).count)
        return PRESSED_NOTHING;
    const BoundKey bound = group_of(group).keys[place];
    return BINDINGS[bound.action].keys[bound.which];
}

/* NULL unless it is an arrow. */
static const char *arrow_of(Key key) {
    static const char *const ARROWS[] = {"↑", "↓", "→", "←"};
    return key >= PRESSED_UP && key <= PRESSED_LEFT ? ARROWS[key - PRESSED_UP] : NULL;
}

const char *key_sign(Key key) { return arrow_of(key) ? arrow_of(key) : name_of_key(key); }

static const char *digit_keys(size_t count) {
    if (count == 2)
        return "0/1";
    if (count <= 10)
        return fmt("0-%zu", count - 1);
    return fmt("0-9 %s", binding_text(ACTION_LARGE_DIGIT));
}

/* Arrows stand close together. `begins` gets the column of each key. */
static const char *hint_text(Hint hint, size_t digit_count, int *begins) {
    Text text = text_new();
    if (hint.keys == KEYS_DIGITS)
        text_put(&text, digit_keys(digit_count));
    for (size_t i = 0; i < group_of(hint.keys).count; i++) {
        const Key key = hint_key(hint.keys, i);
        if (i > 0 && !arrow_of(key))
            text_put(&text, " ");
        begins[i] = (int)width_of(text.at);
        text_put(&text, key_sign(key));
    }
    text_join(&text, " ", hint.label);
    return text.at;
}

const char *hint_keys_text(KeyGroup keys, size_t digit_count) {
    int begins[MOST_KEYS];
    return trimmed(hint_text((Hint){keys, ""}, digit_count, begins));
}

static int hint_width(Hint hint, size_t digit_count) {
    int begins[MOST_KEYS];
    return (int)width_of(hint_text(hint, digit_count, begins));
}

/* A click on a key presses that key, and one on the label the last key. */
static int draw_hint(Box line, int x, Hint hint, size_t digit_count, Hotspots *hotspots) {
    int begins[MOST_KEYS] = {0};
    if (x > 0)
        x = box_put_styled(line, x, 0, STYLE_QUIET, repeated(" ", GAP));
    const int end = box_put_styled(line, x, 0, STYLE_QUIET, hint_text(hint, digit_count, begins));
    for (size_t i = 0; i < group_of(hint.keys).count; i++)
        hotspots_add_row(hotspots, line, x + begins[i], 0, end - x - begins[i],
                         event_of(hint_key(hint.keys, i)));
    return end;
}

void hints_draw(Box line, const Hints *own, const Hints *always, size_t digit_count,
                Hotspots *hotspots) {
    int room = line.width;
    int x = 0;
    for (size_t i = 0; i < always->count; i++)
        room -= GAP + hint_width(always->at[i], digit_count);
    for (size_t i = 0; i < own->count; i++) {
        if ((i > 0 ? x + GAP : 0) + hint_width(own->at[i], digit_count) > room)
            break;
        x = draw_hint(line, x, own->at[i], digit_count, hotspots);
    }
    for (size_t i = 0; i < always->count; i++)
        x = draw_hint(line, x, always->at[i], digit_count, hotspots);
}
