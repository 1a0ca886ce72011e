/* Getting a word's automaton: by the search or by signatures, and with how much work. */
#ifndef SRC_STUDY_CLOSING_H
#define SRC_STUDY_CLOSING_H

#include "src/study/study.h"

/* A search is not taken further than this. Signatures then lead to the minimal automaton. */
enum { MOST_SETS = 1000000 };
/* A second or two. */
#define WORK_OF_AN_UNCERTAIN_WORD UINT64_C(1500000000)

/* Takes the search on by `steps` steps or `work` units. It fails at the search's own limits. */
Status study_advance(Study *study, uint64_t steps, uint64_t work);
/* Gives the search the little work that a small word needs, and does not mind if it stays open. */
Status study_try(Study *study);
/* Goes on until there is an automaton, by the search or by signatures. */
Status study_close(Study *study);
/* The same, but signatures will not do. */
Status study_close_search(Study *study);

#endif
