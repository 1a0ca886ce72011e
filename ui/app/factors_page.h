/* The command factors at the prompt: a page whose rows lead to the Window view. */
#ifndef UI_APP_FACTORS_PAGE_H
#define UI_APP_FACTORS_PAGE_H

#include "src/commands/commands.h"
#include "ui/app/workspace.h"

Status open_factors(Workspace *workspace, const Request *request);

#endif
