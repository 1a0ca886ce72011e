/* The test of an eigenvalue that is a root of unity: what each digit adds to the score of a prefix,
 * and whether some round trip of digits adds anything. */
#ifndef SRC_EXPLAIN_STEPS_DRIFT_WORKING_H
#define SRC_EXPLAIN_STEPS_DRIFT_WORKING_H

#include "engine/bounds/growth.h"
#include "src/explain/notation.h"

enum { MOST_DRIFT_LETTERS = 4, MOST_DRIFT_DIGITS = 9, MOST_TRIP = 2 * MOST_DRIFT_LETTERS };

/* Digits that are read from the word's first letter, with the prefix that they name. */
typedef struct {
    size_t count;
    Digit digits[MOST_TRIP];
    Letter letters[MOST_TRIP + 1]; /* that follows the prefix, before each digit and after all */
    Parikh vector;
    long length, score;
} Trip;

typedef struct {
    Growth growth; /* unless it cancels or drifts, the rest is empty */
    Substitution phi;
    size_t power; /* `phi` is this power of the word's own, and keeps the scores */
    long scores[MOST_DRIFT_LETTERS];
    Trip round_trip; /* a shortest one that adds something, or else that moves the score at all */
} DriftWorking;

static inline bool drift_is_tested(const DriftWorking *working) {
    return working->growth.kind == GROWTH_CANCELS || working->growth.kind == GROWTH_DRIFTS;
}

Status drift_working(Context *context, const Word *word, DriftWorking *working);
long drift_score(const DriftWorking *working, Factor factor);
/* The first digits of the round trip, as it is repeated. */
Trip drift_prefix(const DriftWorking *working, size_t digits);

#endif
