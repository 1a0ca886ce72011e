/* One name out of a list. */
#ifndef SRC_PARSE_CHOICE_H
#define SRC_PARSE_CHOICE_H

#include "src/base/glyphs.h"

/* Finds a name in a list, in any case. `what` says in a message what the list is of. */
Status parse_choice(Context *context, const char *text, const char *what, const char *const *names,
                    size_t count, size_t *choice);

#endif
