#include "src/pictures/loops.h"

#include <assert.h>
#include <stdlib.h>

#include "src/pictures/canvas.h"
#include "src/pictures/lattice.h"

enum { WIDEST_HALF_STEP = 6, TALLEST_STEP = 4 };

static int distance_of(Site site) {
    return MAX(abs(site.up), (abs(site.across) + abs(site.up)) / 2);
}

/* The part of the lattice that is shown, and how it lies in the box. */
typedef struct {
    Site low, high;
    Site unit; /* the cells of half a step across, and of a whole one up */
    int left, top;
    int radius;
} Layout;

static Point position_of(const Layout *layout, Site site) {
    return (Point){layout->left + (site.across - layout->low.across) * layout->unit.across,
                   layout->top + (layout->high.up - site.up) * layout->unit.up};
}

static void draw_sites(Box box, const Layout *layout) {
    for (Site site = layout->low; site.up <= layout->high.up; site.up++)
        for (site.across = layout->low.across; site.across <= layout->high.across; site.across++) {
            const Point at = position_of(layout, site);
            const GridCell *cell = box_cell(box, (int)at.x, (int)at.y);
            if ((site.across + site.up) % 2 == 0 && distance_of(site) <= layout->radius && cell &&
                cell->code == ' ')
                box_put(box, (int)at.x, (int)at.y, "·");
        }
}

/* It reaches only as far as the points do on each side, which leaves more room for each step. */
static bool lay_out(Box box, const Loops *loops, Layout *layout) {
    const int least = MAX(loops->least_radius, 1);
    const int height = word_letter_count(loops->word) == 3 ? least : 0;
    int widest = 1;
    *layout = (Layout){.low = {-2 * least, -height}, .high = {2 * least, height}, .radius = least};
    for (size_t i = 0; i < loops->point_count; i++) {
        const Site site = lattice_site(loops->word, &loops->points[i].vector);
        layout->low = (Site){MIN(layout->low.across, site.across), MIN(layout->low.up, site.up)};
        layout->high = (Site){MAX(layout->high.across, site.across), MAX(layout->high.up, site.up)};
        layout->radius = MAX(layout->radius, distance_of(site));
        widest = MAX(widest, (int)width_of(loops->points[i].name));
    }
    const Site span = {layout->high.across - layout->low.across, layout->high.up - layout->low.up};
    assert(span.across > 0);
    /* The margin does not follow short names, so that the picture holds still as they change. */
    int across = (box.width - MAX(widest, (int)width_of("[ψ10]"))) / span.across;
    if (2 * across < widest)
        across = (box.width - widest) / span.across;
    across = MIN(across, WIDEST_HALF_STEP);
    const int up = MIN((box.height - 1) / MAX(span.up, 1), MIN(across, TALLEST_STEP));
    layout->unit = (Site){across, up};
    layout->left = (box.width - span.across * across) / 2;
    layout->top = (box.height - 1 - span.up * up) / 2;
    return 2 * across >= widest && box.height >= 1 && (up >= 1 || span.up == 0);
}

bool loops_draw(Box box, const Loops *loops) {
    const Word *word = loops->word;
    Layout layout;
    if (word_letter_count(word) > 3 || !lay_out(box, loops, &layout))
        return false;
    for (const LoopStep *step = loops->steps; step < loops->steps + loops->step_count; step++)
        canvas_line(box, position_of(&layout, lattice_site(word, &step->from)),
                    position_of(&layout, lattice_site(word, &step->to)), step->style);
    draw_sites(box, &layout);
    for (const LoopPoint *point = loops->points; point < loops->points + loops->point_count;
         point++) {
        const Point at = position_of(&layout, lattice_site(word, &point->vector));
        box_put(box, (int)at.x - (int)width_of(point->name) / 2, (int)at.y, point->name);
    }
    return true;
}
