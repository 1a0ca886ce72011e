#include "ui/widgets/hotspots.h"

Hotspots *hotspots_new(void) {
    Hotspots *hotspots = scratch_allocate(1, sizeof *hotspots);
    hotspots->mark = scratch_mark();
    hotspots->at = scratch_allocate(0, sizeof(Hotspot));
    return hotspots;
}

void hotspots_add(Hotspots *hotspots, Box box, Event event) {
    if (!hotspots || box.width == 0 || box.height == 0)
        return;
    if (hotspots->count == hotspots->capacity) {
        hotspots->capacity = 2 * hotspots->capacity + 32;
        hotspots->at = scratch_resize(hotspots->mark, hotspots->capacity * sizeof(Hotspot));
    }
    hotspots->at[hotspots->count++] = (Hotspot){box, event};
}

void hotspots_add_row(Hotspots *hotspots, Box box, int x, int y, int width, Event event) {
    if (y >= 0)
        hotspots_add(hotspots, box_part(box, x, y, width + MIN(x, 0), 1), event);
}

int hotspots_put(Box box, int x, int y, const char *text, Event event, Hotspots *hotspots) {
    const int end = box_put(box, x, y, text);
    hotspots_add_row(hotspots, box, x, y, end - x, event);
    return end;
}

const Hotspot *hotspot_at(const Hotspots *hotspots, int x, int y) {
    for (size_t i = hotspots->count; i-- > 0;) {
        const Box box = hotspots->at[i].box;
        if (x >= box.left && x < box.left + box.width && y >= box.top && y < box.top + box.height)
            return &hotspots->at[i];
    }
    return NULL;
}
