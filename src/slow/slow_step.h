/* Any step that has been taken apart. */
#ifndef SRC_SLOW_SLOW_STEP_H
#define SRC_SLOW_SLOW_STEP_H

#include "src/slow/digit_step.h"
#include "src/slow/triple_parts.h"

/* The most letters in a row that is gone through slowly. */
enum { LONGEST_SLOW_ROW = 20000 };

typedef enum { SLOW_WHOLE, SLOW_SPLIT, SLOW_UNION, SLOW_TRIPLE, SLOW_DIGIT } SlowKind;

/* It lives in scratch memory. One that stays whole has a single part. */
typedef struct {
    SlowKind kind;
    const char *subject; /* D1(ζ7); or, if it stays whole, why */
    Parts parts;
    SearchScene scene; /* of a union or a triple */
    union {
        SplitWorking split;
        TripleImage triple;
        AppendedDigit digit;
    };
} SlowStep;

SlowStep slow_step_whole(const char *why);
/* It stays whole if its rows are too long, or it has no image. */
Status slow_step_of_split(const Study *study, const SplitTask *task, SlowStep *step);
Status slow_step_of_search(const SearchScene *scene, SlowStep *step);
SlowStep slow_step_of_digit(const AppendedDigit *digit);

#endif
