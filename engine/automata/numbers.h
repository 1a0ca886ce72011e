/* An automaton seen through valid representations only, with no leading zero, so that each path
 * from node 0 is one number n. Whatever is said about numbers is read from here. */
#ifndef ENGINE_AUTOMATA_NUMBERS_H
#define ENGINE_AUTOMATA_NUMBERS_H

#include "engine/automata/automaton.h"

/* A node is a state and the letter that limits the next digit. Node 0 is n = 0 alone. Nodes are in
 * the order of the least n that reaches them, and the origins spell that n. */
typedef struct {
    Automaton graph;
    Ids state_of;
    Origins origins;
} Numbers;

Status numbers_make(Context *context, const Word *word, const Automaton *automaton,
                    Numbers *numbers);
void numbers_free(Context *context, Numbers *numbers);

/* The first node after 0 with that output, or NO_ID. */
Id numbers_first(const Numbers *numbers, Id value);

#endif
