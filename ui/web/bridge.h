/* All that passes between the program and its page, which imports.js carries. Messages come in as
 * text, and main.c reads them. A parcel of named texts goes out. */
#ifndef UI_WEB_BRIDGE_H
#define UI_WEB_BRIDGE_H

#include "src/base/glyphs.h"

/* The page's next message, which the caller frees; or NULL after so many milliseconds. It waits for
 * ever if they are negative. The browser has its turn meanwhile, also during long work. */
char *bridge_receive(int milliseconds);

void bridge_put(const char *name, const char *text);
void bridge_send(void);

/* Unicode's canonical decomposition of a character: the part at that place, or else 0. */
CodePoint bridge_letter_part(CodePoint code, size_t place);

#endif
