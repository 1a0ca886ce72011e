/* A number being walked: its digits, the automaton that reads them if there is one to be had
 * without waiting, and how things stand after some of them. */
#ifndef SRC_STUDY_WALK_H
#define SRC_STUDY_WALK_H

#include "src/study/study.h"

/* Zeroed, it is empty. */
typedef struct {
    const Study *study; /* NULL until it has a number */
    bool is_set_up;     /* GMP's numbers are */
    mpz_t n;
    Digits digits;
    bool has_own_digits; /* the user gave them, so they need not be the normal ones */

    Stage stage;
    const Automaton *automaton; /* NULL if states have no numbers */
    Ids path;

    /* After `step` digits. */
    size_t step;
    mpz_t so_far;
    BigParikh prefix;
    Letter letter; /* which decides what may come next */
    bool valid;
    const Subsets *subsets;
    Id set;
} Walk;

/* With no digits of its own, it takes those of n. */
Status walk_begin(Study *study, Walk *walk, const mpz_t n, Numeral own_digits);
/* Reads so many digits, or all if there are fewer. */
Status walk_go_to(Study *study, Walk *walk, Stage stage, size_t step);
/* The same on the automaton that the study has settled on, and then there is no set. */
Status walk_settled_to(Study *study, Walk *walk, size_t step);
void walk_free(Context *context, Walk *walk);

static inline Id walk_value(const Walk *walk) {
    return walk->subsets->automaton.output.at[walk->set];
}

/* With STAGE_DEFAULT the automaton is NULL, unless it is small or has been built. */
Status walk_automaton(Study *study, Stage *stage, const Automaton **automaton);
/* The start, and the state after each digit. */
Status walk_path(Context *context, const Automaton *automaton, Numeral numeral, Ids *path);

#endif
