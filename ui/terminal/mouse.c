#include "ui/terminal/mouse.h"

/* The column and the row are counted from 1. */
static Key key_of_press(uint64_t code, uint64_t column, uint64_t row) {
    enum { LEFT_BUTTON = 0, FIRST_WHEEL = 64, LAST_WHEEL = 67, MODIFIERS = 4 | 8 | 16 };
    const uint64_t button = code & ~(uint64_t)MODIFIERS;
    if (button >= FIRST_WHEEL && button <= LAST_WHEEL)
        return WHEEL_UP + (Key)(button - FIRST_WHEEL);
    if (button != LEFT_BUTTON || column < 1 || column > CLICKABLE_CELLS || row < 1 ||
        row > CLICKABLE_CELLS)
        return MOUSE_IGNORED;
    return key_of_click((int)column - 1, (int)row - 1);
}

/* "0;12;3M" is a press, and "0;12;3m" its release. */
Key key_of_mouse_report(const char *rest) {
    uint64_t code = 0;
    uint64_t column = 0;
    uint64_t row = 0;
    if (skip_natural(&rest, &code) && skip_prefix(&rest, ";") && skip_natural(&rest, &column) &&
        skip_prefix(&rest, ";") && skip_natural(&rest, &row) && same_text(rest, "M"))
        return key_of_press(code, column, row);
    return MOUSE_IGNORED;
}

/* Each byte is 32 more than its number. A column beyond 223 comes as a smaller byte. */
Key key_of_old_mouse_report(const int bytes[OLD_REPORT_BYTES]) {
    enum { OFFSET = 32 };
    if (bytes[0] < OFFSET)
        return MOUSE_IGNORED;
    return key_of_press((uint64_t)bytes[0] - OFFSET, (uint64_t)MAX(bytes[1] - OFFSET, 0),
                        (uint64_t)MAX(bytes[2] - OFFSET, 0));
}
