/* What a view or a page draws into, and what it hands back beside the cells. */
#ifndef UI_WIDGETS_FRAME_H
#define UI_WIDGETS_FRAME_H

#include "ui/widgets/hints.h"

typedef struct {
    Box whole; /* from the rule above the body to the rule below it */
    Box body;
    int lost_rows; /* what a long sentence has taken from the body */
    /* The sentence moves up to what is drawn, but leaves the body these rows, so that it holds
     * still from step to step. What is as tall at every step may lower them. */
    int kept_rows;
    bool shows_details;
    const char *sentence; /* what has just happened */
    Hints hints;
    Hotspots *hotspots;
    Extent extent;
} Frame;

static inline void frame_title(const Frame *frame, const char *title) {
    box_rule(frame->whole, 0, title);
}

/* For a view that has panels beyond its subject: whether to draw them. */
static inline bool frame_offers_details(Frame *frame) {
    frame->extent.has_details = true;
    return frame->shows_details;
}

/* Leaves a margin on either side. */
static inline Box box_inset(Box box) { return box_part(box, 2, 0, box.width - 3, box.height); }

#endif
