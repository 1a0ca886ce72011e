/* Trying a lesson out, which makes its script and finds its faults. */
#ifndef UI_APP_LESSONS_REHEARSAL_H
#define UI_APP_LESSONS_REHEARSAL_H

#include "ui/app/lessons/script.h"

/* Into a zeroed script, which is to be freed also after a failure. Then the workspace's `faults`
 * lists them all, if there are several. It leaves the place anywhere. */
Status rehearse(Script *script, Workspace *workspace, const char *name, Occasion occasion);

#endif
