/* Questions about one pair: its cuts, its vectors and its images. */
#ifndef SRC_TEACH_QUESTIONS_PAIR_KINDS_H
#define SRC_TEACH_QUESTIONS_PAIR_KINDS_H

#include "src/teach/questions/question.h"

/* The kind cuts, for rows that a view shows. The split must outlast the question. */
Question cuts_question(const Word *word, const Split *split);

#endif
