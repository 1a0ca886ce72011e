/* Linear relations as people type them: a(4n+3) = 2a(n+1), ρ(4n±1) = ρ(n) + 1, or a chain of
 * several equal sides. */
#ifndef SRC_PARSE_RELATION_H
#define SRC_PARSE_RELATION_H

#include "engine/counters/proof.h"

/* They live in scratch memory. A ± or a chain makes more than one. */
typedef struct {
    Relation *at;
    size_t count;
} Relations;

/* Each factor of n must be a power of the base. */
Status parse_relations(Context *context, const char *text, size_t base, Relations *relations);

#endif
