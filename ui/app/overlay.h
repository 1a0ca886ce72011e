/* What a lesson or practice adds to the screen: a band under the view, or a board in its place. */
#ifndef UI_APP_OVERLAY_H
#define UI_APP_OVERLAY_H

#include "ui/widgets/frame.h"
#include "ui/widgets/spotlight.h"

typedef enum { OVERLAY_NONE, OVERLAY_BAND, OVERLAY_BOARD } OverlayKind;

/* The view's sentence, with the rule above it. */
enum { SENTENCE_ZONE = 3 };

/* It lives in scratch memory. */
typedef struct {
    OverlayKind kind;
    const char *heading, *corner; /* of its rule */
    const char *text;
    Hints hints;      /* that every screen names */
    bool is_followed; /* its own keys step, so the view's would lead away */
    bool rules_view;  /* it chooses what the view shows, and names all the keys */

    int rows; /* that a band keeps free for its text */
    bool hides_sentence;
    const Focus *foci;
    size_t focus_count;

    const char *title, *subtitle; /* above a board; the second may be NULL */
    size_t scroll; /* the lines that are left off at the end of a board that is too long */
} Overlay;

/* With its rule. It is 0 unless there is a band. */
int band_height(const Overlay *overlay, int width, int height);
void band_draw(const Overlay *overlay, Box box);
/* Into the whole screen but for its last row. Returns how far it can scroll. */
size_t board_draw(const Overlay *overlay, const char *notice, Box box);

#endif
