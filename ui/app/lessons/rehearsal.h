/* Trying a lesson out, which makes its script and finds its faults. */
#ifndef UI_APP_LESSONS_REHEARSAL_H
#define UI_APP_LESSONS_REHEARSAL_H

#include "ui/app/lessons/script.h"

/* Into a zeroed script, which is to be freed also after a failure. Then the workspace's `faults`
 * lists them all, if there are several. It leaves the place anywhere. */
Status rehearse(Script *script, Workspace *workspace, const char *name, Occasion occasion);
/* A lesson of the library is known to have no faults, so where it is given, the above does only its
 * first slide. This goes on, and likewise leaves the place anywhere. */
Status rehearse_through(Script *script, Workspace *workspace, size_t slide);

#endif
