/* The one table of symbols, and letters that stand above or below the line. HTML and SVG are
 * written in UTF-8, so there a symbol is spelled as itself. */
#ifndef SRC_BASE_SYMBOLS_H
#define SRC_BASE_SYMBOLS_H

#include "src/base/text.h"

/* These take a code point, and give NULL if the table has no such spelling of it. */
const char *symbol_in_ascii(uint32_t code);
const char *symbol_in_latex(uint32_t code);

/* The code point that a lesson gets for this name after a backslash, or 0. */
uint32_t symbol_named(const char *name);
/* NULL after the last. */
const char *symbol_name_at(size_t index);

/* Each is the character that asks for it in LaTeX. */
typedef enum { SCRIPT_NONE = 0, SCRIPT_LOW = '_', SCRIPT_HIGH = '^' } ScriptKind;

/* NULL if Unicode lacks one of the characters in that position. */
const char *scripted(ScriptKind script, const char *ascii);
/* Where the string's first character stands, and which it is. */
ScriptKind script_of(const char *string, char *ascii);

#endif
