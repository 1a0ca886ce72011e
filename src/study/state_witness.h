/* From the automaton's balance to two factors that show it. */
#ifndef SRC_STUDY_STATE_WITNESS_H
#define SRC_STUDY_STATE_WITNESS_H

#include "engine/search/balance.h"
#include "src/study/study.h"

/* From the automaton, which it waits for. */
Status balance_of_states(Study *study, Balance *balance);
/* Raises the pair of a letter or block that is seen to its bound, unless it has that. The factors
 * are the first that do, at the least length of the state that reaches it. */
Status witness_from_state(Study *study, const Balance *balance, size_t seen, Witnesses *witnesses);

#endif
