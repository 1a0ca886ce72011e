/* What a view or a page is asked to answer. */
#ifndef UI_WIDGETS_EVENT_H
#define UI_WIDGETS_EVENT_H

#include "ui/widgets/keys.h"
#include "ui/widgets/target.h"

/* What drawing has found out, and keys need to know. */
typedef struct {
    int rows; /* of the body */
    size_t max_scroll_x, max_scroll_y;
    bool has_details; /* there are panels that come only on request */
} Extent;

typedef struct {
    Action action;
    Key key;
    Extent extent; /* of the screen that the user was looking at */

    Digit digit;       /* for ACTION_DIGIT */
    const char *line;  /* for ACTION_FIND, once it has been typed */
    Target target;     /* for ACTION_GO */
    size_t list, item; /* for ACTION_PICK; the view numbers its own lists */
} Event;

static inline Event event_of(Key key) {
    const Action action = action_of(key);
    return (Event){
        .action = action, .key = key, .digit = action == ACTION_DIGIT ? (Digit)(key - '0') : 0};
}

#endif
