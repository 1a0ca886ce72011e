/* The whole screen: the tabs, the view or a page, the sentence, a lesson's narration, and the keys.
 * Drawing it changes nothing. */
#ifndef UI_APP_SCREEN_H
#define UI_APP_SCREEN_H

#include "ui/app/lesson_player.h"

/* It lives in scratch memory. */
typedef struct {
    Box box;
    Hotspots *hotspots;
    bool is_too_small; /* then it has no extent */
    Extent extent;
} Screen;

Screen screen_draw(const Workspace *workspace, const LessonPlayer *player, int width, int height,
                   bool is_quitting);

#endif
