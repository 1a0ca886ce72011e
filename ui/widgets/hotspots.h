/* The places of a screen that can be clicked, each with the event that it stands for. */
#ifndef UI_WIDGETS_HOTSPOTS_H
#define UI_WIDGETS_HOTSPOTS_H

#include "src/base/grid.h"
#include "ui/widgets/event.h"

typedef struct {
    Box box;
    Event event;
} Hotspot;

/* It lives in scratch memory. */
typedef struct {
    Hotspot *at;
    size_t count, capacity;
    ScratchMark mark;
} Hotspots;

Hotspots *hotspots_new(void);
/* Where `hotspots` is NULL, nothing can be clicked. */
void hotspots_add(Hotspots *hotspots, Box box, Event event);
/* For one row of text. */
void hotspots_add_row(Hotspots *hotspots, Box box, int x, int y, int width, Event event);
/* Draws a text that can be clicked, and returns the column after it. */
int hotspots_put(Box box, int x, int y, const char *text, Event event, Hotspots *hotspots);
/* The last one that was added at that cell of the grid, or NULL. */
const Hotspot *hotspot_at(const Hotspots *hotspots, int x, int y);

static inline Event event_to_go(Target target) {
    return (Event){.action = ACTION_GO, .target = target};
}

static inline Event event_to_pick(size_t list, size_t item) {
    return (Event){.action = ACTION_PICK, .list = list, .item = item};
}

#endif
