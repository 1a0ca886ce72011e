/* One try at the name of a question, for each kind of practice. It may be NULL, or name a question
 * that does not exist or is too big. */
#ifndef SRC_TEACH_QUESTIONS_DRAW_H
#define SRC_TEACH_QUESTIONS_DRAW_H

#include "src/teach/practice/practice.h"

/* Factors are taken from so many first letters of the word. */
enum { DRAWN_STRETCH = 160 };

struct Draw {
    const Study *study;
    const Search *search; /* NULL if there is none */
    Factor stretch;
    size_t level;
    Dice *dice;
};

/* At level 0. It takes the search on, as far as that is little work. */
Status draw_begin(Study *study, Dice *dice, Draw *draw);

typedef const char *Drawer(const Draw *draw);

Drawer draw_parikh, draw_digits, draw_append, draw_blocks, draw_cuts, draw_vect, draw_image,
    draw_vectors, draw_union, draw_queue, draw_walk, draw_merge, draw_balance, draw_triple;

#endif
