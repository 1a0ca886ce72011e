/* An answer that is a set, as boxes to tick: no course system compares sets that are typed. */
#ifndef SRC_TEACH_QUIZ_TICKS_H
#define SRC_TEACH_QUIZ_TICKS_H

#include "src/teach/quiz/item.h"

static inline bool answer_is_ticked(AnswerType type) {
    return type == ANSWER_SET || type == ANSWER_PIECES || type == ANSWER_GROUPS ||
           type == ANSWER_CUTS;
}

/* Some of the members, each with a wrong one of its length, and further wrong ones. So a length
 * tells nothing, and ticking all earns nothing. The last box is for none of them. False if no
 * such wrong member is known. */
bool ticks_add(const Posing *posing, Dice *dice, BankItem *item);

#endif
