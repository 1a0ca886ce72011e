/* The search with counters by strips. A set of triples is a *strip*: a row of kinds for each
 * height, counted from the lowest. Once it is long, whole periods are taken out of its middle, or
 * put in, and one counter keeps how many. Its *fringes* at the ends need not repeat. */
#ifndef ENGINE_SEARCH_STRIPS_H
#define ENGINE_SEARCH_STRIPS_H

#include "engine/search/strip_plan.h"
#include "engine/search/subsets.h"

/* Triples, with a trimmer. */
Status strips_new(Context *context, const Word *word, const StripPlan *plan, Elements **elements);
const StripPlan *strips_plan(const Elements *elements);

/* A strip that is cut has from this many rows on, and less than a period more. */
static inline size_t strip_least_rows(const StripPlan *plan) {
    return 2 * (plan->fringe + (size_t)plan->reach + plan->period);
}

/* One that has never been cut is left whole below this many rows. */
static inline size_t strip_rows_to_cut(const StripPlan *plan) {
    return strip_least_rows(plan) + 2 * plan->period;
}

/* Zeroed, it is empty. */
typedef struct {
    size_t rows, width; /* in blocks */
    Bitset kinds;
} Strip;

static inline Bits strip_row(const Strip *strip, size_t row) {
    return (Bits){strip->kinds.at + row * strip->width, strip->width};
}

/* Which of its `had` rows a strip has in a row, when its middle is made to fit `rows`. */
static inline size_t strip_row_of(const StripPlan *plan, size_t had, size_t rows, size_t row) {
    if (row < plan->fringe || rows == had)
        return row;
    return row + plan->fringe >= rows ? row + had - rows
                                      : plan->fringe + (row - plan->fringe) % plan->period;
}

bool strip_rows_agree(const Strip *strip, size_t row, size_t other);
/* Whether each row between the fringes equals the one a period above it. */
bool strip_repeats(const Strip *strip, size_t fringe, size_t period);
/* The strip that a digit makes of a state, before it is cut. Its members must have been split. */
Status strip_before_cut(Context *context, const Subsets *subsets, Origin arrow, Strip *strip);

#endif
