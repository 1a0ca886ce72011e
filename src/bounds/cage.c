#include "src/bounds/cage.h"

#include <stdlib.h>

#include "src/explain/notation.h"

static void put(Cage *cage, int x, int y, const char *mark) {
    if (abs(x) <= CAGE_REACH && abs(y) <= CAGE_REACH)
        cage->marks[y + CAGE_REACH][x + CAGE_REACH] = mark;
}

void cage_mark(Cage *cage, const Parikh *difference, const char *mark) {
    put(cage, difference->of[0], difference->of[1], mark);
}

void cage_mark_with_mirror(Cage *cage, const Parikh *difference, const char *mark) {
    put(cage, -difference->of[0], -difference->of[1], mark);
    cage_mark(cage, difference, mark);
}

static bool is_within(const RegisterSearch *search, Walls walls, int x, int y) {
    return (!(walls & WALLS_OF_LEAD) || fabs(x + search->weights[1] * y) <= search->followed) &&
           (!(walls & WALLS_OF_SURPLUS) ||
            fabs(x - fair_share(search) * (x + y)) < surplus_limit(search) - HEIGHT_SLACK);
}

Cage cage_make(const DifferenceWorking *working, Walls walls) {
    Cage cage = {.word = working->word};
    for (int y = -CAGE_REACH; y <= CAGE_REACH; y++) {
        for (int x = -CAGE_REACH; x <= CAGE_REACH; x++) {
            if (!is_within(working->search, walls, x, y))
                continue;
            put(&cage, x, y, "·");
            cage.places++;
        }
    }
    return cage;
}

/* An axis ends in its letter. */
static const char *axis_label(const Cage *cage, size_t letter, int place) {
    if (place < CAGE_REACH)
        return place % 2 == 0 ? fmt("%2d", place) : "  ";
    const char *name = letter_text(cage->word, letter);
    return width_of(name) == 1 ? fmt("%ss", name) : padded(clipped(name, 2), 2);
}

const char *cage_rows(const Cage *cage) {
    Text rows = text_new();
    for (int y = CAGE_REACH; y >= -CAGE_REACH; y--) {
        text_add(&rows, "%s" QUIET "│" PLAIN, axis_label(cage, 1, y));
        for (size_t x = 0; x < CAGE_SIDE; x++) {
            const char *mark = cage->marks[y + CAGE_REACH][x];
            text_add(&rows, " %s", mark ? mark : " ");
        }
        text_put(&rows, "\n");
    }
    text_put(&rows, "  " QUIET "└" PLAIN);
    for (int x = -CAGE_REACH; x <= CAGE_REACH; x++)
        text_put(&rows, axis_label(cage, 0, x));
    return fmt("%s\n", rows.at);
}
