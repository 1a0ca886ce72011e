/* What the command find shares with the explorer. */
#ifndef SRC_COMMANDS_FIND_H
#define SRC_COMMANDS_FIND_H

#include "engine/search/factor_places.h"
#include "src/commands/commands.h"

/* Reads the factor and looks for it. The results are in scratch memory. */
Status find_choose(const Study *study, const Request *request, Factor *factor, Sighting *sighting);
/* Where it first occurs, or why it never does. The lines are not wrapped. */
const char *sighting_text(const Word *word, Factor factor, const Sighting *sighting);

#endif
