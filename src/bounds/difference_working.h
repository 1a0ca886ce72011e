/* The search over four readings of an m-bonacci word, one state at a time. The engine makes and
 * judges each move; this keeps the order and the outcomes, which its own table has no room for. */
#ifndef SRC_BOUNDS_DIFFERENCE_WORKING_H
#define SRC_BOUNDS_DIFFERENCE_WORKING_H

#include "engine/bounds/shift_register.h"
#include "src/base/scratch.h"

enum { PUSH_COUNT = 2 * MOST_SURPLUS + 1 };

/* A difference and its negative, which is its mirror, are one state. */
typedef enum { FATE_NEW, FATE_KNOWN, FATE_MIRROR, FATE_DROPPED } Fate;

typedef struct {
    int by;
    Parikh next;
    double height;
    Fate fate;
} Push;

/* Step i takes state i from the queue. */
typedef struct {
    Push pushes[PUSH_COUNT];
    size_t found; /* states, after the step */
} DifferenceStep;

/* It lives in scratch memory. */
typedef struct {
    const Word *word;
    const RegisterSearch *search; /* just begun, for its weights and its limit */
    Parikh *states;
    size_t state_count;
    DifferenceStep *steps;
    size_t step_count;
} DifferenceWorking;

/* Of the uncoded letters. It stops after `most` steps, and fails for other words. */
Status difference_working(Context *context, const Word *word, size_t most,
                          DifferenceWorking *working);

static inline bool differences_are_complete(const DifferenceWorking *working) {
    return working->step_count == working->state_count;
}

/* Whether it is the difference of two windows of one length. */
bool difference_is_even(const Parikh *difference);

#endif
