/* Settling a word whose own search cannot close, by a search with counters. */
#ifndef SRC_STUDY_SETTLE_H
#define SRC_STUDY_SETTLE_H

#include "src/study/study.h"

/* As far as that is known without work. */
bool study_may_settle(const Study *study);

/* Takes the searches with counters on by `steps` steps or `work` units, and makes the settlement
 * once one has passed its check. It fails, and says that ρ is not settled, if none is left. */
Status study_settle_on(Study *study, uint64_t steps, uint64_t work);
/* The same for so much work, but it does not mind if the word stays open. */
Status study_try_settling(Study *study, uint64_t work);
/* The same until it has had the little work that a small word needs. */
Status study_settle_if_small(Study *study);
/* Goes on until there is an automaton, with counters or without. */
Status study_settle(Study *study);
/* The same if the word is not certain. Only the minimal automaton of such a one can be had, so the
 * stage becomes that, and asking for another is a failure. */
Status study_settle_stage(Study *study, Stage *stage);
/* The minimal one, with counters or without. It borrows from the study. */
Status study_smallest_automaton(Study *study, CounterAutomaton *automaton);
/* Makes study_verdict as definite as it can be. That it stays open is no failure, unless memory
 * is the cause. */
Status study_decide(Study *study);

#endif
