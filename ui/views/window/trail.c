#include "ui/views/window/trail.h"

#include "src/explain/notation.h"

enum { LABEL_WIDTH = 12, BAND_HEIGHT = 3 };

/* The colours are the letters' own, so a number stands out only where its vector is new. */
static Style style_of_number(const WindowScan *scan, Id id, size_t at, size_t position) {
    if (at == position)
        return STYLE_PICKED;
    return scan->first_seen.at[id] == at ? STYLE_STRONG : STYLE_QUIET;
}

void trail_draw(Box box, const Word *word, const WindowScan *scan, size_t position,
                Hotspots *hotspots) {
    const Letter *text = scan->text.at;
    const int width = 1 + (int)MAX(letter_width(word), width_of(fmt("%zu", scan_complexity(scan))));
    const size_t per_band = (size_t)MAX((box.width - LABEL_WIDTH) / width, 1);
    const size_t bands = (size_t)MAX(box.height / BAND_HEIGHT, 1);
    const size_t last_band = position / per_band;
    /* One band slides, and several move on a whole band at a time. */
    const size_t first = bands == 1 ? position - MIN(position, per_band - 1)
                                    : (last_band - MIN(last_band, bands - 1)) * per_band;
    Parikh vector = parikh_of(scan_window(scan, first));
    box_rule(box, 0, "Under each letter, the vector of the window that starts there");
    for (size_t at = first; at <= position; at++) {
        const int x = LABEL_WIDTH + (int)((at - first) % per_band) * width;
        const int y = 1 + (int)((at - first) / per_band) * BAND_HEIGHT;
        if (at > first) {
            vector.of[text[at - 1]]--;
            vector.of[text[at - 1 + scan->length]]++;
        }
        const Id id = interner_find(&scan->vectors, &vector, sizeof vector);
        if ((at - first) % per_band == 0)
            box_put(box, 1, y,
                    fmt("%s\nvector no.", clipped(fmt("from %zu", at + 1), LABEL_WIDTH - 1)));
        box_put(box, x + 1, y, letter_text(word, text[at]));
        box_put_styled(box, x + 1, y + 1, style_of_number(scan, id, at, position),
                       fmt("%u", id + 1));
        if (hotspots)
            hotspots_add(hotspots, box_part(box, x + 1, y, width, 2), event_to_pick(0, at));
    }
}
