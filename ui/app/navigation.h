/* Handing an event to the page, the question or the view, and doing what comes of it. After a
 * failure the place may be half changed, and the caller puts it back. */
#ifndef UI_APP_NAVIGATION_H
#define UI_APP_NAVIGATION_H

#include "ui/app/workspace.h"

Status dispatch(Workspace *workspace, Event event, Outcome *outcome);
/* Neither of these can begin a lesson. */
Status follow_outcome(Workspace *workspace, const Outcome *outcome);
Status go_to(Workspace *workspace, Target target);
/* Dispatches, and follows the outcome. */
Status perform(Workspace *workspace, Event event);

#endif
