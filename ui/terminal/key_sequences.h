/* The escape sequences of keys. Clickers and terminal emulators send these whatever TERM says. */
#ifndef UI_TERMINAL_KEY_SEQUENCES_H
#define UI_TERMINAL_KEY_SEQUENCES_H

#include "ui/widgets/keys.h"

/* Whether a sequence that begins with ESC [ or ESC O has had its last byte. */
bool sequence_is_complete(const char *sequence);
/* PRESSED_OTHER if it is not known. */
Key key_of_sequence(const char *sequence);
/* What xterm sends for the key, with its modifiers; the empty string if it has no sequence. */
const char *sequence_of_key(Key key);

#endif
