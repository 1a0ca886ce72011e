/* A question in a shape that a course system can mark by itself. */
#ifndef SRC_TEACH_QUIZ_ITEM_H
#define SRC_TEACH_QUIZ_ITEM_H

#include "src/formats/bank.h"
#include "src/teach/dice.h"
#include "src/teach/lessons/lesson.h"
#include "src/teach/questions/question.h"

typedef struct {
    Context *context;
    const Question *question;
    const char *opening; /* HTML that comes before it */
    /* Where an author has written it; otherwise NULL. */
    const Lesson *lesson;
    const Ask *ask;
} Posing;

Judgement posing_judge(const Posing *posing, const char *typed);
/* The wrong answers that the engine or the author expects, as typed, each on a line. */
const char *posing_mistakes(const Posing *posing);
/* In HTML, or NULL. */
const char *hint_html(const char *hint);

/* It fills in all but the id, the name and the points. The status is STATUS_UNFIT, with the cause,
 * if no course system could mark the question. */
Status item_make(const Posing *posing, Dice *dice, BankItem *item);

#endif
