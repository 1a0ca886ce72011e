/* Linear relations, written so that the command prove reads them. */
#ifndef SRC_EXPLAIN_RELATION_TEXT_H
#define SRC_EXPLAIN_RELATION_TEXT_H

#include "engine/counters/proof.h"
#include "engine/counters/recurrences.h"

/* a(4n+3) = 2a(n+1) - 1 */
const char *relation_text(const Relation *relation, size_t base);
const char *recurrence_text(const Recurrences *recurrences, size_t index);

#endif
