/* The symbols that LaTeX has names for, and letters that stand above or below the line. */
#ifndef SRC_BASE_SYMBOLS_H
#define SRC_BASE_SYMBOLS_H

#include "src/base/text.h"

typedef struct {
    const char *name; /* without its backslash */
    const char *glyph;
    const char *ascii; /* NULL if the name will do */
} Symbol;

/* NULL after the last. */
const Symbol *symbol_at(size_t index);
/* NULL if there is none. */
const Symbol *symbol_named(const char *name);
/* The ASCII for the symbol that the string begins with, or NULL. */
const char *symbol_spelling(const char *string);

/* Each is the character that asks for it in LaTeX. */
typedef enum { SCRIPT_NONE = 0, SCRIPT_LOW = '_', SCRIPT_HIGH = '^' } ScriptKind;

/* NULL if Unicode lacks one of the characters in that position. */
const char *scripted(ScriptKind script, const char *ascii);
/* Where the string's first character stands, and which it is. */
ScriptKind script_of(const char *string, char *ascii);

#endif
