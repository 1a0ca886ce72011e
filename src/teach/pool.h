/* The exercises of one kind that a sheet chooses from. They are all of one size, and the choice is
 * made by answer first, so that the commonest answer is not worth guessing. */
#ifndef SRC_TEACH_POOL_H
#define SRC_TEACH_POOL_H

#include "src/teach/practice/practice.h"

/* It lives in scratch memory. */
typedef struct {
    const char **names; /* of questions; those with the same answer stand together */
    size_t *ends;       /* of each such run */
    size_t answer_count;
} Pool;

/* The same word and kind always give the same pool. It is empty if the word has no such exercise.
 */
Status pool_make(Study *study, size_t kind, Pool *pool);
static inline bool pool_varies(const Pool *pool) { return pool->answer_count > 1; }
const char *pool_draw(const Pool *pool, Dice *dice);
/* Its names and then NULL, in rounds that have each answer once. They end when only one answer is
 * left, so none is right for more than half of them. */
const char *const *pool_shuffled(const Pool *pool, Dice *dice);

#endif
