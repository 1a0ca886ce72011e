/* What a command does in the explorer. Some go to a view; the rest give a page. After a failure
 * the place may be half changed, and the caller puts it back. */
#ifndef UI_APP_PROMPT_COMMANDS_H
#define UI_APP_PROMPT_COMMANDS_H

#include "src/commands/commands.h"
#include "ui/app/workspace.h"

/* Turns to the word or the method that the options name, if they do. */
Status command_choose_word(Workspace *workspace, const Request *request);
/* It does that first. Giving a lesson, a screenshot and quitting are left to the explorer. */
Status command_obey(Workspace *workspace, const Request *request);

#endif
