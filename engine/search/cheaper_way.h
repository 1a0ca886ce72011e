/* ρ(n) without an automaton, by the digits of n or by the definition, whichever is less work.
 *
 * The work of the definition is known beforehand, and that of the digits is not. So the digits go
 * first, and are given up once they have cost more. Only counted work decides, never time. */
#ifndef ENGINE_SEARCH_CHEAPER_WAY_H
#define ENGINE_SEARCH_CHEAPER_WAY_H

#include "engine/search/evaluator.h"
#include "engine/words/seams.h"

/* Zeroed, it is ready. The accounts matter in a range, where sets that were dear at one n often
 * make the next ones free. */
typedef struct {
    Seams seams;
    /* What the digits have saved against the definition in their current try; a loss is negative.
     */
    int64_t balance;
    int64_t last_loss; /* of their last try */
    uint64_t respite;  /* work that the definition does before the digits have another try */
} CheaperWay;

/* What stands for an n that is far too large for a window. There is room to count on from it. */
#define FAR_TOO_LONG ((uint64_t)1 << 62)
uint64_t window_length_of(const mpz_t n);

/* Both keep the accounts. They also give STATUS_LIMIT, with no message, when it is the other's turn
 * or the windows would not fit. An evaluator whose method was asked for by name gives way only when
 * it fails. The digits are those of `length`. */
Status cheaper_by_digits(Context *context, CheaperWay *way, Evaluator *evaluator, Numeral digits,
                         uint64_t length, Id *value);
Status cheaper_by_definition(Context *context, CheaperWay *way, const Word *word, uint64_t length,
                             Id *value);
void cheaper_way_free(Context *context, CheaperWay *way);

#endif
