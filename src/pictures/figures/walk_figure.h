/* A walk as a chain of arrows, with each digit above its arrow and the weight below. */
#ifndef SRC_PICTURES_FIGURES_WALK_FIGURE_H
#define SRC_PICTURES_FIGURES_WALK_FIGURE_H

#include "src/formats/formats.h"
#include "src/study/study.h"

typedef struct {
    mpz_ptr n;
    Numeral digits;
    const Automaton *automaton;       /* NULL if states have no numbers */
    const CounterAutomaton *counters; /* of which that is the graph; or NULL */
    Stage stage;
    Ids *path;
    mpz_ptr value;
} WalkResult;

/* Fails if there are too many digits to draw. */
Status walk_figure_fits(Context *context, Numeral digits);
/* It begins with the first state, and has a step for each digit. */
Status walk_figure(const Study *study, const WalkResult *walk, Figure *figure);

#endif
