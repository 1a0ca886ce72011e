/* The figures for print, read back from their shapes as a reader would, and held against the
 * engine. */
#include <math.h>
#include <string.h>

#include "src/map/map_figure.h"
#include "src/pictures/figures/split_figure.h"
#include "src/pictures/figures/walk_figure.h"
#include "src/study/walk.h"
#include "tests/unit/support.h"

/* From the outline, and negative inside it. */
static double distance_to(const FigureBox *box, Point point) {
    const double x = fabs(point.x - box->centre.x) - box->size.x / 2 + box->radius;
    const double y = fabs(point.y - box->centre.y) - box->size.y / 2 + box->radius;
    return hypot(fmax(x, 0), fmax(y, 0)) + fmin(fmax(x, y), 0) - box->radius;
}

/* The name in a box, or NULL if it holds none. */
static const char *name_in(const Shape *shape) {
    const Shape *next = shape->next;
    if (shape->kind != SHAPE_BOX || !next || next->kind != SHAPE_TEXT)
        return NULL;
    return figure_name_symbol(next->text.text) ? next->text.text : NULL;
}

/* The state whose box or tag the point touches, or NO_ID. */
static Id state_at(const Figure *figure, Point point) {
    for (const Shape *shape = figure->first; shape; shape = shape->next)
        if (name_in(shape) && distance_to(&shape->box, point) < 4)
            return (Id)strtoul(name_in(shape) + 1, NULL, 10);
    return NO_ID;
}

static bool is_arrow(const Shape *shape) {
    return shape->kind == SHAPE_CURVE && shape->curve.has_head;
}

/* From its label, which lies on a white box; or else from its dashes. */
static bool arrow_reads(const Shape *arrow, size_t digit) {
    const Shape *next = arrow->next;
    if (next->kind != SHAPE_BOX || next->box.fill != INK_WHITE || next->box.pen > 0)
        return digit == (arrow->curve.is_dashed ? 1 : 0);
    const char *label = next->next->text.text;
    for (uint64_t least = 0; skip_natural(&label, &least); skip_prefix(&label, ",")) {
        uint64_t most = least;
        if (skip_prefix(&label, "-"))
            skip_natural(&label, &most);
        if (least <= digit && digit <= most)
            return true;
    }
    return false;
}

static bool walk_takes(IdSpan path, Id from, Id to) {
    for (size_t i = 1; i < path.count; i++)
        if (path.at[i - 1] == from && path.at[i] == to)
            return true;
    return false;
}

static void check_arrows(const Figure *figure, const Automaton *automaton, IdSpan path) {
    size_t *drawn = scratch_allocate(automaton->next.count, sizeof *drawn);
    for (const Shape *shape = figure->first; shape; shape = shape->next) {
        const Id from = is_arrow(shape) ? state_at(figure, shape->curve.at[0]) : NO_ID;
        if (from == NO_ID)
            continue;
        const Id to = state_at(figure, shape->curve.at[3]);
        CHECK((shape->curve.pen > 1) == walk_takes(path, from, to), "just the walk is lit");
        for (size_t digit = 0; digit < automaton->digit_count; digit++) {
            if (!arrow_reads(shape, digit))
                continue;
            CHECK_COUNT(to, automaton_next(automaton, from, digit));
            drawn[from * automaton->digit_count + digit]++;
        }
    }
    for (size_t i = 0; i < automaton->next.count; i++)
        CHECK_COUNT(drawn[i], automaton->next.at[i] != NO_ID);
}

static void check_states(const Figure *figure, const Automaton *automaton, IdSpan path) {
    Id state = 0;
    bool overlap = false;
    for (const Shape *shape = figure->first; shape; shape = shape->next) {
        if (!name_in(shape))
            continue;
        const FigureBox *box = &shape->box;
        for (const Shape *other = shape->next; other; other = other->next)
            overlap |=
                name_in(other) &&
                2 * fabs(box->centre.x - other->box.centre.x) < box->size.x + other->box.size.x &&
                2 * fabs(box->centre.y - other->box.centre.y) < box->size.y + other->box.size.y;
        if (!strchr(name_in(shape), '/'))
            continue;
        REQUIRE(state < automaton_size(automaton));
        CHECK_TEXT(name_in(shape), fmt("q%u/%u", state, automaton->output.at[state]));
        CHECK((box->pen > 1) == span_has(path, state), "just the walk's states are lit");
        state++;
    }
    CHECK_COUNT(state, automaton_size(automaton));
    CHECK(!overlap, "no two boxes overlap");
}

static Figure map_of(const Automaton *automaton, Numeral digits) {
    const Export export = {.automaton = automaton,
                           .title = "A map",
                           .symbol = 'q',
                           .trail = trail_of(automaton, digits)};
    Figure figure;
    MUST(map_figure(context, &export, &figure));
    return figure;
}

static void a_map_has_just_the_transitions_and_lights_the_walk(void) {
    static const char *const WORDS[] = {"tribonacci", "fibonacci", "thue-morse", "001/2/01",
                                        "parry(11,1)"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        const Numeral digits = digits_of(study, number("2013"));
        for (Stage stage = i == 0 ? STAGE_FULL : STAGE_MINIMAL; stage <= STAGE_MINIMAL; stage++) {
            const Automaton *automaton = automaton_of(study, stage);
            const Figure figure = map_of(automaton, digits);
            Ids *path = scratch_ids(context);
            MUST(walk_path(context, automaton, digits, path));
            check_arrows(&figure, automaton, ids_span(path));
            ids_make_set(path);
            check_states(&figure, automaton, ids_span(path));
        }
    }
}

