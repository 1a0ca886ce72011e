/* Pointing at parts of a view that has been drawn, and hiding others. */
#ifndef UI_WIDGETS_SPOTLIGHT_H
#define UI_WIDGETS_SPOTLIGHT_H

#include "src/base/grid.h"
#include "src/teach/lessons/room.h"

/* A spot with its text, in scratch memory. */
typedef struct {
    SpotUse use;
    SpotShape shape;
    const char *text;
    bool is_taken_back; /* it is only looked for */
} Focus;

/* `whole` runs from the rule above the view's body to the rule below it. Returns, for each of the
 * foci, whether its text was there. */
const bool *spotlight(Box whole, const Focus *foci, size_t count);

#endif
