/* The help page and the list of lessons. */
#ifndef UI_APP_HELP_H
#define UI_APP_HELP_H

#include "ui/app/workspace.h"

/* The name that ends a lesson. */
#define LESSON_OFF "off"

void open_help(Workspace *workspace);
/* A term that the glossary lacks opens the whole help. */
void look_up_term(Workspace *workspace, const char *typed);
void open_lessons(Workspace *workspace);

#endif
