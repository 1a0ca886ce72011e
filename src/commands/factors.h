/* What the command factors shares with the explorer. */
#ifndef SRC_COMMANDS_FACTORS_H
#define SRC_COMMANDS_FACTORS_H

#include "src/commands/commands.h"
#include "src/study/factor_list.h"

Status factors_choose(Study *study, const Request *request, FactorList *list);

#endif
