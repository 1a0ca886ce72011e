/* The help page and its glossary. */
#ifndef UI_APP_HELP_H
#define UI_APP_HELP_H

#include "ui/app/screen.h"

#define HELP_TITLE "Help"

void open_help(Workspace *workspace);
/* Those of that screen; or all of the help, if they are on show already. */
void open_keys(Workspace *workspace, const Screen *screen);
/* A term that the glossary lacks opens the whole help. */
void look_up_term(Workspace *workspace, const char *typed);

#endif
