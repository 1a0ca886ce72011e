#include "src/pictures/loops.h"

#include <stdlib.h>

#include "src/pictures/canvas.h"
#include "src/pictures/lattice.h"

enum { WIDEST_HALF_STEP = 6, TALLEST_STEP = 4 };

static int distance_of(Site site) {
    return MAX(abs(site.up), (abs(site.across) + abs(site.up)) / 2);
}

/* `unit` is half a step across, and a whole one up. */
static Position position_of(Box box, Site unit, Site site) {
    const int x = box.width / 2 + site.across * unit.across;
    const int y = (box.height - 1) / 2 - site.up * unit.up;
    return (Position){x, y};
}

static void draw_sites(Box box, Site unit, int radius, int height) {
    for (Site site = {.up = -height}; site.up <= height; site.up++)
        for (site.across = -2 * radius; site.across <= 2 * radius; site.across++) {
            const Position at = position_of(box, unit, site);
            if ((site.across + site.up) % 2 == 0 && distance_of(site) <= radius)
                box_put_styled(box, (int)at.x, (int)at.y, STYLE_QUIET, "·");
        }
}

bool loops_draw(Box box, const Loops *loops) {
    const Word *word = loops->word;
    int radius = MAX(loops->least_radius, 1);
    int widest = 1;
    if (word_letter_count(word) > 3)
        return false;
    for (size_t i = 0; i < loops->point_count; i++) {
        radius = MAX(radius, distance_of(lattice_site(word, &loops->points[i].vector)));
        widest = MAX(widest, (int)width_of(loops->points[i].name));
    }
    const int height = word_letter_count(word) == 3 ? radius : 0;
    Site unit = {MIN((box.width - widest) / (4 * radius), WIDEST_HALF_STEP),
                 MIN((box.height - 1) / MAX(2 * height, 1), TALLEST_STEP)};
    if (2 * unit.across <= widest - 1 || unit.across < 1 || (unit.up < 1 && height > 0) ||
        box.height < 1)
        return false;
    unit.up = MIN(unit.up, unit.across);
    draw_sites(box, unit, radius, height);
    for (const LoopStep *step = loops->steps; step < loops->steps + loops->step_count; step++)
        canvas_line(box, position_of(box, unit, lattice_site(word, &step->from)),
                    position_of(box, unit, lattice_site(word, &step->to)), step->style);
    for (const LoopPoint *point = loops->points; point < loops->points + loops->point_count;
         point++) {
        const Position at = position_of(box, unit, lattice_site(word, &point->vector));
        box_put(box, (int)at.x - (int)width_of(point->name) / 2, (int)at.y, point->name);
    }
    return true;
}
