/* Getting the balance of a bounded word, with its witnesses: from four readings, or from the
 * automaton. */
#ifndef SRC_BOUNDS_BALANCING_H
#define SRC_BOUNDS_BALANCING_H

#include "src/study/study.h"

/* Fills in `balance`. The two ways take turns, and the first to finish wins. If the classes keep no
 * counts, it is that of the letters. */
Status study_balance(Study *study);
/* The same from the readings alone, which fail soon after so much work. */
Status study_balance_by_readings(Study *study, uint64_t work);

#endif
