/* Why the word is as balanced as it is (§5): for each letter or block two factors that reach its
 * bound, and a count of the sets, none of which goes beyond. */
#ifndef SRC_EXPLAIN_STEPS_BALANCE_WORKING_H
#define SRC_EXPLAIN_STEPS_BALANCE_WORKING_H

#include "src/study/study.h"

enum { WITNESS_LETTERS = 400, FIGURE_SIZE = 48, TALLIED_GAPS = 4 };

/* Long numbers are shortened. */
typedef struct {
    char first_at[FIGURE_SIZE]; /* counted from 1 */
    char count[FIGURE_SIZE];    /* of the letter */
    Letter letters[WITNESS_LETTERS];
} WitnessFactor;

typedef struct {
    size_t seen; /* the letter or block that is counted */
    int32_t bound;
    char length[FIGURE_SIZE];
    size_t letter_count; /* how many letters of each factor are kept, */
    bool is_cut;         /* and whether it has more */
    WitnessFactor most, fewest;
} Witness;

/* A plain value. A set's gap is the most that two of its vectors differ by in one count. */
typedef struct {
    int32_t bound;
    size_t count; /* of the letters or blocks that are seen; 0 if the classes keep no counts */
    int32_t bounds[MAX_BLOCKS];
    Witness witnesses[MAX_LETTERS]; /* the highest bounds first */
    bool has_no_sets;               /* states stand for them */
    size_t set_count;
    /* Entry i counts the sets whose gap is i below the bound; the last, also all lower ones. */
    size_t sets_below[TALLIED_GAPS];
} BalanceWorking;

/* Into a working that is zeroed, with at most so many witnesses. */
Status balance_working(Study *study, size_t most, BalanceWorking *working);

#endif
