#include "ui/app/overlay.h"

#include "src/teach/lessons/markup.h"

static const char *band_text(const Overlay *overlay, int width) {
    return flowed(overlay->text, (size_t)width - 2);
}

int band_height(const Overlay *overlay, int width, int height) {
    enum { LEAST_ABOVE = 7 };
    if (overlay->kind != OVERLAY_BAND)
        return 0;
    const int rows = 1 + MAX(overlay->rows, (int)line_count(band_text(overlay, width)));
    if (!overlay->rules_view)
        return MIN(rows, height / 3);
    return MIN(rows, height - LEAST_ABOVE + (overlay->hides_sentence ? SENTENCE_ZONE : 0));
}

static void draw_rule(const Overlay *overlay, Box box) {
    box_rule(box, 0, overlay->heading);
    box_put(box, box.width - 1 - (int)width_of(overlay->corner), 0, overlay->corner);
}

void band_draw(const Overlay *overlay, Box box) {
    if (overlay->kind != OVERLAY_BAND)
        return;
    const char *text = band_text(overlay, box.width);
    draw_rule(overlay, box);
    box_put(box, 0, 1, repeated(ACCENT "▌\n", line_count(text)));
    box_put(box_part(box, 1, 1, box.width - 2, box.height), 0, 0, text);
}

/* The end is what has just been added, so that is what stays in sight. */
static size_t draw_lines(Box box, const char *lines, size_t scroll) {
    const size_t excess = line_count(lines) - MIN(line_count(lines), (size_t)box.height);
    const size_t top = excess - MIN(scroll, excess);
    box_put(box, 0, -(int)top, lines);
    if (top > 0)
        box_put(box, box.width - 1, 0, ACCENT "↑");
    if (top < excess)
        box_put(box, box.width - 1, box.height - 1, ACCENT "↓");
    return excess;
}

size_t board_draw(const Overlay *overlay, const char *notice, Box box) {
    enum { MARGIN = 3, RULE_ROW = 1, SUBTITLE_ROOM = BOARD_COLUMNS - 30 };
    const int width = MIN(box.width - 2 * MARGIN, (int)BOARD_COLUMNS);
    const int left = (box.width - width) / 2;
    const char *lines = flowed(overlay->text, (size_t)width);
    const char *foot = wrapped(notice, (size_t)box.width - 2);
    const int bottom = box.height - 1 - (int)line_count(foot);
    const int top = RULE_ROW + (bottom - RULE_ROW - 1 > (int)line_count(lines) ? 2 : 1);
    box_put(box, 1, 0,
            fmt("abelia " STRONG "%s" PLAIN "  %s", overlay->title,
                overlay->subtitle ? clipped(overlay->subtitle, SUBTITLE_ROOM) : ""));
    draw_rule(overlay, box_below(box, RULE_ROW));
    box_rule(box, bottom, "");
    box_put(box, 1, bottom + 1, foot);
    return draw_lines(box_part(box, left, top, box.width - left, bottom - top), lines,
                      overlay->scroll);
}
