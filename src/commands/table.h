/* Which table a request asks for. */
#ifndef SRC_COMMANDS_TABLE_H
#define SRC_COMMANDS_TABLE_H

#include "src/commands/commands.h"
#include "src/explain/paper_tables.h"

Status table_choose(Context *context, const Request *request, TableChoice *choice);

#endif
