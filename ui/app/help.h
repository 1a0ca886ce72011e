/* The help page and its glossary. */
#ifndef UI_APP_HELP_H
#define UI_APP_HELP_H

#include "ui/app/workspace.h"

#define HELP_TITLE "Help"

void open_help(Workspace *workspace);
/* A term that the glossary lacks opens the whole help. */
void look_up_term(Workspace *workspace, const char *typed);

#endif
