/* Text made safe for LaTeX, and what surrounds a LaTeX file. */
#ifndef SRC_FORMATS_LATEX_H
#define SRC_FORMATS_LATEX_H

#include "src/base/output.h"

/* Begins a conditional of TeX, which holds in a presentation. */
#define LATEX_IF_BEAMER "\\ifdefined\\usebeamerfont"

/* The text's first character, or NULL if LaTeX's own fonts lack it. */
const char *latex_character(const char *text);
/* Text, with the paper's symbols, as LaTeX that needs no package. */
const char *latex_text(const char *text);
/* The same, with a subscript for the number after each of these letters, as in q5. */
const char *latex_with_subscripts(const char *text, const char *name_symbols);
/* The same for abelia's own text, in which Z5, q5 and D1 get subscripts, unless the word's letters
 * could spell them. The word is NULL if the text has none of its letters. */
const char *latex_with_names(const Word *word, const char *text);
/* What lies between these two compiles by itself, and also through \input, in an article or in a
 * frame of beamer. */
void latex_begin(Output *output, const char *preamble, const char *opening, const char *closing);
void latex_end(Output *output);

#endif
