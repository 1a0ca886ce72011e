/* The map of an automaton, for print. */
#ifndef SRC_MAP_MAP_FIGURE_H
#define SRC_MAP_MAP_FIGURE_H

#include "src/formats/formats.h"

/* A few states stand in a row. More stand in tiers: down the page if they fit across it, and
 * otherwise from left to right. */
Status map_figure(Context *context, const Export *export, Figure *figure);

#endif
