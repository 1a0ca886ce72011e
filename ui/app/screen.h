/* The whole screen: the tabs, the view or a page, the sentence, an overlay, and the keys.
 * Drawing it changes nothing. */
#ifndef UI_APP_SCREEN_H
#define UI_APP_SCREEN_H

#include "ui/app/overlay.h"
#include "ui/app/workspace.h"

/* It lives in scratch memory. */
typedef struct {
    Box box;
    Hotspots *hotspots;
    bool is_too_small; /* then it has no extent */
    Extent extent;
    const bool *is_found; /* for each focus of the overlay */

    /* Its parts, for a front end that sets the words itself. */
    Box view; /* from the rule above its body to the rule below; a board has none */
    const char *sentence;
    Hints hints; /* the view's own */
    Overlay overlay;
} Screen;

Screen screen_draw(const Workspace *workspace, const Overlay *overlay, int width, int height,
                   bool is_quitting);

#endif
