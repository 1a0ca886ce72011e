/* What a string looks like on the user's terminal. Strings are written in UTF-8, and may hold
 * newlines and the style marks below. Everything that reaches a terminal passes through `shown`. */
#ifndef SRC_BASE_GLYPHS_H
#define SRC_BASE_GLYPHS_H

#include "src/base/palette.h"
#include "src/base/text.h"

typedef enum {
    STYLE_PLAIN,
    STYLE_STRONG,
    STYLE_FRESH,
    STYLE_PICKED,
    STYLE_ACCENT,
    STYLE_WARNING,
    STYLE_LINK,
    STYLE_QUIET,
    STYLE_COUNT
} Style;
enum { FIRST_MARK = 020 };

/* Each sets the style of what follows. */
#define PLAIN "\020"
#define STRONG "\021"
#define FRESH "\022"
#define PICKED "\023"
#define ACCENT "\024"
#define WARNING "\025"
#define LINK "\026"
#define QUIET "\027"

typedef uint32_t CodePoint;
/* A byte that is not UTF-8 is read as this plus the byte. */
enum { STRAY_BYTE = 0x110000 };
/* This plus a hue colours the one character after it. Unicode keeps these for a program's own use.
 */
enum { HUE_MARK = 0xfdd0 };

/* Like the locale, these hold for the whole program. */
void glyphs_use_ascii(bool only_ascii);
bool glyphs_are_ascii(void);
/* Without colour, `painted` does nothing, and a picture must not rely on hues. */
void glyphs_use_colour(bool has_colour);
bool glyphs_have_colour(void);
/* Whether braille, half blocks and shapes may be used. A console's font lacks them. */
void glyphs_use_small_font(bool is_small);
bool glyphs_are_rich(void);

/* Every character in that hue. */
const char *painted(Hue hue, const char *string);

CodePoint next_code_point(const char **string);
void text_put_code_point(Text *text, CodePoint code);
bool is_control(CodePoint code);
size_t code_point_width(CodePoint code);

static inline bool is_hue_mark(CodePoint code) {
    return code > HUE_MARK && code <= HUE_MARK + HUE_COUNT;
}

static inline bool is_mark(CodePoint code) {
    return (code >= FIRST_MARK && code < FIRST_MARK + STYLE_COUNT) || is_hue_mark(code);
}

/* Spelled in ASCII if need be, and with control characters written out. It may be the argument. */
const char *shown(const char *string);
const char *unstyled(const char *string);
/* A user's text, with every control character written out. */
const char *printable(const char *string);
/* The same in quotes, and shortened if it is long. */
const char *quoted(const char *string);

/* These count columns on the terminal. */
size_t width_of(const char *string);
size_t line_count(const char *string);
const char *padded(const char *string, size_t width);
const char *right_aligned(const char *string, size_t width);
const char *clipped(const char *string, size_t width);
/* Breaks lines at spaces. The continuation of a line keeps its indentation. */
const char *wrapped(const char *string, size_t width);
/* Lines up the tab-separated cells of some lines. */
const char *tabulated_by(const char *lines, const char *indent, const char *gap);

static inline const char *tabulated(const char *lines, const char *indent) {
    return tabulated_by(lines, indent, "  ");
}

#endif
