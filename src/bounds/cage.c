#include "src/bounds/cage.h"

#include <stdlib.h>

#include "src/explain/notation.h"

static int column_of(int x) { return 2 * (x + CAGE_REACH) + 4; }

static void put(Box box, int x, int y, const char *mark) {
    if (abs(x) <= CAGE_REACH && abs(y) <= CAGE_REACH)
        box_put(box, column_of(x), CAGE_REACH - y, mark);
}

void cage_mark(Box box, const Parikh *difference, const char *mark) {
    put(box, difference->of[0], difference->of[1], mark);
}

void cage_mark_with_mirror(Box box, const Parikh *difference, const char *mark) {
    put(box, -difference->of[0], -difference->of[1], mark);
    cage_mark(box, difference, mark);
}

static bool is_within(const RegisterSearch *search, Walls walls, int x, int y) {
    return (!(walls & WALLS_OF_LEAD) || fabs(x + search->weights[1] * y) <= search->followed) &&
           (!(walls & WALLS_OF_SKEW) ||
            fabs(x - registers_growth(search) * y) <= skew_limit(search));
}

static const char *axis_name(const Word *word, size_t letter) {
    const char *name = letter_text(word, letter);
    return width_of(name) == 1 ? fmt("%ss", name) : clipped(name, 2);
}

size_t cage_draw(Box box, const DifferenceWorking *working, Walls walls) {
    size_t places = 0;
    for (int y = -CAGE_REACH; y <= CAGE_REACH; y++) {
        const char *label = y == CAGE_REACH ? axis_name(working->word, 1)
                            : y % 2 == 0    ? fmt("%2d", y)
                                            : "  ";
        box_put(box, 0, CAGE_REACH - y, fmt("%s" QUIET "│", label));
        if (y % 2 == 0)
            box_put(box, column_of(y) - 1, CAGE_HEIGHT - 1,
                    y == CAGE_REACH ? axis_name(working->word, 0) : label);
        for (int x = -CAGE_REACH; x <= CAGE_REACH; x++) {
            if (!is_within(working->search, walls, x, y))
                continue;
            put(box, x, y, "·");
            places++;
        }
    }
    return places;
}
