/* Exercises that can be done by hand in minutes. */
#ifndef SRC_TEACH_EXERCISES_H
#define SRC_TEACH_EXERCISES_H

#include "src/study/study.h"

/* Its strings live in scratch memory. Blocks are lines of tab-separated cells, and may be NULL. */
typedef struct {
    const char *topic, *question;
    const char *given;   /* a block: the rows of the tables that it needs */
    const char *working; /* a block */
    const char *answer;
} Exercise;

/* The same seed gives the same draws on every machine. */
typedef uint64_t Dice;

enum { EXERCISE_KINDS = 7 };

/* The question stays NULL if the word has no exercise of that kind that is small enough. */
Status exercise_make(Study *study, size_t kind, Dice *dice, Exercise *exercise);

#endif
