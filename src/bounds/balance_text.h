/* The balance and its witnesses, in words and as a table. */
#ifndef SRC_BOUNDS_BALANCE_TEXT_H
#define SRC_BOUNDS_BALANCE_TEXT_H

#include "src/explain/measures/measures.h"

/* "letter" or "block". */
const char *balance_noun(const Word *word);
/* One of those that are seen. */
const char *balance_name(const Word *word, const Witnesses *balance, size_t seen);
/* "The word is 3-balanced: …" */
const char *balance_sentence(const Word *word, const Witnesses *balance);
/* Their bounds, joined by semicolons. */
const char *balance_bounds(const Witnesses *balance);

/* As much of the working as fits, or why the measure has no balance. */
BalanceText balance_panel_text(const Study *study, const BalanceWorking *working, size_t width,
                               size_t height);

/* A row for each: letter, n, more_at, fewer_at, with positions from 1. The column of the bounds
 * comes second, if it is wanted. */
Table witness_table(const Study *study, bool with_bounds);

#endif
