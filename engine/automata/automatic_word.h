/* The word that an automaton gives on the valid digits of a numeration, as a coded fixed point.
 * Such a one is kept as an automaton too: its states are the letters, the successors of each are
 * its image, and the outputs are the coding. The word starts with state 0. */
#ifndef ENGINE_AUTOMATA_AUTOMATIC_WORD_H
#define ENGINE_AUTOMATA_AUTOMATIC_WORD_H

#include "engine/automata/automaton.h"

/* The output of a letter that is not part of the word. */
#define ERASED ((Id)1 << 31)

/* Every automaton that these fill must be empty, and is to be freed also after a failure. */

/* Takes away the transitions of an acceptor after which it can accept nothing. */
Status acceptor_trim(Context *context, Automaton *acceptor);

/* The product with a trimmed acceptor. Digits that are not valid yet, but can become so, lead to an
 * erased letter. If the automaton cannot read some such digits, the shortest go to `unread`, and
 * the product is not finished. */
Status letters_on_valid_digits(Context *context, const Automaton *automaton, const Automaton *valid,
                               Automaton *letters, Digits *unread);

#endif
