/* Moore's algorithm, round by round. The engine's minimiser gets the same groups in another order.
 */
#ifndef SRC_EXPLAIN_STEPS_MOORE_WORKING_H
#define SRC_EXPLAIN_STEPS_MOORE_WORKING_H

#include "engine/automata/automaton.h"

enum { MOST_MOORE_STATES = 16 };

typedef struct {
    size_t count;
    Id of[MOST_MOORE_STATES]; /* a group keeps its number for the part with its first state */
} Grouping;

typedef struct {
    size_t round_count;
    Grouping rounds[MOST_MOORE_STATES]; /* by output, and then after each round that splits */
    Id order[MOST_MOORE_STATES];        /* of the states, with every group in one piece */
} MooreWorking;

/* For at most MOST_MOORE_STATES. */
MooreWorking moore_working(const Automaton *automaton);
/* NO_ID where the digit is not allowed. */
Id group_after(const Automaton *automaton, const Grouping *groups, Id state, size_t digit);
/* The first that leads from the two into different groups, or the number of digits. */
size_t parting_digit(const Automaton *automaton, const Grouping *groups, Id one, Id other);

#endif
