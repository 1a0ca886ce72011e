/* Putting a bank together: variants of kinds of question, and a lesson's own questions. */
#ifndef SRC_TEACH_QUIZ_QUIZ_H
#define SRC_TEACH_QUIZ_QUIZ_H

#include "src/teach/handout/performance.h"
#include "src/teach/pool.h"
#include "src/teach/quiz/item.h"

/* It lives in scratch memory. */
typedef struct {
    Context *context;
    const BankWriter *writer;
    const char *title;
    Dice dice;
    Text groups;
    Text remarks;     /* a line on each question that is left out */
    Text short_kinds; /* each with its number of variants */
} Bank;

/* A group from which a student gets one. It has fewer variants if the pool has no more. */
Status bank_add_kind(Bank *bank, Study *study, size_t kind, const Pool *pool, size_t points,
                     size_t variants);
/* A group of which a student gets all, each with what its slide shows. */
Status bank_add_lesson(Bank *bank, const Performance *performance);
Status bank_write(const Bank *bank, Output *output);

#endif
