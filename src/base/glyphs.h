/* What a string looks like on the user's terminal. Strings are written in UTF-8, and may hold
 * newlines and the style marks below. Everything that reaches a terminal passes through `shown`. */
#ifndef SRC_BASE_GLYPHS_H
#define SRC_BASE_GLYPHS_H

#include "src/base/text.h"

typedef enum {
    STYLE_PLAIN,
    STYLE_STRONG,
    STYLE_FRESH,
    STYLE_PICKED,
    STYLE_ACCENT,
    STYLE_WARNING,
    STYLE_LINK,
    STYLE_COUNT
} Style;
enum { FIRST_MARK = 020 };

/* A colour that stands for something, such as a value. A cell has it beside its style. */
typedef uint8_t Hue;
enum { NO_HUE = 0, HUE_COUNT = 6 };

static inline Hue hue_number(size_t number) { return (Hue)(1 + number % HUE_COUNT); }

/* Each sets the style of what follows. */
#define PLAIN "\020"
#define STRONG "\021"
#define FRESH "\022"
#define PICKED "\023"
#define ACCENT "\024"
#define WARNING "\025"
#define LINK "\026"

typedef uint32_t CodePoint;
/* A byte that is not UTF-8 is read as this plus the byte. */
enum { STRAY_BYTE = 0x110000 };

/* Like the locale, this holds for the whole program. */
void glyphs_use_ascii(bool only_ascii);
bool glyphs_are_ascii(void);

CodePoint next_code_point(const char **string);
void text_put_code_point(Text *text, CodePoint code);
bool is_control(CodePoint code);
size_t code_point_width(CodePoint code);

static inline bool is_mark(CodePoint code) {
    return code >= FIRST_MARK && code < FIRST_MARK + STYLE_COUNT;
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
