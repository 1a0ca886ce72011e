#include "ui/terminal/key_sequences.h"

#include <string.h>

/* ESC [ or ESC O, and a letter; or ESC [, a number and a tilde. */
static const struct {
    unsigned number;
    char last;
    Key key;
} KNOWN[] = {
    {1, 'A', PRESSED_UP},        {1, 'B', PRESSED_DOWN},    {1, 'C', PRESSED_RIGHT},
    {1, 'D', PRESSED_LEFT},      {1, 'H', PRESSED_HOME},    {1, 'F', PRESSED_END},
    {1, 'Z', PRESSED_SHIFT_TAB}, {1, '~', PRESSED_HOME},    {3, '~', PRESSED_DELETE},
    {4, '~', PRESSED_END},       {5, '~', PRESSED_PAGE_UP}, {6, '~', PRESSED_PAGE_DOWN},
    {7, '~', PRESSED_HOME},      {8, '~', PRESSED_END},     {200, '~', PASTE_BEGINS},
    {201, '~', PASTE_ENDS},
};

/* The Linux console's function keys are ESC [ [ and a letter, and rxvt ends some keys with $. */
bool sequence_is_complete(const char *sequence) {
    const size_t size = strlen(sequence);
    if (size < 3 || same_text(sequence, "\033[["))
        return false;
    return sequence[size - 1] >= '@' || sequence[size - 1] == '$';
}

/* xterm sends one more than a sum of 1 for Shift, 2 for Alt, 4 for Ctrl and 8 for Meta. */
static Key modifiers_of(uint64_t parameter) {
    const uint64_t bits = MAX(parameter, 1) - 1;
    Key modifiers = 0;
    if (bits & 1)
        modifiers |= WITH_SHIFT;
    if (bits & (2 | 8))
        modifiers |= WITH_ALT;
    if (bits & 4)
        modifiers |= WITH_CONTROL;
    return modifiers;
}

static unsigned parameter_of(Key key) {
    unsigned parameter = 1;
    if (key & WITH_SHIFT)
        parameter += 1;
    if (key & WITH_ALT)
        parameter += 2;
    if (key & WITH_CONTROL)
        parameter += 4;
    return parameter;
}

/* In application mode the keypad sends ESC O and a letter. */
static Key keypad_key(char letter) {
    static const char LETTERS[] = "jklmnopqrstuvwxyXMI";
    static const char MEANINGS[] = "*+,-./0123456789=\n\t";
    const char *found = strchr(LETTERS, letter);
    return found ? (Key)MEANINGS[found - LETTERS] : PRESSED_NOTHING;
}

static Key known_key(uint64_t number, char last, Key modifiers) {
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++)
        if (KNOWN[i].last == last && (last != '~' || KNOWN[i].number == number))
            return KNOWN[i].key | modifiers;
    return PRESSED_OTHER;
}

Key key_of_sequence(const char *sequence) {
    const bool application = skip_prefix(&sequence, "\033O");
    uint64_t number = 0;
    uint64_t parameter = 0;
    if (!application && !skip_prefix(&sequence, "\033["))
        return PRESSED_OTHER;
    skip_natural(&sequence, &number);
    if (skip_prefix(&sequence, ";"))
        skip_natural(&sequence, &parameter);
    else if (application)
        parameter = number;
    if (strlen(sequence) != 1)
        return PRESSED_OTHER;
    const char last = *sequence;
    if (application && keypad_key(last))
        return keypad_key(last);
    /* rxvt has its own ways to say Ctrl and Shift. */
    if (last == '^' || last == '$')
        return known_key(number, '~', last == '^' ? WITH_CONTROL : WITH_SHIFT);
    if (last >= 'a' && last <= 'd')
        return known_key(number, (char)(last - 'a' + 'A'), application ? WITH_CONTROL : WITH_SHIFT);
    return known_key(number, last, modifiers_of(parameter));
}

const char *sequence_of_key(Key key) {
    const Key bare = without_modifiers(key);
    const char *parameter = key == bare ? "" : fmt(";%u", parameter_of(key));
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        if (KNOWN[i].key == key && KNOWN[i].last != '~')
            return fmt("\033[%c", KNOWN[i].last);
        if (KNOWN[i].key == bare)
            return fmt("\033[%u%s%c", KNOWN[i].number, parameter, KNOWN[i].last);
    }
    return "";
}
