#include "ui/views/window/trail.h"

#include "src/explain/steps/window_text.h"

enum { LABEL_WIDTH = 12, BAND_HEIGHT = 3 };

/* The colours are the letters' own, so a number stands out only where its vector is new. */
static Style style_of_number(const WindowScan *scan, Id id, size_t at, size_t position) {
    if (at == position)
        return STYLE_PICKED;
    return scan->first_seen.at[id] == at ? STYLE_STRONG : STYLE_QUIET;
}

static const char *entry_text(const Word *word, const WindowScan *scan, Id id) {
    return wording_of(word)->is_number ? window_class_text(word, scan, id) : fmt("%u", id + 1);
}

static int column_width(const Word *word, const WindowScan *scan) {
    size_t width = alphabet_width(word_seen_alphabet(word));
    for (Id id = 0; id < scan_complexity(scan); id++)
        width = MAX(width, width_of(entry_text(word, scan, id)));
    return 1 + (int)width;
}

void trail_draw(Box box, const Word *word, const WindowScan *scan, size_t position,
                Hotspots *hotspots) {
    const char *noun = class_noun(word, false);
    const int width = column_width(word, scan);
    const char *label = wording_of(word)->is_number ? noun : fmt("%s no.", noun);
    const size_t per_band = (size_t)MAX((box.width - LABEL_WIDTH) / width, 1);
    const size_t bands = (size_t)MAX(box.height / BAND_HEIGHT, 1);
    const size_t last_band = position / per_band;
    /* One band slides, and several move on a whole band at a time. */
    const size_t first = bands == 1 ? position - MIN(position, per_band - 1)
                                    : (last_band - MIN(last_band, bands - 1)) * per_band;
    Class class = window_class(word, scan, first);
    box_rule(box, 0, fmt("Under each letter, the %s of the window that starts there", noun));
    for (size_t at = first; at <= position; at++) {
        const int x = LABEL_WIDTH + (int)((at - first) % per_band) * width;
        const int y = 1 + (int)((at - first) / per_band) * BAND_HEIGHT;
        if (at > first)
            class_slide(word, &scan->blocks, scan->text.at + at - 1, scan->length, &class);
        const Id id = class_find(&scan->vectors, &class);
        if ((at - first) % per_band == 0)
            box_put(box, 1, y,
                    fmt("%s\n%s", clipped(fmt("from %zu", at + 1), LABEL_WIDTH - 1), label));
        box_put(box, x + 1, y, seen_letter_text(word, word_seen(word, scan->text.at[at])));
        box_put_styled(box, x + 1, y + 1, style_of_number(scan, id, at, position),
                       entry_text(word, scan, id));
        hotspots_add(hotspots, box_part(box, x + 1, y, width, 2), event_to_pick(0, at));
    }
}
