#include "ui/views/walk/shape_panel.h"

#include <assert.h>
#include <stdlib.h>

#include "engine/search/pairs.h"
#include "src/explain/measures/measures.h"
#include "src/pictures/lattice.h"
#include "src/pictures/loops.h"

enum { MOST_LETTERS = 3, WIDEST_HALF_STEP = 6, TALLEST_STEP = 3, MOST_STEPS = 512 };

bool walk_has_names(const Walk *walk) {
    return study_search(walk->study) && walk->subsets == study_subsets(walk->study);
}

Id walk_set_before(const Walk *walk) {
    Id set = 0;
    if (!walk_has_names(walk) || walk->step == 0)
        return NO_ID;
    for (size_t i = 0; i + 1 < walk->step && set != NO_ID; i++)
        set = automaton_next(&walk->subsets->automaton, set, walk->digits.at[i]);
    return set;
}

const char *walk_lit(const Walk *walk, const char *name, bool is_new) {
    return fmt("%s%s" PLAIN, is_new ? PICKED : STRONG,
               painted(hue_of_value(walk_value(walk)), shown(name)));
}

/* The part of the lattice that is shown, and how large. */
typedef struct {
    Site low, high;
    int radius; /* of the hexagon around zero that holds it */
    int name_width;
    Site unit; /* the cells of half a step across, and of a step up */
} Sight;

static const char *point_name(const Walk *walk, Id vector) {
    return walk_has_names(walk) ? fmt("ψ%u", vector) : "●";
}

static void take_in(Sight *sight, const Walk *walk, Id id) {
    const Parikh vector = elements_vector(walk->subsets->elements, id);
    const Site site = lattice_site(&walk->study->word, &vector);
    const int distance = MAX(abs(site.up), (abs(site.across) + abs(site.up)) / 2);
    sight->low = (Site){MIN(sight->low.across, site.across), MIN(sight->low.up, site.up)};
    sight->high = (Site){MAX(sight->high.across, site.across), MAX(sight->high.up, site.up)};
    sight->radius = MAX(sight->radius, distance);
    sight->name_width = MAX(sight->name_width, (int)width_of(point_name(walk, id)));
}

static int sight_width(const Sight *sight) {
    return (sight->high.across - sight->low.across) * sight->unit.across + sight->name_width + 2;
}

/* It takes in every vector of the word where those are known, so that the lattice holds still from
 * one digit to the next. False if that does not fit, or if ρ counts other classes than these
 * vectors. */
static bool find_sight(const Walk *walk, int width, int height, Sight *sight) {
    *sight = (Sight){.low.across = -2, .high.across = 2, .radius = 1};
    if (!wording_of(&walk->study->word)->has_lattice ||
        word_letter_count(&walk->study->word) > MOST_LETTERS)
        return false;
    if (walk_has_names(walk)) {
        for (Id id = 0; id < interner_count(&walk->subsets->elements->vectors); id++)
            take_in(sight, walk, id);
    } else {
        FOR_EACH_MEMBER (id, subsets_classes(walk->subsets, walk->set))
            take_in(sight, walk, id);
    }
    const int rows = sight->high.up - sight->low.up;
    const int half_steps = sight->high.across - sight->low.across;
    assert(half_steps > 0);
    const int across = (width - sight->name_width - 2) / half_steps;
    const int up = MIN(MIN((height - 1) / MAX(rows, 1), TALLEST_STEP), across);
    sight->unit = (Site){MIN(across, MIN(2 * up + 1, WIDEST_HALF_STEP)), up};
    return up >= 1 && 2 * sight->unit.across > sight->name_width;
}

int shape_width(const Walk *walk, int most, int height) {
    Sight sight;
    return find_sight(walk, most, height, &sight) ? sight_width(&sight) : 0;
}

static bool same_site(const Word *word, const Parikh *left, const Parikh *right) {
    const Site one = lattice_site(word, left);
    const Site other = lattice_site(word, right);
    return one.across == other.across && one.up == other.up;
}

static bool has_step(const Loops *loops, const LoopStep *step) {
    for (size_t i = 0; i < loops->step_count; i++)
        if (same_site(loops->word, &loops->steps[i].from, &step->from) &&
            same_site(loops->word, &loops->steps[i].to, &step->to))
            return true;
    return false;
}

/* Each column of a pair trades its upper letter for its lower one. */
static void find_steps(const Walk *walk, Loops *loops) {
    const Elements *elements = walk->subsets->elements;
    LoopStep *steps = scratch_allocate(MOST_STEPS, sizeof *steps);
    loops->steps = steps;
    if (!walk_has_names(walk) || !elements_are_pairs(elements))
        return;
    FOR_EACH_MEMBER (member, subsets_members(walk->subsets, walk->set)) {
        const Pair pair = pairs_at(elements, member);
        LoopStep step = {.style = STYLE_ACCENT};
        for (size_t i = 0; i < pair.upper.count && loops->step_count < MOST_STEPS; i++) {
            step.from = step.to;
            step.to.of[pair.lower.at[i]]++;
            step.to.of[pair.upper.at[i]]--;
            if (pair.lower.at[i] != pair.upper.at[i] && !has_step(loops, &step))
                steps[loops->step_count++] = step;
        }
    }
}

/* Returns the legend. */
static const char *find_points(const Walk *walk, Loops *loops) {
    const Elements *elements = walk->subsets->elements;
    const Id before = walk_set_before(walk);
    const Bits now = subsets_classes(walk->subsets, walk->set);
    const Bits old = before == NO_ID ? now : subsets_classes(walk->subsets, before);
    LoopPoint *points = scratch_allocate(bits_size(now) + bits_size(old), sizeof *points);
    Text legend = text_new();
    size_t count = 0;
    FOR_EACH_MEMBER (id, now) {
        const bool is_new = !bits_has(old, id);
        const char *name = walk_lit(walk, point_name(walk, id), is_new);
        points[count++] = (LoopPoint){.vector = elements_vector(elements, id), .name = name};
        if (is_new && legend.count == 0)
            text_add(&legend, "%s new", walk_lit(walk, "ψ", true));
    }
    FOR_EACH_MEMBER (id, old)
        if (!bits_has(now, id))
            points[count++] = (LoopPoint){.vector = elements_vector(elements, id), .name = "×"};
    if (count > bits_size(now))
        text_join(&legend, "  ", "× gone");
    loops->points = points;
    loops->point_count = count;
    return legend.at;
}

/* The vectors do not lie evenly around zero, so the whole hexagon is drawn out of sight, and only
 * the part that has them is copied. */
const char *shape_draw(Box box, const Walk *walk) {
    Sight sight;
    if (!find_sight(walk, box.width, box.height, &sight))
        return "";
    Loops loops = {.word = &walk->study->word, .least_radius = sight.radius};
    const char *legend = find_points(walk, &loops);
    const Box whole = grid_new(4 * sight.radius * sight.unit.across + sight.name_width,
                               2 * sight.radius * sight.unit.up + 1);
    const int left = whole.width / 2 - box.width / 2 +
                     (sight.low.across + sight.high.across) * sight.unit.across / 2;
    const int rows = (sight.high.up - sight.low.up) * sight.unit.up + 1;
    const int top = whole.height / 2 - sight.high.up * sight.unit.up - (box.height - rows) / 2;
    find_steps(walk, &loops);
    if (!loops_draw(whole, &loops))
        return "";
    for (int y = 0; y < box.height; y++)
        for (int x = 0; x < box.width; x++) {
            const GridCell *cell = box_cell(whole, left + x, top + y);
            if (cell)
                box_set_cell(box, x, y, *cell);
        }
    return legend;
}