static void a_walk_shows_its_states_and_weights_that_add_up_to_n(void) {
    static const char *const WORDS[] = {"tribonacci", "pell", "thue-morse", "parry(11,1)"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        const size_t n = 100000 + random_below(900000);
        WalkResult walk = {
            .n = scratch_natural(n), .stage = STAGE_MINIMAL, .path = scratch_ids(context)};
        walk.digits = digits_of(study, walk.n);
        walk.automaton = automaton_of(study, STAGE_MINIMAL);
        MUST(walk_path(context, walk.automaton, walk.digits, walk.path));
        Figure figure;
        MUST(walk_figure(study, &walk, &figure));
        size_t sum = 0;
        Id state = 0;
        for (const Shape *shape = figure.first; shape; shape = shape->next) {
            if (!is_arrow(shape))
                continue;
            const size_t digit = strtoul(shape->next->text.text, NULL, 10);
            const char *weight = shape->next->next->text.text;
            sum += (*weight == '+' ? 1 : digit) * strtoul(weight, NULL, 10);
            CHECK_COUNT(state_at(&figure, shape->curve.at[0]), state);
            state = automaton_next(walk.automaton, state, digit);
            CHECK_COUNT(state_at(&figure, shape->curve.at[3]), state);
        }
        CHECK_COUNT(sum, n);
        CHECK(figure.high.x - figure.low.x <= PAGE_WIDTH, "it wraps");
    }
}

/* Each piece as upper/lower, with a bar after it. A column is two letters, the upper first. */
static const char *pieces_drawn(const Figure *figure) {
    Text pieces = text_new();
    Text rows[] = {text_new(), text_new()};
    size_t letters = 0;
    for (const Shape *shape = figure->first; shape; shape = shape->next) {
        if (shape->kind == SHAPE_TEXT && !shape->text.has_names) {
            text_put(&rows[letters++ % 2], shape->text.text);
        } else if (shape->kind == SHAPE_CURVE && rows[0].count > 0) {
            text_add(&pieces, "%s/%s|", rows[0].at, rows[1].at);
            text_cut(&rows[0], 0);
            text_cut(&rows[1], 0);
        }
    }
    return pieces.at;
}

static void add_pieces(Text *pieces, const Word *word, const Split *split) {
    for (size_t i = 0; i < split->ends.count; i++)
        text_add(pieces, "%s/%s|", letters_text(word, split_piece(split, i).upper),
                 letters_text(word, split_piece(split, i).lower));
}

static void a_split_has_the_engines_cuts_for_dec_and_each_image(void) {
    Study *study = study_of("tribonacci");
    const Word *word = &study->word;
    Split *shift = scratch_split(context);
    Split *split = scratch_split(context);
    for (size_t n = 1; n < 20; n += 6) {
        Text wanted = text_new();
        Figure figure;
        MUST(codecompose_shift(context, word, n, shift_power(word, n), shift));
        MUST(split_figure(study, split_whole(shift), &figure));
        add_pieces(&wanted, word, shift);
        for (size_t digit = 0; digit < word->digit_count; digit++) {
            MUST(codecompose_image(context, word, split_whole(shift), digit, split));
            add_pieces(&wanted, word, split);
        }
        CHECK_TEXT(pieces_drawn(&figure), wanted.at);
    }
    CHECK_HAS(result_of(study, "split 01 10 --format tikz"), "{Dec = \\(\\{\\)\\(\\zeta_{2}\\)");
    CHECK_HAS(result_of(study, "split 12 21 --format tikz"), "{Dec = \\(\\{\\)\\(p_{1}\\)");
}

static void what_cannot_be_drawn_is_refused_with_the_cause(void) {
    Study *study = study_of("tribonacci");
    const char *long_word = repeated("01", 600);
    CHECK_HAS(result_of(study, "walk 10^100 --format svg"), "</svg>");
    CHECK_HAS(result_of(study, "walk 10^1000 --format svg"), "LIMIT: a figure shows a walk of");
    CHECK_HAS(result_of(study, fmt("split %s %s --format svg", long_word, long_word)),
              "LIMIT: a figure shows at most 2000 columns");
    CHECK_HAS(result_of(study, "export --walk 5"), "INVALID: --walk lights a path in a picture");
}

static void dot_and_a_row_in_tikz_light_the_walk(void) {
    Study *study = study_of("tribonacci");
    const char *dot = result_of(study, "export --format dot --walk 2");
    const char *tikz = result_of(study, "export --format tikz --value 3 --walk 2");
    CHECK_HAS(dot, "q1 -> q2 [label=\"0\", penwidth=4];");
    CHECK_HAS(dot, "q1 -> q3 [label=\"1\"];");
    CHECK_HAS(tikz, "\\path[->,line width=2.2pt] (s1) edge node {0} (s2);");
    CHECK_HAS(tikz, "\\path[->] (s2) edge node {0} (s4);");
}

const Test DRAWING_TESTS[] = {TEST(a_map_has_just_the_transitions_and_lights_the_walk),
                              TEST(a_walk_shows_its_states_and_weights_that_add_up_to_n),
                              TEST(a_split_has_the_engines_cuts_for_dec_and_each_image),
                              TEST(what_cannot_be_drawn_is_refused_with_the_cause),
                              TEST(dot_and_a_row_in_tikz_light_the_walk),
                              {0}};
