/* A small acceptor, drawn with arrows. */
#ifndef UI_ACCEPTOR_PICTURE_H
#define UI_ACCEPTOR_PICTURE_H

#include "engine/automaton.h"
#include "src/grid.h"

/* Returns the rows that it takes, or 0 if it does not fit and nothing was drawn. */
int acceptor_draw(Box box, const Automaton *acceptor, Id current);

#endif
