/* Predict, then reveal. A step is taken with its outcome hidden, and the view asks for it. */
#ifndef UI_APP_PREDICT_H
#define UI_APP_PREDICT_H

#include "ui/app/workspace.h"

/* Turns predicting on and asks about the next step, or turns it off. */
Status predict_begin(Workspace *workspace, Quiz quiz);
/* Whether the action scrolls what a question is about, and so leaves it standing. */
bool predict_lets_scroll(const Workspace *workspace, Action action);
/* `taken` is set if the view is not to get the event. */
Status predict_act(Workspace *workspace, Action action, bool *taken);
/* The one that stands. */
Status predict_question(Workspace *workspace, Question *question);
/* An empty answer just reveals the step. */
Status predict_answer(Workspace *workspace, const char *answer);
bool key_begins_answer(Key key, AnswerType type);
/* ANSWER_OPEN unless a question stands. */
AnswerType predict_wants(const Workspace *workspace);

#endif
