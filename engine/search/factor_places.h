/* Where factors and their vectors first occur, from the letters themselves. No prefix is written
 * out, so a position may be of any size. */
#ifndef ENGINE_SEARCH_FACTOR_PLACES_H
#define ENGINE_SEARCH_FACTOR_PLACES_H

#include "engine/search/occurrences.h"

/* The first occurrence of each factor of a positive length. Those that are seen alike count as one.
 */
Status occurrences_of_factors(Context *context, const Word *word, size_t length,
                              Occurrences *found);
/* The first occurrence of each class of a positive length. This serves the words whose triples
 * grow too many. Classes that follow from the vectors are relative. */
Status occurrences_by_windows(Context *context, const Word *word, size_t length,
                              Occurrences *found);
/* Replaces `letters` by the factor that has `position` letters before it. */
Status factor_at(Context *context, const Word *word, const mpz_t position, size_t length,
                 Letters *letters);

#endif
