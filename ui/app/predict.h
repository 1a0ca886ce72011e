/* Predict, then reveal. A step is taken with its outcome hidden, and the view asks for it. */
#ifndef UI_APP_PREDICT_H
#define UI_APP_PREDICT_H

#include "ui/views/view.h"

/* Turns predicting on and asks about the next step, or turns it off. */
Status predict_begin(Explorer *explorer, Quiz quiz);
/* Whether the key scrolls what a question is about, and so leaves it standing. */
bool predict_lets_scroll(const Explorer *explorer, Press press);
bool predict_takes(const Explorer *explorer, Press press);
Status predict_act(Explorer *explorer, Press press);
/* An empty answer just reveals the step. */
Status predict_answer(Explorer *explorer, const char *answer);

#endif
