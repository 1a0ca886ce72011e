/* Questions about the finished automaton. */
#ifndef SRC_TEACH_QUESTIONS_STATE_KINDS_H
#define SRC_TEACH_QUESTIONS_STATE_KINDS_H

#include "src/teach/questions/question.h"

/* The kind next, for an automaton that a view shows. The digit must be allowed. */
Question next_state_question(const Automaton *automaton, Stage stage, Id state, Digit digit);

#endif
