/* The option --overlays, for the commands whose figures have steps. */
#ifndef SRC_COMMANDS_OVERLAYS_H
#define SRC_COMMANDS_OVERLAYS_H

#include "src/commands/commands.h"
#include "src/formats/figure.h"

/* Fails if they are asked for in a format that has none. */
Status overlays_check(Context *context, const Request *request);
/* Gives the figure overlays, if they are asked for. */
Status overlays_apply(const Job *job, Figure *figure);

#endif
