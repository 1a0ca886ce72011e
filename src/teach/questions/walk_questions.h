/* What can be predicted about the latest digit of a walk, and why a wrong answer is wrong. */
#ifndef SRC_TEACH_QUESTIONS_WALK_QUESTIONS_H
#define SRC_TEACH_QUESTIONS_WALK_QUESTIONS_H

#include "src/study/walk.h"
#include "src/teach/questions/question.h"

/* What is asked, when the user has chosen `quiz`. */
Quiz walk_quiz_at(const Walk *walk, Quiz quiz);
Status walk_question(const Walk *walk, Quiz quiz, Question *question);

#endif
