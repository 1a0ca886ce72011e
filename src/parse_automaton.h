/* An automaton in Walnut's format, or in the CSV that `table automaton` writes. */
#ifndef SRC_PARSE_AUTOMATON_H
#define SRC_PARSE_AUTOMATON_H

#include "engine/automaton.h"
#include "src/input.h"

/* Passes over titles and comments, as far as a line that shows whether this is an automaton. That
 * line is put back. */
Status input_holds_automaton(Input *input, bool *holds);

/* The automaton must be empty, and have its digit count; larger digits are passed over. Its start
 * becomes state 0. Outputs may be negative, and are kept as int32_t. */
Status parse_automaton(Input *input, Automaton *automaton);

#endif
