/* The pair that a request to split names. */
#ifndef SRC_COMMANDS_SPLIT_H
#define SRC_COMMANDS_SPLIT_H

#include "src/commands/commands.h"

/* Two words, or one with a slash in it. The letters are in scratch memory. */
Status split_read_pair(const Study *study, const Request *request, Pair *pair);

#endif
