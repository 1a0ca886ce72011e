#include "src/map/signs.h"

Hue hue_of_output(const MapScene *scene, Id output) {
    enum { GREY_VALUE = 1, GREEN_VALUE = 5 };
    if (scene->is_acceptor)
        return hue_of_value(output ? GREEN_VALUE : GREY_VALUE);
    return hue_of_value(output);
}

const char *name_of_output(const MapScene *scene, Id output) {
    if (scene->is_acceptor)
        return output ? "yes" : "no";
    return fmt("%u", output);
}

/* The value 1 is a, 2 is b, and so on. A set in the queue has the capital. */
static const char *letter_of_value(Id value, MapRole role) {
    enum { LETTERS = 26 };
    if (value == 0 || value > LETTERS)
        return role == ROLE_WAITING ? "?" : "+";
    return fmt("%c", (role == ROLE_WAITING ? 'A' : 'a') + (int)value - 1);
}

const char *mark_of_output(const MapScene *scene, Id output, MapRole role) {
    static const char *const SHAPES[] = {"◄", "►", "★", "■", "●", "▲", "▼", "◆"};
    const bool has_shapes = glyphs_are_rich() && glyphs_have_colour();
    if (role == ROLE_MERGED)
        return "·";
    if (scene->is_acceptor && has_shapes)
        return output ? "●" : "○";
    if (scene->is_acceptor)
        return output ? "Y" : "n";
    if (!has_shapes)
        return letter_of_value(output, role);
    return role == ROLE_WAITING ? "○" : SHAPES[output % COUNT_OF(SHAPES)];
}
