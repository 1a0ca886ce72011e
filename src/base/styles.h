/* What each style looks like, on a terminal and in a picture of one. */
#ifndef SRC_BASE_STYLES_H
#define SRC_BASE_STYLES_H

#include "src/base/glyphs.h"

typedef struct {
    bool is_bold, is_reversed, is_underlined;
    short basic, fine; /* its colour among 8 and among 256 */
} StyleLook;

extern const StyleLook STYLE_LOOKS[STYLE_COUNT];

typedef enum { PAPER_LIGHT, PAPER_DARK, PAPER_COUNT } Paper;

/* These are 0xRRGGBB. */
uint32_t paper_rgb(Paper paper);
/* So many parts of the one, and the rest of the other. */
uint32_t mixed_rgb(uint32_t one, uint32_t other, uint32_t parts, uint32_t whole);
/* The terminal's colour, made darker or lighter until it has a contrast of 4.5:1 on that paper, and
 * on a faint tint of it. A hue wins over the style's colour. */
uint32_t ink_rgb(Paper paper, Style style, Hue hue);

#endif
