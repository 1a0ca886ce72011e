/* How often each value occurs, as a table. */
#ifndef SRC_EXPLAIN_TALLY_TEXT_H
#define SRC_EXPLAIN_TALLY_TEXT_H

#include "src/explain/table.h"
#include "src/study/tally.h"

/* In per cent, rounded: 65.10 %. One that would be 0 or 100 without being so says that. */
const char *share_text(const Tally *tally, size_t row);
/* value and count; for people, the share too. */
Table tally_table(const Tally *tally, const char *title, bool for_people);

#endif
