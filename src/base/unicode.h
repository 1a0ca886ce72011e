/* Letters with accents, as names have them. Bytes that are no UTF-8 are written out. */
#ifndef SRC_BASE_UNICODE_H
#define SRC_BASE_UNICODE_H

#include "src/base/glyphs.h"

enum { MOST_LETTER_PARTS = 4 };

/* With each accent joined to its letter. */
const char *text_composed(const char *text);
/* In small letters, without accents, and with one space for all that is no letter or digit. */
const char *text_folded(const char *text);
/* The bare letter and then each of its accents. Returns how many parts there are. */
size_t letter_parts(CodePoint code, CodePoint parts[MOST_LETTER_PARTS]);
bool is_letter_code(CodePoint code);

#endif
