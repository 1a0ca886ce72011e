/* The commands factors and find at the prompt. Both lead to the Window view. */
#ifndef UI_APP_FACTORS_PAGE_H
#define UI_APP_FACTORS_PAGE_H

#include "src/commands/commands.h"
#include "ui/app/workspace.h"

/* A page with a link in each row. */
Status open_factors(Workspace *workspace, const Request *request);
/* The window on the factor; or a page, if it never occurs or the window cannot get there. */
Status open_finding(Workspace *workspace, const Request *request);

#endif
