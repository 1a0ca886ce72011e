/* The search with counters by extremes, for the words of extremes.h.
 *
 * A *gauge* weighs the letters. The first counts one of those that are seen, and each has as its
 * source the one that weighs a letter as it weighs that letter's image. A gauge and its negative
 * are its two *ends*. An element is an end and a kind of window, with how far the heaviest such
 * window lags behind the heaviest of all. Kinds that lag by more than K are forgotten. The counter
 * of a gauge is the greatest weight less the least. */
#ifndef ENGINE_SEARCH_GAUGES_H
#define ENGINE_SEARCH_GAUGES_H

#include "engine/search/extremes.h"
#include "engine/search/subsets.h"

typedef struct {
    Id end; /* twice the gauge, and one more for its negative */
    Id kind;
    int32_t height; /* in a state it is not positive */
} WeighedKind;

/* STATUS_UNFIT, with the cause, if the gauges do not come round. */
Status gauges_new(Context *context, const Word *word, int32_t lag, Elements **elements);
bool elements_are_gauges(const Elements *elements);
/* That is K. */
int32_t gauges_lag(const Elements *elements);
const WindowKinds *gauges_kinds(const Elements *elements);
WeighedKind gauges_at(const Elements *elements, Id element);

#endif
