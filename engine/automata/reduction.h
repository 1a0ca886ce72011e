/* The reduction of §7: states with the same output and the same successors merge, pass by pass,
 * until no two are alike. A pass groups all states at once, by their numbers before the pass. */
#ifndef ENGINE_AUTOMATA_REDUCTION_H
#define ENGINE_AUTOMATA_REDUCTION_H

#include "engine/automata/automaton.h"

typedef struct {
    Ids merged_into; /* for each state before the pass */
    Ids groups;      /* the states after it that come from several, in order */
    Automaton after;
} Pass;

typedef struct {
    const Automaton *full; /* borrowed */
    ARRAY(Pass) passes;    /* those that merge something */
} Reduction;

Status reduction_run(Context *context, const Automaton *full, Reduction *reduction);
void reduction_free(Context *context, Reduction *reduction);

/* The automaton after that many passes, and what a full state has become in it. */
const Automaton *reduction_stage(const Reduction *reduction, size_t passes);
Id reduction_follow(const Reduction *reduction, Id full_state, size_t passes);

#endif
