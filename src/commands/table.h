/* Which table a request asks for. */
#ifndef SRC_COMMANDS_TABLE_H
#define SRC_COMMANDS_TABLE_H

#include "src/commands/commands.h"
#include "src/explain/paper_tables.h"

Status table_choose(Context *context, const Request *request, TableChoice *choice);
/* Whether it asks for only some rows. The table of digits has no end, and is made for its range. */
bool table_is_excerpt(const Request *request, const TableChoice *choice);

#endif
