/* What every drawing of an automaton needs: its arrows, and for a small one an order of states. */
#ifndef SRC_EXPLAIN_DIAGRAM_H
#define SRC_EXPLAIN_DIAGRAM_H

#include "engine/counters/counter_automaton.h"

/* All the digits that lead from one state to another. */
typedef struct {
    Id to;
    const char *label;
} Arrow;

typedef struct {
    const Arrow *at;
    size_t count;
} Arrows;

enum { LONGEST_ROW = 10 };

/* States stand in a row, so that most arrows join neighbours. A dead state, which rejects and is
 * never left, stands below them. */
typedef struct {
    Id states[LONGEST_ROW + 1];
    size_t count;
    Id dead; /* or NO_ID */
} DiagramRow;

/* The states and arrows that a walk has passed. Zeroed, it has none. */
typedef struct {
    const Automaton *automaton;
    const bool *visited, *taken; /* for each state, and for each digit of each */
    Id end;                      /* NO_ID if a digit had no arrow */
} Trail;

/* It lives in scratch memory. */
Trail trail_of(const Automaton *automaton, Numeral digits);
bool trail_visits(const Trail *trail, Id state);
bool trail_takes(const Trail *trail, Id from, Id to);

/* They live in scratch memory. */
Arrows arrows_from(const Automaton *automaton, Id state);
/* The same, with the updates in the labels, unless `counters` is NULL. */
Arrows arrows_with_updates(const Automaton *automaton, const CounterAutomaton *counters, Id state);
/* False if the automaton has too many states. */
bool diagram_row(const Automaton *automaton, DiagramRow *row);
/* The count of the row, if the state is not in it. */
size_t diagram_place(const DiagramRow *row, Id state);

#endif
