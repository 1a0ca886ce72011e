/* ρ(n) without the whole automaton: the digits of n are read with one current set, and only the
 * images on the way are computed. Sets that have been met are remembered up to a fixed amount. */
#ifndef ENGINE_SEARCH_EVALUATOR_H
#define ENGINE_SEARCH_EVALUATOR_H

#include "engine/search/exploration.h"

/* Set the first three, and zero the rest. */
typedef struct {
    const Word *word;
    Method method;       /* triples, unless pairs are asked for */
    uint64_t work_limit; /* for one value */
    Subsets subsets;
    Digits digits; /* the latest ones, */
    Ids path;      /* and the state before each of them; NO_ID where it has been forgotten */
} Evaluator;

/* The state after readable digits. It is good until the next call. */
Status evaluator_run(Context *context, Evaluator *evaluator, Numeral numeral, Id *state);
Status evaluator_value(Context *context, Evaluator *evaluator, Numeral numeral, Id *value);
/* The same, but it fails with STATUS_LIMIT soon after so much work. */
Status evaluator_value_within(Context *context, Evaluator *evaluator, Numeral numeral,
                              uint64_t work, Id *value);
void evaluator_free(Context *context, Evaluator *evaluator);

#endif
