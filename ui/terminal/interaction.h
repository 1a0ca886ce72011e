/* The explorer at a terminal: its front end, and the loop. */
#ifndef UI_TERMINAL_INTERACTION_H
#define UI_TERMINAL_INTERACTION_H

#include "src/commands/commands.h"

/* If it fails for several causes, `faults` gets a line for each. */
Status interact(Context *context, const Request *request, const char **faults);

#endif
