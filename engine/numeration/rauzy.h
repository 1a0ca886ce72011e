/* The Rauzy fractal of a word of three letters: n is drawn at the Parikh vector of the first n
 * letters, projected along the direction in which those vectors run away. */
#ifndef ENGINE_NUMERATION_RAUZY_H
#define ENGINE_NUMERATION_RAUZY_H

#include "engine/numeration/numeration.h"

enum { RAUZY_LETTERS = 3 };

typedef struct {
    double x, y;
} Point;

typedef struct {
    Point step[RAUZY_LETTERS]; /* what one more letter adds */
} Rauzy;

/* Fails with the reason if the word has no such picture in the plane. */
Status rauzy_make(Context *context, const Word *word, Rauzy *rauzy);
/* The point of readable digits, however many. */
Point rauzy_point(const Word *word, const Rauzy *rauzy, Numeral numeral);

#endif
