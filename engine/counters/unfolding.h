/* Moving the counters into the states, as far as their values are few. Each result must be empty
 * before, and is to be freed also after a failure. */
#ifndef ENGINE_COUNTERS_UNFOLDING_H
#define ENGINE_COUNTERS_UNFOLDING_H

#include "engine/counters/counter_automaton.h"

/* For an automaton that gains nothing: the same output with no counters. */
Status unfold_whole(Context *context, const CounterAutomaton *automaton,
                    CounterAutomaton *unfolded);

/* For one that gains something: an automaton with no counters that has a positive value exactly
 * where this one has it. Its other outputs mean nothing. */
Status unfold_value(Context *context, const CounterAutomaton *automaton, Id value,
                    CounterAutomaton *unfolded);

/* Whether the last counter only adds to itself, and all states with a rate have the same. */
bool unfolds_to_sum(const CounterAutomaton *automaton);
/* For such a one: an automaton whose output is 1 plus the sum of its addends. */
Status unfold_to_sum(Context *context, const CounterAutomaton *automaton,
                     CounterAutomaton *unfolded);

#endif
