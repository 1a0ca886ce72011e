/* What can be predicted in the search, and why a wrong answer is wrong. */
#ifndef SRC_TEACH_QUESTIONS_SEARCH_QUESTIONS_H
#define SRC_TEACH_QUESTIONS_SEARCH_QUESTIONS_H

#include "src/explain/steps/search_scene.h"
#include "src/teach/questions/question.h"

/* The scene must outlast the question. */
Status search_question(const SearchScene *scene, Question *question);
/* The known sets that are most like a union, in full. It is one of these, or else new. */
const char *search_candidates(const SearchScene *scene);

#endif
