#include "ui/terminal/looks.h"

#include <stdlib.h>
#include <string.h>

#define NCURSES_WIDECHAR 1
#include <curses.h>

enum { OWN_COLOUR = -1, FINE_COLOURS = 256, INKS = STYLE_COUNT + HUE_COUNT };

/* Every style is told apart without its colour too, wherever it carries a meaning. Colours are
 * those that can be read on white and on black. */
static const struct {
    attr_t attribute;
    short basic, fine; /* among 8 colours and among 256 */
} LOOKS[STYLE_COUNT] = {
    [STYLE_PLAIN] = {A_NORMAL, OWN_COLOUR, OWN_COLOUR},
    [STYLE_STRONG] = {A_BOLD, OWN_COLOUR, OWN_COLOUR},
    [STYLE_FRESH] = {A_BOLD, COLOR_GREEN, 34},
    [STYLE_PICKED] = {A_REVERSE | A_BOLD, OWN_COLOUR, OWN_COLOUR},
    [STYLE_ACCENT] = {A_NORMAL, COLOR_CYAN, 67},
    [STYLE_WARNING] = {A_BOLD, COLOR_RED, 166},
    [STYLE_LINK] = {A_UNDERLINE, COLOR_CYAN, 32},
    [STYLE_QUIET] = {A_NORMAL, OWN_COLOUR, 244},
};

/* Pairs are made as they are needed, since a terminal may have few. */
static short pairs[INKS][HUE_COUNT + 1];
static short pair_count;

void looks_begin(void) {
    const char *no_colour = getenv("NO_COLOR");
    glyphs_use_colour(!(no_colour && *no_colour) && has_colors() && start_color() == OK &&
                      use_default_colors() == OK);
    glyphs_use_small_font(starts_with(termname(), "linux") || starts_with(termname(), "vt") ||
                          starts_with(termname(), "cons"));
    memset(pairs, 0, sizeof pairs);
    pair_count = 0;
}

static short colour_of_hue(Hue hue) {
    if (hue == NO_HUE)
        return OWN_COLOUR;
    if (COLORS >= FINE_COLOURS)
        return hue_fine(hue);
    return hue_basic(hue);
}

static short ink_of(const GridCell *cell) {
    if (cell->hue != NO_HUE)
        return colour_of_hue(cell->hue);
    if (COLORS >= FINE_COLOURS)
        return LOOKS[cell->style].fine;
    return LOOKS[cell->style].basic;
}

static short pair_of(const GridCell *cell) {
    short *pair =
        &pairs[cell->hue == NO_HUE ? (int)cell->style : STYLE_COUNT + cell->hue - 1][cell->ground];
    if (!glyphs_have_colour() || (ink_of(cell) == OWN_COLOUR && cell->ground == NO_HUE))
        return 0;
    if (*pair == 0 && pair_count + 1 < COLOR_PAIRS) {
        *pair = ++pair_count;
        init_pair(*pair, ink_of(cell), colour_of_hue(cell->ground));
    }
    return *pair;
}

void looks_put_cell(int x, int y, const GridCell *cell) {
    const wchar_t characters[] = {(wchar_t)cell->code, (wchar_t)cell->accent, 0};
    attr_t attribute = LOOKS[cell->style].attribute;
    cchar_t made;
    if (cell->style == STYLE_QUIET && (!glyphs_have_colour() || COLORS < FINE_COLOURS))
        attribute = A_DIM;
    if (cell->code != 0 && setcchar(&made, characters, attribute, pair_of(cell), NULL) == OK)
        mvadd_wch(y, x, &made);
}
