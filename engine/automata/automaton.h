/* A deterministic automaton with output (§2, §6). State 0 is the start. */
#ifndef ENGINE_AUTOMATA_AUTOMATON_H
#define ENGINE_AUTOMATA_AUTOMATON_H

#include "engine/numeration/numeration.h"

typedef struct {
    size_t digit_count;
    Ids next;   /* δ, row by row, with NO_ID where a digit is not allowed */
    Ids output; /* τ */
} Automaton;

/* How a state was first reached. State 0 has none. */
typedef struct {
    Id from;
    Digit digit;
} Origin;
typedef ARRAY(Origin) Origins;

static inline size_t automaton_size(const Automaton *automaton) { return automaton->output.count; }

static inline Id automaton_next(const Automaton *automaton, Id state, size_t digit) {
    if (digit >= automaton->digit_count)
        return NO_ID;
    return automaton->next.at[state * automaton->digit_count + digit];
}

static inline void automaton_link(Automaton *automaton, Id state, size_t digit, Id next) {
    automaton->next.at[state * automaton->digit_count + digit] = next;
}

/* Makes room, so that adding one state cannot fail. */
Status automaton_reserve(Context *context, Automaton *automaton);
/* Adds a state with no transitions. */
Status automaton_add(Context *context, Automaton *automaton, Id output);
/* Adds a state from which every digit leads to `target`. */
Status automaton_add_leading_to(Context *context, Automaton *automaton, Id output, Id target);
/* Leads each missing transition to a new state with the output 0, if there is any. */
Status automaton_complete(Context *context, Automaton *automaton);
/* Into an empty automaton, which is to be freed also after a failure. */
Status automaton_copy(Context *context, const Automaton *automaton, Automaton *copy);
/* The same, but a copy of the start with that output is put in front. */
Status automaton_restart(Context *context, const Automaton *automaton, Id output, Automaton *copy);
void automaton_free(Context *context, Automaton *automaton);

/* The state after the digits, or NO_ID. */
Id automaton_run(const Automaton *automaton, Id state, Numeral numeral);
/* The sorted outputs of the states that some digits other than zeros lead to. Every state must be
 * reachable. */
Status automaton_values(Context *context, const Automaton *automaton, Ids *values);
/* Merges the states of each class. Classes are renumbered in the order of their least members. */
Status automaton_merge(Context *context, const Automaton *automaton, Ids *classes,
                       Automaton *merged);

/* Appends the digits that lead to a state along its origins. Returns in `root` where they begin. */
Status origins_trace(Context *context, const Origins *origins, Id state, Digits *digits, Id *root);

#endif
