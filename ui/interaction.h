/* The explorer at a terminal: the loop that reads keys, and keeps reading them during long work. */
#ifndef UI_INTERACTION_H
#define UI_INTERACTION_H

#include "src/commands.h"

Status interact(Context *context, const Request *request);

#endif
