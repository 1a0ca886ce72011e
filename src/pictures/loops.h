/* Paths on the lattice of relative Parikh vectors. Each column of a pair trades one letter for
 * another, which is one step; so a pair is a loop from the zero vector, and its Vect is the points
 * that it visits. */
#ifndef SRC_PICTURES_LOOPS_H
#define SRC_PICTURES_LOOPS_H

#include "engine/words/word.h"
#include "src/base/grid.h"

typedef struct {
    Parikh vector;
    const char *name; /* it may have style marks */
} LoopPoint;

typedef struct {
    Parikh from, to;
    Style style;
} LoopStep;

typedef struct {
    const Word *word;
    const LoopPoint *points;
    size_t point_count;
    const LoopStep *steps;
    size_t step_count;
    /* The lattice goes at least so many steps from zero, so that it can hold still. */
    int least_radius;
} Loops;

/* False, with nothing drawn, if the word has more than three letters or the box is too small. */
bool loops_draw(Box box, const Loops *loops);

#endif
