/* What people call n and ρ(n), in a header, a key or an equation. */
#ifndef SRC_PARSE_CHECK_COLUMN_NAMES_H
#define SRC_PARSE_CHECK_COLUMN_NAMES_H

#include "src/base/text.h"

typedef enum {
    NAMES_NOTHING,
    NAMES_N,
    NAMES_RHO,
    NAMES_VALUE,     /* a general word, which yields to a name of ρ */
    NAMES_ROW_COUNT, /* also the empty name */
    NAMES_OTHER      /* a column of abelia's other tables */
} Meaning;

Meaning meaning_of(const char *name);

static inline bool names_values(const char *name) {
    const Meaning meaning = meaning_of(name);
    return meaning == NAMES_RHO || meaning == NAMES_VALUE;
}

#endif
