/* Latin letters beyond ASCII, in the font that every LaTeX has and with no package. */
#ifndef SRC_FORMATS_LATEX_LETTERS_H
#define SRC_FORMATS_LATEX_LETTERS_H

#include "src/base/glyphs.h"

/* NULL if it is none of them. */
const char *latex_letter(CodePoint code);
/* Whoever searches the PDF, or copies from it, then gets the text and not its pieces. */
const char *latex_searchable(const char *latex, const char *text);

#endif
