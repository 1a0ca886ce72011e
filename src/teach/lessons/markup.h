/* The markup of a lesson's text: emphasis, code, and a little of LaTeX. */
#ifndef SRC_TEACH_LESSONS_MARKUP_H
#define SRC_TEACH_LESSONS_MARKUP_H

#include "src/base/glyphs.h"

/* What is open. Zeroed, it is the start of a paragraph. */
typedef struct {
    bool is_strong, is_code, is_maths;
} Markup;

/* One line of a paragraph, with style marks in the place of its markup. */
Status markup_convert(Context *context, Markup *markup, const char *line, const char **text);
/* Fails if something is still open. Either way the next paragraph starts afresh. */
Status markup_end(Context *context, Markup *markup);

#define BULLET "•"
/* If the line is a choice of a question; or else 0. */
char choice_letter(const char *line);
/* As `wrapped`, but the further lines of a list's item hang under its first word. */
const char *flowed(const char *text, size_t width);

#endif
