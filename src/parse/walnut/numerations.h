/* Which digits are valid in the numeration that the header of a Walnut file names. */
#ifndef SRC_PARSE_WALNUT_NUMERATIONS_H
#define SRC_PARSE_WALNUT_NUMERATIONS_H

#include "src/base/input.h"

/* Walnut's folder for the numerations that are not a base. */
#define CUSTOM_BASES "Custom Bases"

typedef struct {
    const char *name, *word;
} NamedNumeration;

/* Those of Walnut's own that count as a word does. NULL after the last. */
const NamedNumeration *walnut_numeration_at(size_t index);
/* The word whose digits the name stands for, or NULL. */
const Word *word_of_numeration(Context *context, const char *name);

#endif
