/* The page that lists the lessons, with how far the user has come in each. */
#ifndef UI_APP_LESSONS_LESSON_LIST_H
#define UI_APP_LESSONS_LESSON_LIST_H

#include "ui/app/workspace.h"

#define LESSONS_TITLE "Lessons"

void open_lessons(Workspace *workspace);

#endif
