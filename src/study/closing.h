/* Getting a word's automaton: by the search or by signatures, and with how much work. */
#ifndef SRC_STUDY_CLOSING_H
#define SRC_STUDY_CLOSING_H

#include "src/study/study.h"

/* A search is not taken further than this. Signatures then lead to the minimal automaton. */
enum { MOST_SETS = 1000000 };
/* A little more than the 4-bonacci search needs. */
#define WORK_OF_A_SMALL_WORD UINT64_C(48000000)
/* A second or two. */
#define WORK_OF_AN_ENDLESS_SEARCH UINT64_C(1500000000)

/* Takes the search on by `steps` steps or `work` units. It fails at the search's own limits. */
Status study_advance(Study *study, uint64_t steps, uint64_t work);
/* The same for either of the study's explorations. */
Status study_explore(Study *study, Exploration *exploration, uint64_t steps, uint64_t work);
/* Gives the search the little work that a small word needs, and does not mind if it stays open. */
Status study_try(Study *study);
/* Goes on until there is an ordinary automaton, by the search or by signatures, which take turns;
 * or where those cannot close, by a search with counters. After the context's limit on work it can
 * go on. */
Status study_close(Study *study);
/* The same, but all the pairs or triples are needed. */
Status study_close_elements(Study *study);
/* The same, but signatures will not do. */
Status study_close_search(Study *study);
/* Lets a way to some result go on for so much work. A turn that runs out is no failure. */
Status study_take_turn(Study *study, Status (*way)(Study *), uint64_t work);
/* Frees what both have found so far, unless that is an automaton. */
void study_make_room(Study *study);

#endif
