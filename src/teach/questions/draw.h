/* Chance, for making up the arguments of a question. */
#ifndef SRC_TEACH_QUESTIONS_DRAW_H
#define SRC_TEACH_QUESTIONS_DRAW_H

#include "src/study/study.h"
#include "src/teach/dice.h"
#include "src/teach/practice/score.h"

/* Factors are taken from so many first letters of the word. */
enum { DRAWN_STRETCH = 160 };

typedef struct {
    const Study *study;
    const Search *search; /* NULL if there is none */
    Factor stretch;
    size_t level;
    Dice *dice;
} Draw;

typedef struct {
    size_t least, most;
} LevelRanges[PRACTICE_LEVELS];

/* At level 0. It takes the search on, as far as that is little work. */
Status draw_begin(Study *study, Dice *dice, Draw *draw);
bool draw_has_pairs(const Draw *draw);
/* As the name of a question spells it; the second in the word's own letters. */
const char *letters_argument(Alphabet alphabet, Factor factor);
const char *draw_argument(const Draw *draw, Factor factor);

bool is_at_level(const Draw *draw, const LevelRanges ranges, size_t size);
size_t roll_at_level(const Draw *draw, const LevelRanges ranges);
bool roll_coin(const Draw *draw);
size_t roll_digit(const Draw *draw);
/* One of the first `most` of so many things. */
Id roll_early(const Draw *draw, size_t count, size_t most);
Factor roll_factor(const Draw *draw, size_t length);

#endif
