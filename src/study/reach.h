/* Which n ≥ 1 lead to a state, or to any of several. */
#ifndef SRC_STUDY_REACH_H
#define SRC_STUDY_REACH_H

#include "src/base/scratch.h"
#include "src/study/study.h"

/* All about them, in scratch memory, for an automaton that is complete. */
Status reach_find(const Study *study, const Automaton *automaton, IdSpan states,
                  const Level **level);
/* For a search that is still open: the first few, as far as every smaller n has a known state. */
Status reach_so_far(const Study *study, const Automaton *automaton, IdSpan states, Ids *numbers);

#endif
