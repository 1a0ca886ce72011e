/* All that happens when a pair is split: φ, the move, the running difference of the two rows, the
 * cuts, and what each piece is called. */
#ifndef SRC_EXPLAIN_STEPS_SPLIT_WORKING_H
#define SRC_EXPLAIN_STEPS_SPLIT_WORKING_H

#include "src/explain/notation.h"
#include "src/explain/steps/parts.h"
#include "src/study/study.h"

/* Where pieces and vectors are looked up. Those that are not there are called p1, p2 and v1, v2. */
typedef struct {
    const Interner *pieces, *vectors; /* either may be NULL */
    bool is_local;                    /* the numbers are not the search's */
    Id first_new;                     /* pieces from this one on are found now; or NO_ID */
} Naming;

/* By all that the latest search has found. */
Naming naming_of_study(const Study *study);
/* The piece's number, or NO_ID. */
Id naming_find(const Naming *naming, Pair piece);

typedef struct {
    const char *name;   /* of the pair: ζ7 */
    const char *result; /* D1(ζ7) */
    Pair pair;
    bool applies_phi; /* otherwise the pair is cut as it stands */
    Digit digit;
    Naming naming;
} SplitTask;

typedef struct {
    const char *name;
    Id number;    /* in the naming, or NO_ID */
    bool is_new;  /* to the search, and here for the first time */
    bool repeats; /* an earlier piece of these rows */
} PieceFacts;

/* It lives in scratch memory. A point is a difference, lower row minus upper; point 0 is zero. */
typedef struct {
    const Word *word;
    SplitTask task;
    const Split *rows;
    const PieceFacts *pieces;
    const Interner *points;
    const char *const *point_names;
    const Id *point_after; /* for each number of columns, from none to all */
} SplitWorking;

/* It is STATUS_UNFIT if the lower row has too few zeros to move. */
Status split_working_make(const Study *study, const SplitTask *task, SplitWorking *working);
Parts split_parts(const SplitWorking *working);

static inline size_t split_columns(const SplitWorking *working) {
    return working->rows->upper.count;
}

static inline Parikh split_difference(const SplitWorking *working, size_t columns) {
    return vector_interned(working->points, working->point_after[columns]);
}

/* The letters that the digit has moved to the back of the lower row. */
static inline Factor split_moved(const SplitWorking *working) {
    const Factor lower = letters_factor(&working->rows->lower);
    return factor_part(lower, lower.count - working->task.digit, lower.count);
}
bool split_cuts_after(const SplitWorking *working, size_t columns);
/* The points that the columns from `begin` up to `end` visit, as they come. */
IdSpan split_visits(const SplitWorking *working, size_t begin, size_t end);

/* How far the work has come with a part. If that is hidden, its own outcome is left out. */
typedef struct {
    size_t columns; /* whose difference is known */
    size_t pieces;  /* that have been looked up */
} SplitProgress;

SplitProgress split_progress(const SplitWorking *working, Part part, bool hidden);

#endif
