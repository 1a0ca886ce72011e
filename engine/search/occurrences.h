/* Where each Parikh vector of one length first occurs, from the digits of that length alone.
 *
 * The triple at position i gives those at |φ(u[0..i))| + s, so a digit keeps the order of
 * positions. Go through the triples in that order: the first to give a new triple gives its least
 * position, and the offsets s on the way there are the digits of that position. */
#ifndef ENGINE_SEARCH_OCCURRENCES_H
#define ENGINE_SEARCH_OCCURRENCES_H

#include "engine/numeration/numeration.h"
#include "engine/words/classes.h"

typedef struct {
    Parikh relative; /* the factor's vector less that of the prefix */
    mpz_t position;  /* the number of letters before the factor */
    Id class;
} Occurrence;

/* In the order of their positions. */
typedef struct {
    Occurrence *at;
    size_t count, capacity;
    /* The prefix's is number 0. Their counts may be relative, so only differences mean anything. */
    Interner classes;
} Occurrences;

/* Appends one, at the position that valid digits stand for. */
Status occurrences_add(Context *context, const Word *word, const Parikh *relative, Id class,
                       Numeral position, Occurrences *occurrences);
void occurrences_free(Context *context, Occurrences *occurrences);

/* The first occurrence of each class of the length that valid digits stand for. The classes are
 * relative, as those of a search are. */
Status occurrences_by_digits(Context *context, const Word *word, Numeral length,
                             Occurrences *found);

#endif
