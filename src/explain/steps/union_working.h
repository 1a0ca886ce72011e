/* The working of one transition: the union of the images of a set's members. */
#ifndef SRC_EXPLAIN_STEPS_UNION_WORKING_H
#define SRC_EXPLAIN_STEPS_UNION_WORKING_H

#include "src/explain/notation.h"

/* It lives in scratch memory. */
typedef struct {
    const Elements *elements;
    Prefix prefix;
    IdSpan members;
    Id result;
} UnionWorking;

/* The transition must have been made. */
UnionWorking union_working(const Subsets *subsets, Id state, Digit digit);

static inline IdSpan union_image(const UnionWorking *working, size_t member) {
    return elements_image(working->elements, working->members.at[member], working->prefix);
}

/* The union of the images of the first `count` members, in order. */
IdSpan union_so_far(const UnionWorking *working, size_t count);

#endif
