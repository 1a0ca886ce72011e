/* A small acceptor, drawn with arrows. */
#ifndef SRC_MAP_ACCEPTOR_H
#define SRC_MAP_ACCEPTOR_H

#include "engine/automata/automaton.h"
#include "src/base/grid.h"

/* Returns the rows that it takes, or 0 if it does not fit and nothing was drawn. */
int acceptor_draw(Box box, const Automaton *acceptor, Id current);

#endif
