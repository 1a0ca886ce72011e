/* Families of numbers as people read them. Programs get pattern_text, which holds for every
 * j ≥ 1. */
#ifndef SRC_EXPLAIN_FAMILY_TEXT_H
#define SRC_EXPLAIN_FAMILY_TEXT_H

#include "engine/automata/level.h"
#include "src/explain/notation.h"

/* With its parts set apart: 10011 0^j 00. */
const char *pattern_spaced(const Pattern *pattern);
/* The numbers that a pattern with one repeated part gives for j ≥ 1. Copies of that part on either
 * side go into the exponent: 10011 0^j for j ≥ 3. */
const char *family_text(const Pattern *family);
/* A level's family in the form for people or for programs. NULL if the level is finite. */
const char *family_cell(const Level *level, bool for_people);

#endif
