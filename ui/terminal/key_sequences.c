#include "ui/terminal/key_sequences.h"

#include <string.h>

/* ESC [ or ESC O, and a letter. */
static const struct {
    char letter;
    Key key;
} LETTERED[] = {
    {'A', PRESSED_UP},   {'B', PRESSED_DOWN}, {'C', PRESSED_RIGHT},     {'D', PRESSED_LEFT},
    {'H', PRESSED_HOME}, {'F', PRESSED_END},  {'Z', PRESSED_SHIFT_TAB},
};

/* ESC [, a number and a tilde. */
static const struct {
    unsigned number;
    Key key;
} NUMBERED[] = {
    {1, PRESSED_HOME},    {3, PRESSED_DELETE},    {4, PRESSED_END},
    {5, PRESSED_PAGE_UP}, {6, PRESSED_PAGE_DOWN}, {7, PRESSED_HOME},
    {8, PRESSED_END},     {200, PASTE_BEGINS},    {201, PASTE_ENDS},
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

static Key lettered_key(char letter, Key modifiers) {
    for (size_t i = 0; i < COUNT_OF(LETTERED); i++)
        if (LETTERED[i].letter == letter)
            return LETTERED[i].key | modifiers;
    return PRESSED_OTHER;
}

static Key numbered_key(uint64_t number, Key modifiers) {
    for (size_t i = 0; i < COUNT_OF(NUMBERED); i++)
        if (NUMBERED[i].number == number)
            return NUMBERED[i].key | modifiers;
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
    if (last == '~')
        return numbered_key(number, modifiers_of(parameter));
    /* rxvt has its own ways to say Ctrl and Shift. */
    if (last == '^' || last == '$')
        return numbered_key(number, last == '^' ? WITH_CONTROL : WITH_SHIFT);
    if (last >= 'a' && last <= 'd')
        return lettered_key((char)(last - 'a' + 'A'), application ? WITH_CONTROL : WITH_SHIFT);
    return lettered_key(last, modifiers_of(parameter));
}

const char *sequence_of_key(Key key) {
    const Key bare = without_modifiers(key);
    const char *parameter = key == bare ? "" : fmt(";%u", parameter_of(key));
    for (size_t i = 0; i < COUNT_OF(LETTERED); i++)
        if (LETTERED[i].key == bare)
            return fmt("\033[%s%s%c", *parameter ? "1" : "", parameter, LETTERED[i].letter);
    for (size_t i = 0; i < COUNT_OF(NUMBERED); i++)
        if (NUMBERED[i].key == bare)
            return fmt("\033[%u%s~", NUMBERED[i].number, parameter);
    return "";
}
