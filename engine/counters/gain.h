/* How fast the output of an automaton with counters can grow with the number of digits. */
#ifndef ENGINE_COUNTERS_GAIN_H
#define ENGINE_COUNTERS_GAIN_H

#include "engine/counters/counter_automaton.h"

typedef enum { GAIN_NONE, GAIN_LOGARITHMIC, GAIN_POWER } GainKind;

/* In the long run, the greatest output gains `amount` in every `digits` digits: as a summand, in
 * lowest terms, or for a power as a factor. Zeroed, it is empty. */
typedef struct {
    GainKind kind;
    int64_t amount, digits;
    /* If it is logarithmic, a cycle that gains most. */
    Id start;
    Digits cycle;
} Gain;

/* It is to be freed also after a failure. */
Status gain_find(Context *context, const CounterAutomaton *automaton, Gain *gain);
void gain_free(Context *context, Gain *gain);

#endif
