/* The minimal automaton (§7), and the minimal acceptor of one value. */
#ifndef ENGINE_AUTOMATA_MINIMISE_H
#define ENGINE_AUTOMATA_MINIMISE_H

#include "engine/automata/automaton.h"

/* Merges all states that no digits tell apart. A missing transition equals only a missing one.
 * `merged_into` says what each state has become, and may be NULL. */
Status automaton_minimise(Context *context, const Automaton *automaton, Automaton *minimal,
                          Ids *merged_into);

/* The minimal complete automaton with the output 1 where this one has `value`, and 0 elsewhere. */
Status automaton_acceptor(Context *context, const Automaton *automaton, Id value,
                          Automaton *acceptor);

#endif
