#include "src/base/styles.h"

#include <math.h>

/* Every style is told apart without its colour too, wherever it carries a meaning. Colours are
 * those that can be read on white and on black. */
const StyleLook STYLE_LOOKS[STYLE_COUNT] = {
    [STYLE_PLAIN] = {.basic = OWN_COLOUR, .fine = OWN_COLOUR},
    [STYLE_STRONG] = {.is_bold = true, .basic = OWN_COLOUR, .fine = OWN_COLOUR},
    [STYLE_FRESH] = {.is_bold = true, .basic = BASIC_GREEN, .fine = 34},
    [STYLE_PICKED] = {.is_bold = true,
                      .is_reversed = true,
                      .basic = OWN_COLOUR,
                      .fine = OWN_COLOUR},
    [STYLE_ACCENT] = {.basic = BASIC_CYAN, .fine = 67},
    [STYLE_WARNING] = {.is_bold = true, .basic = BASIC_RED, .fine = 166},
    [STYLE_LINK] = {.is_underlined = true, .basic = BASIC_CYAN, .fine = 32},
    [STYLE_QUIET] = {.basic = OWN_COLOUR, .fine = 244},
};

uint32_t paper_rgb(Paper paper) { return paper == PAPER_LIGHT ? 0xffffff : 0x15171a; }

uint32_t mixed_rgb(uint32_t one, uint32_t other, uint32_t parts, uint32_t whole) {
    uint32_t mix = 0;
    for (int shift = 0; shift < 24; shift += 8)
        mix |= ((one >> shift & 0xff) * parts + (other >> shift & 0xff) * (whole - parts)) / whole
               << shift;
    return mix;
}

/* WCAG's relative luminance, with the flare that it adds for a ratio of two. */
static double brightness(uint32_t rgb) {
    static const double WEIGHTS[] = {0.0722, 0.7152, 0.2126};
    double sum = 0.05;
    for (size_t i = 0; i < COUNT_OF(WEIGHTS); i++) {
        const double level = (rgb >> 8 * i & 0xff) / 255.0;
        sum += WEIGHTS[i] * (level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4));
    }
    return sum;
}

static uint32_t readable(Paper paper, uint32_t colour) {
    enum { STEPS = 32 };
    static const double WANTED[PAPER_COUNT] = {5.1, 5.6};
    const double ground = brightness(paper_rgb(paper));
    uint32_t ink = colour;
    for (uint32_t step = 1;
         MAX(brightness(ink), ground) < WANTED[paper] * MIN(brightness(ink), ground); step++)
        ink = mixed_rgb(paper == PAPER_LIGHT ? 0 : 0xffffff, colour, step, STEPS);
    return ink;
}

uint32_t ink_rgb(Paper paper, Style style, Hue hue) {
    static uint32_t known[PAPER_COUNT][256]; /* it is asked for every cell */
    const int fine = hue != NO_HUE ? hue_fine(hue) : STYLE_LOOKS[style].fine;
    if (fine == OWN_COLOUR)
        return paper == PAPER_LIGHT ? 0 : 0xe8e8e8;
    if (known[paper][fine] == 0)
        known[paper][fine] = readable(paper, fine_colour_rgb((short)fine));
    return known[paper][fine];
}
