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

/* Whether the line is made of names of numerations and sets of digits. */
bool line_names_numerations(const char *line);
/* The one numeration of the header that has just been read: msd_NAME, or a set of digits. */
Status read_numeration_name(Input *input, const char *header, const char **name);
/* Fills an empty automaton with a trimmed acceptor whose start accepts and loops on 0. As in
 * Walnut, a file in the folder `bases` comes before all else; that may be NULL. */
Status numeration_acceptor(Context *context, const char *name, const char *bases, Automaton *valid);

#endif
