/* A finite word in the letters of an infinite one: 0102, or 0,10,0 where names have several digits.
 */
#ifndef SRC_PARSE_LETTERS_H
#define SRC_PARSE_LETTERS_H

#include "src/base/glyphs.h"

/* Appends them. No two letters may have one place in the alphabet. */
Status parse_letters(Context *context, Alphabet alphabet, const char *text, Letters *letters);
/* In the letters of φ. Where others are seen, a failure says which ones `taker` takes. */
Status parse_rule_letters(Context *context, const Word *word, const char *taker, const char *text,
                          Letters *letters);

#endif
