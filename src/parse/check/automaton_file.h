/* An automaton in Walnut's format, or in the CSV that `table automaton` writes. */
#ifndef SRC_PARSE_CHECK_AUTOMATON_FILE_H
#define SRC_PARSE_CHECK_AUTOMATON_FILE_H

#include "engine/automata/automaton.h"
#include "src/base/input.h"

/* The output of a state that was drawn without one. */
#define NO_OUTPUT ((Id)1 << 31)

/* The automaton must be empty at first, and have its digit count; larger digits are passed over.
 * Its start becomes state 0. Outputs may be negative, and are kept as int32_t. */
typedef struct {
    Automaton *automaton;
    bool is_acceptor;       /* the format itself says so */
    const char *numeration; /* such as msd_trib; NULL if the file names none */
    const char *objection;  /* why it cannot pass even if the automaton is right; or NULL */
} AutomatonFile;

bool line_begins_an_automaton(const char *line);
/* Reads from the next line, which is such a one, to the end of the input. */
Status parse_automaton(Input *input, AutomatonFile *file);
/* What follows a header in Walnut's format. The automaton has the digits of that numeration, and
 * here any other digit is refused. */
Status parse_walnut_states(Input *input, const char *numeration, Automaton *automaton);

#endif
