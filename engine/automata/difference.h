/* The shortest digits on which two automata, or two states, disagree. */
#ifndef ENGINE_AUTOMATA_DIFFERENCE_H
#define ENGINE_AUTOMATA_DIFFERENCE_H

#include "engine/automata/numbers.h"

typedef struct {
    bool found;
    Digits digits;
    Id from[2]; /* the two states at which they start */
    Id to[2];   /* and at which they end; NO_ID for a missing transition */
} Difference;

void difference_free(Context *context, Difference *difference);

/* The least n ≥ 1 for which `other` is wrong or has no transition. With a `value` other than
 * NO_ID, `other` is an acceptor: its output is not 0 exactly where ρ is that value. */
Status difference_from_numbers(Context *context, const Numbers *numbers, const Automaton *other,
                               Id value, Difference *difference);

/* Digits that are valid after both states and give different values. The difference is between
 * nodes of `numbers`. */
Status difference_on_numbers(Context *context, const Numbers *numbers, Id left, Id right,
                             Difference *difference);

/* Any digits after which two states have different outputs, or only one has a transition. */
Status difference_of_states(Context *context, const Automaton *automaton, Id left, Id right,
                            Difference *difference);

/* The least n against the conjecture of §8: ρ(n) is m, the number of letters, exactly when the
 * digits of n are a prefix of 10…0 10…0 …, with m digits in each period. */
Status difference_from_conjecture(Context *context, const Word *word, const Numbers *numbers,
                                  Difference *difference);

#endif
