/* Where factors and their vectors first occur, from the letters themselves. No prefix is written
 * out, so a position may be of any size. */
#ifndef ENGINE_SEARCH_FACTOR_PLACES_H
#define ENGINE_SEARCH_FACTOR_PLACES_H

#include "engine/search/occurrences.h"

/* The first occurrence of each factor of a positive length. Those that are seen alike count as one.
 */
Status occurrences_of_factors(Context *context, const Word *word, size_t length,
                              Occurrences *found);
/* The first occurrence of each class of one length. This serves the words that have no triples, or
 * too many. Classes that follow from the vectors are relative. */
Status occurrences_by_windows(Context *context, const Word *word, size_t length,
                              Occurrences *found);

/* What has come of looking for a factor. The caller provides the number and the interner. */
typedef struct {
    mpz_ptr position; /* the letters before its first occurrence, if it has one */
    Factor absent;    /* a shortest part of it that never occurs; empty if it does occur */
    Interner *others; /* the factors that are as long as that part, in alphabetical order */
} Sighting;

/* For a factor that is not empty. All letters here are numbered as they are seen. */
Status factor_find(Context *context, const Word *word, Factor seen, Sighting *sighting);

/* Replaces `letters` by the factor that has `position` letters before it. */
Status factor_at(Context *context, const Word *word, const mpz_t position, size_t length,
                 Letters *letters);

#endif
