/* How an automaton with counters is written. They are called x, y, z and so on. All strings live in
 * scratch memory. */
#ifndef SRC_EXPLAIN_COUNTER_TEXT_H
#define SRC_EXPLAIN_COUNTER_TEXT_H

#include "src/study/study.h"

const char *counter_name(size_t counter);
/* x, y */
const char *counter_names(const CounterChain *chain);
/* +1, or -2. */
const char *signed_text(int64_t number);
/* The new counters: 2x+1, or y+1, 2x. */
const char *update_formula(const CounterChain *chain, const int32_t *addends);
/* The same, but of one that is only added to, just +1. */
const char *update_text(const CounterChain *chain, const int32_t *addends);
/* The same for a label, where it is empty if it changes nothing. */
const char *update_label(const CounterChain *chain, const int32_t *addends);
/* The text, and after it any label of the arrow. `counters` may be NULL. */
const char *with_update(const char *text, const CounterAutomaton *counters, Id state, size_t digit);

/* 1+x, or 12+3x. */
const char *output_text(const CounterAutomaton *counters, Id state);
bool has_one_output(const CounterAutomaton *counters);
/* Whether ρ is 1 plus what the arrows have added, so that the counter needs no name. */
bool sums_to_rho(const CounterAutomaton *counters);
/* How to read the arrows and the states. */
const char *counters_key(const CounterAutomaton *counters);

/* 3/2 */
const char *gain_per_digit(const Gain *gain);
double gain_exponent(const Study *study);
/* How fast ρ grows, as a clause that begins with "like". */
const char *gain_text(const Study *study);
/* "extremes", or "strips". */
const char *settling_name(const Elements *elements);
/* "K = 2", or "fringe 3 and period 1". */
const char *settling_choice(const Elements *elements);

#endif
