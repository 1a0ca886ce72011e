/* Rules as papers, LaTeX, Sage, Mathematica, Maple, Python and Walnut have them, written out again
 * as plain rules. Whatever is not known to be decoration is refused, and never dropped. */
#ifndef SRC_PARSE_COPIED_RULES_H
#define SRC_PARSE_COPIED_RULES_H

#include "src/base/glyphs.h"

typedef struct {
    const char *plain;    /* as in 0 -> 01; 1 -> 0, or 01/0 */
    const char **origins; /* where each byte of it, and its end, are in the source */
    bool listed;          /* each number in it is one letter */
} Transcript;

/* Whether the text has a mark of these notations, and so is no name of a word. */
bool looks_copied(const char *text);
/* A failure names its place in the source. */
Status transcribe_rules(Context *context, const char *source, Transcript *transcript);

#endif
