/* Workings in which one step is faulty, and each other follows rightly from the one before it. */
#ifndef SRC_TEACH_QUESTIONS_FLAWED_H
#define SRC_TEACH_QUESTIONS_FLAWED_H

#include "src/teach/questions/arguments.h"

enum { FEWEST_STEPS = 2, MOST_STEPS = 6 };

typedef struct {
    size_t fault; /* counted from 0; the caller sets it */
    size_t count;
    const char *task;  /* a sentence: what is being worked out */
    const char *block; /* all steps, with what is needed to check them */
    const char *results[MOST_STEPS];
    const char *mended; /* what the faulty step should give */
    const char *slip;   /* what it does wrong, as in "subtracts wrongly" */
    const char *check;  /* a sentence: how to check a step */
} Flawed;

/* The arguments are N W. It fails, as the others do, if that step leaves no room for a slip. */
Status flawed_window(const Asking *asking, Flawed *flawed);
/* The argument is N. */
Status flawed_digits(const Asking *asking, Flawed *flawed);
Status flawed_walk(const Asking *asking, Flawed *flawed);

#endif
