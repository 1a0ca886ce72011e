/* The figures, read back from their SVG and TikZ as a viewer would, and held against the engine and
 * against each other. */
#include <math.h>
#include <string.h>

#include "engine/automata/minimise.h"
#include "src/formats/formats.h"
#include "src/formats/screen_figure.h"
#include "src/study/walk.h"
#include "tests/unit/support.h"

/* What follows the key in the line; empty if it is not there. */
static const char *after(const char *line, const char *key) {
    return strstr(line, key) ? strstr(line, key) + strlen(key) : "";
}

static double number_after(const char *line, const char *key) {
    return strtod(after(line, key), NULL);
}

static double take_number(const char **at) {
    char *end = NULL;
    const double number = strtod(*at + strcspn(*at, "-.0123456789"), &end);
    *at = end;
    return number;
}

static Point take_point(const char **at) {
    const double x = take_number(at);
    return (Point){x, take_number(at)};
}

static Ink svg_ink(const char *value) {
    return *value == 'n' ? INK_NONE : (Ink)strtoul(value + (*value == '#'), NULL, 16);
}

static const char *without_tags(const char *xml) {
    Text text = text_new();
    for (; *xml; xml++)
        if (*xml == '<')
            xml = strchr(xml, '>');
        else
            text_append(&text, xml, 1);
    return text.at;
}

static void read_svg_path(Figure *figure, const char *data, Brush brush) {
    Point *points = scratch_allocate(strlen(data), sizeof *points);
    size_t count = 0;
    for (Point point = {0, 0}; *data != '"';) {
        const char command = *data++;
        REQUIRE(strchr("MLHVh", command));
        if (command == 'H')
            point.x = take_number(&data);
        else if (command == 'h')
            point.x += take_number(&data);
        else if (command == 'V')
            point.y = take_number(&data);
        else
            point = take_point(&data);
        points[count++] = point;
        if (*data == 'M' || *data == '"') {
            figure_stroke(figure, brush, points, count);
            count = 0;
        }
    }
}

/* A text that is read back stands at its baseline, and has the size of its font. */
static FigureText svg_text_of(const char *line) {
    FigureText text = {.at = {number_after(line, " x=\""), number_after(line, " y=\"")},
                       .text = without_tags(line),
                       .size = number_after(substring(line, strcspn(line, ">")), "font-size=\""),
                       .ink = svg_ink(after(line, "fill=\"")),
                       .has_names = strstr(line, "<tspan"),
                       .runs_up = strstr(line, "rotate(-90")};
    const char *turn = after(line, "rotate(-90");
    if (text.runs_up) {
        const Point pivot = take_point(&turn);
        text.at = (Point){pivot.x + text.at.y - pivot.y, pivot.y - text.at.x + pivot.x};
    }
    if (strstr(line, "text-anchor"))
        text.anchor = strstr(line, "\"start\"") ? ANCHOR_START : ANCHOR_END;
    return text;
}

/* Its corners are those of the page. */
static Figure read_svg(const char *svg) {
    Figure figure = {.is_in_pixels = !strstr(svg, "pt\" height")};
    const char *page = after(svg, "viewBox=\"");
    for (svg = after(svg, "fill=\"white\"/>\n"); !starts_with(svg, "</svg>"); figure.layer = NULL) {
        REQUIRE(*svg);
        const char *line = next_line(&svg);
        const char *data = after(line, " d=\"");
        const Ink fill = svg_ink(after(line, "fill=\""));
        const Ink ink = svg_ink(after(line, "stroke=\""));
        const double pen = number_after(line, "stroke-width=\"");
        if (starts_with(line, "<rect")) {
            const Point size = {number_after(line, " width=\""), number_after(line, " height=\"")};
            const Point centre = {number_after(line, " x=\"") + size.x / 2,
                                  number_after(line, " y=\"") + size.y / 2};
            figure_box(&figure,
                       (FigureBox){centre, size, number_after(line, "rx=\""), fill, ink, pen});
        } else if (starts_with(line, "<text")) {
            figure_text(&figure, svg_text_of(line));
        } else if (strchr(data, 'C')) {
            FigureCurve curve = {.ink = ink, .pen = pen, .is_dashed = strstr(line, "dasharray")};
            for (size_t i = 0; i < COUNT_OF(curve.at); i++)
                curve.at[i] = take_point(&data);
            figure_curve(&figure, curve);
        } else {
            read_svg_path(&figure, data, (Brush){.ink = pen > 0 ? ink : fill, .pen = pen});
        }
    }
    figure.low = take_point(&page);
    figure.high = take_point(&page);
    figure.high = (Point){figure.low.x + figure.high.x, figure.low.y + figure.high.y};
    return figure;
}

static Ink tikz_ink(const char *value) {
    if (*value != '{')
        return *value == 'n' ? INK_NONE : INK_BLACK;
    return (Ink)number_after(value, "red,") << 16 | (Ink)number_after(value, "green,") << 8 |
           (Ink)number_after(value, "blue,");
}

static Point take_tikz_point(const char **at, double unit) {
    *at = after(*at, "(");
    const Point point = take_point(at);
    return (Point){point.x / unit, -point.y / unit};
}

static FigureText tikz_text_of(const char *line, double unit) {
    const char *rest = after(line, "] at");
    FigureText text = {.at = take_tikz_point(&rest, unit),
                       .text = rest,
                       .size = 8.8 * number_after(line, "scale=") / unit,
                       .ink = tikz_ink(after(line, "text=")),
                       .runs_up = strstr(line, "rotate=90")};
    if (strstr(line, "\\ttfamily")) /* SVG gives the middle of the first cell, and no size */
        return (FigureText){
            {text.at.x + 5.25 / 8.8 * text.size / 2, text.at.y}, rest, .ink = text.ink};
    if (strstr(line, "=base "))
        text.anchor = strstr(line, "=base west") ? ANCHOR_START : ANCHOR_END;
    return text;
}

/* In units of so many points. */
static Figure read_tikz(const char *tikz, double unit) {
    Figure figure = {0};
    const char *page = after(tikz, "\\path ");
    for (tikz = after(page, "\n"); !starts_with(tikz, "\\end{tikz"); figure.layer = NULL) {
        REQUIRE(*tikz);
        const char *line = next_line(&tikz);
        const char *data = after(line, "] ");
        const Ink fill = tikz_ink(after(line, "fill="));
        const Ink ink = tikz_ink(after(line, "draw="));
        const double pen = number_after(line, "line width=") / unit;
        if (starts_with(line, "  \\node")) {
            figure_text(&figure, tikz_text_of(line, unit));
        } else if (strstr(line, "rectangle")) {
            const Point low = take_tikz_point(&data, unit);
            const Point high = take_tikz_point(&data, unit);
            figure_box(&figure, (FigureBox){{(low.x + high.x) / 2, (low.y + high.y) / 2},
                                            {high.x - low.x, high.y - low.y},
                                            number_after(line, "corners=") / unit,
                                            fill,
                                            ink,
                                            pen});
        } else if (strstr(line, "controls")) {
            FigureCurve curve = {.ink = ink, .pen = pen, .is_dashed = strstr(line, "dash")};
            for (size_t i = 0; i < COUNT_OF(curve.at); i++)
                curve.at[i] = take_tikz_point(&data, unit);
            figure_curve(&figure, curve);
        } else {
            const Brush brush =
                fill == INK_NONE ? (Brush){.ink = ink, .pen = pen} : (Brush){.ink = fill};
            for (data = after(data, "{"); *data == '\\'; data++) {
                const bool is_start = starts_with(data, "\\MV");
                figure_stroke(&figure, brush, (Point[]){take_tikz_point(&data, unit)}, 1);
                figure.layer->steps[figure.layer->count - 1].is_start = is_start;
            }
        }
    }
    figure.low = take_tikz_point(&page, unit);
    figure.high = take_tikz_point(&page, unit);
    return figure;
}

/* A point that fixes a shape, and all else that must be the same in both formats. */
typedef struct {
    Point at;
    double pen, size;
    Ink fill, ink;
    int sort;
    const char *digits;
} Landmark;

static const char *digits_in(const char *text) {
    Text digits = text_new();
    for (; *text; text++)
        text_append(&digits, text, is_digit(*text));
    return digits.at;
}

static size_t landmarks_of(const Shape *shape, Landmark *marks) {
    const FigureBox *box = &shape->box;
    const FigureCurve *curve = &shape->curve;
    const FigurePath *path = &shape->path;
    const FigureText *text = &shape->text;
    size_t count = 0;
    for (int side = -1; shape->kind == SHAPE_BOX && side <= 1; side += 2)
        marks[count++] = (Landmark){
            {box->centre.x + side * box->size.x / 2, box->centre.y + side * box->size.y / 2},
            box->pen,
            box->radius,
            box->fill,
            box->ink,
            0,
            ""};
    for (size_t i = 0; shape->kind == SHAPE_CURVE && i <= 3; i++)
        marks[count++] = (Landmark){curve_point(curve, (double)i / 3),
                                    curve->pen,
                                    0,
                                    0,
                                    curve->ink,
                                    1 + curve->is_dashed,
                                    ""};
    for (size_t i = 0; shape->kind == SHAPE_PATH && i < path->count; i++)
        marks[count++] = (Landmark){path->steps[i].at,
                                    path->brush.pen,
                                    0,
                                    0,
                                    path->brush.ink,
                                    3 + path->steps[i].is_start,
                                    ""};
    if (shape->kind == SHAPE_TEXT)
        marks[count++] = (Landmark){text->at,
                                    0,
                                    text->size,
                                    text->runs_up,
                                    text->ink,
                                    5 + (int)text->anchor,
                                    digits_in(text->text)};
    return count;
}

/* All of them must lie on the page. */
static const Landmark *landmarks(const Figure *figure, size_t *count) {
    size_t room = 0;
    bool is_on_page = true;
    for (const Shape *shape = figure->first; shape; shape = shape->next)
        room += shape->kind == SHAPE_PATH ? shape->path.count : 4;
    Landmark *marks = scratch_allocate(room, sizeof *marks);
    *count = 0;
    for (const Shape *shape = figure->first; shape; shape = shape->next)
        *count += landmarks_of(shape, marks + *count);
    for (size_t i = 0; i < *count; i++)
        is_on_page &= marks[i].at.x > figure->low.x - 1 && marks[i].at.x < figure->high.x + 1 &&
                      marks[i].at.y > figure->low.y - 1 && marks[i].at.y < figure->high.y + 1;
    CHECK(is_on_page, "all lies on the page");
    return marks;
}

static bool is_near(double left, double right) { return fabs(left - right) < 0.3; }

static Figure agreed(const char *svg_text, const char *tikz_text) {
    const Figure svg = read_svg(svg_text);
    const Figure tikz = read_tikz(tikz_text, svg.is_in_pixels ? 0.5 : 1);
    size_t counts[2];
    const Landmark *ours = landmarks(&svg, &counts[0]);
    const Landmark *theirs = landmarks(&tikz, &counts[1]);
    REQUIRE(counts[0] > 0 && counts[0] == counts[1]);
    const Point shift = {theirs->at.x - ours->at.x, theirs->at.y - ours->at.y};
    size_t apart = 0;
    for (const Landmark *end = ours + counts[0]; ours < end; ours++, theirs++)
        apart += !is_near(ours->at.x + shift.x, theirs->at.x) ||
                 !is_near(ours->at.y + shift.y, theirs->at.y) || !is_near(ours->pen, theirs->pen) ||
                 !is_near(ours->size, theirs->size) || ours->fill != theirs->fill ||
                 ours->ink != theirs->ink || ours->sort != theirs->sort ||
                 !same_text(ours->digits, theirs->digits);
    CHECK_COUNT(apart, 0);
    return svg;
}

/* As its SVG has it, once the TikZ has been found to be the same. */
static Figure drawn_by(Study *study, const char *command) {
    return agreed(result_of(study, fmt("%s --format svg", command)),
                  result_of(study, fmt("%s --format tikz", command)));
}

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
    return next->text.has_names && is_digit(next->text.text[1]) ? next->text.text : NULL;
}

/* The state whose box or tag the point touches, or NO_ID. */
static Id state_at(const Figure *figure, Point point) {
    for (const Shape *shape = figure->first; shape; shape = shape->next)
        if (name_in(shape) && fabs(distance_to(&shape->box, point)) < 4)
            return (Id)strtoul(name_in(shape) + 1, NULL, 10);
    return NO_ID;
}

/* An arrow is a head, and then a curve that ends in it. */
static bool is_head(const Shape *shape) {
    if (shape->kind != SHAPE_PATH || !shape->next || shape->next->kind != SHAPE_CURVE)
        return false;
    const Point tip = shape->path.steps[0].at;
    const Point end = shape->next->curve.at[3];
    CHECK(hypot(tip.x - end.x, tip.y - end.y) < 7, "the head is on its arrow");
    return true;
}

/* No letter of these labels is narrower than half the font's size, but for a slash. */
static void check_labels(const Figure *figure) {
    for (const Shape *shape = figure->first; shape; shape = shape->next) {
        if (shape->kind != SHAPE_BOX || !shape->next || shape->next->kind != SHAPE_TEXT)
            continue;
        const FigureBox *box = &shape->box;
        const FigureText *text = &shape->next->text;
        const double rise = text->at.y - box->centre.y;
        CHECK(is_near(text->at.x, box->centre.x) && rise < box->size.y / 2 &&
                  0.73 * text->size - rise < box->size.y / 2 &&
                  0.5 * text->size * (double)width_of(replaced(text->text, "/", "")) < box->size.x,
              fmt("%s lies within its box", text->text));
    }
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
        const Shape *arrow = shape->next;
        const Id from = is_head(shape) ? state_at(figure, arrow->curve.at[0]) : NO_ID;
        if (from == NO_ID)
            continue;
        const Id to = state_at(figure, shape->path.steps[0].at);
        CHECK((arrow->curve.pen > 1) == walk_takes(path, from, to), "just the walk is lit");
        for (size_t digit = 0; digit < automaton->digit_count; digit++) {
            if (!arrow_reads(arrow, digit))
                continue;
            CHECK_COUNT(to, automaton_next(automaton, from, digit));
            drawn[from * automaton->digit_count + digit]++;
        }
    }
    for (size_t i = 0; i < automaton->next.count; i++)
        CHECK_COUNT(drawn[i], automaton->next.at[i] != NO_ID);
}

static void check_states(const Figure *figure, const Automaton *automaton, char symbol,
                         IdSpan path) {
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
        CHECK_TEXT(name_in(shape), fmt("%c%u/%u", symbol, state, automaton->output.at[state]));
        CHECK((box->pen > 1) == span_has(path, state), "just the walk's states are lit");
        state++;
    }
    CHECK_COUNT(state, automaton_size(automaton));
    CHECK(!overlap, "no two boxes overlap");
}

static void a_map_has_just_the_transitions_and_lights_the_walk(void) {
    static const char *const WORDS[] = {"tribonacci", "fibonacci", "thue-morse", "001/2/01",
                                        "parry(11,1)"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        const Numeral digits = digits_of(study, number("2013"));
        for (Stage stage = i == 0 ? STAGE_FULL : STAGE_MINIMAL; stage <= STAGE_MINIMAL; stage++) {
            const Automaton *automaton = automaton_of(study, stage);
            const Figure figure =
                drawn_by(study, fmt("export --walk 2013 --automaton %s", STAGE_NAMES[stage]));
            Ids *path = scratch_ids(context);
            MUST(walk_path(context, automaton, digits, path));
            check_arrows(&figure, automaton, ids_span(path));
            ids_make_set(path);
            check_states(&figure, automaton, stage == STAGE_FULL ? 'Z' : 'q', ids_span(path));
            check_labels(&figure);
        }
    }
}

static void a_walk_shows_its_states_and_weights_that_add_up_to_n(void) {
    static const char *const WORDS[] = {"tribonacci", "pell", "thue-morse", "parry(11,1)"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        const size_t n = 100000 + random_below(900000);
        const Automaton *automaton = automaton_of(study, STAGE_MINIMAL);
        const Figure figure = drawn_by(study, fmt("walk %zu --automaton minimal", n));
        size_t sum = 0;
        Id state = 0;
        for (const Shape *shape = figure.first; shape; shape = shape->next) {
            if (!is_head(shape))
                continue;
            const Shape *arrow = shape->next;
            const size_t digit = strtoul(arrow->next->text.text, NULL, 10);
            const char *weight = arrow->next->next->text.text;
            sum += (*weight == '+' ? 1 : digit) * strtoul(weight, NULL, 10);
            CHECK_COUNT(state_at(&figure, arrow->curve.at[0]), state);
            state = automaton_next(automaton, state, digit);
            CHECK_COUNT(state_at(&figure, shape->path.steps[0].at), state);
        }
        CHECK_COUNT(sum, n);
        CHECK(figure.high.x - figure.low.x <= PAGE_WIDTH + 21, "it wraps, within its margins");
        check_labels(&figure);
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
        MUST(codecompose_shift(context, word, n, shift_power(word, n), shift));
        const Figure figure =
            drawn_by(study, fmt("split %s %s", letters_text(word, split_whole(shift).upper),
                                letters_text(word, split_whole(shift).lower)));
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

/* Its states and tags are given the labels that they have on a page. */
static void a_map_for_a_slide_is_the_same_automaton_and_large_enough(void) {
    enum { FRAME_WIDTH = 398, FRAME_HEIGHT = 198 };
    Study *study = study_of("tribonacci");
    const Automaton *automaton = automaton_of(study, STAGE_MINIMAL);
    const char *tikz = result_of(study, "export --walk 2013 --format tikz");
    const Figure figure = read_tikz(after(tikz, "\\end{tikzpicture}%\n\\else"), 1);
    Ids *path = scratch_ids(context);
    for (Shape *box = figure.first; box->next; box = box->next) {
        Shape *name = box->next;
        if (box->kind != SHAPE_BOX || name->kind != SHAPE_TEXT)
            continue;
        name->text.has_names = true;
        name->text.text = fmt("q%s", digits_in(name->text.text));
        if (box->box.fill != INK_FAINT && box->box.fill != INK_LIT)
            name->text.text = fmt("%s/%s", name->text.text, digits_in(name->next->text.text));
    }
    MUST(walk_path(context, automaton, digits_of(study, number("2013")), path));
    check_arrows(&figure, automaton, ids_span(path));
    ids_make_set(path);
    check_states(&figure, automaton, 'q', ids_span(path));
    CHECK(0.6 * (figure.high.x - figure.low.x) < FRAME_WIDTH &&
              0.6 * (figure.high.y - figure.low.y) < FRAME_HEIGHT,
          "its type of 10 points keeps 6");
}

/* The lines of the shapes that show in that step for the first time. */
static const char *new_in_step(const char *tikz, size_t step) {
    const char *opening = fmt("\\ST{%zu}{\n", step);
    Text lines = text_new();
    while ((tikz = strstr(tikz, opening)))
        for (tikz += strlen(opening); !starts_with(tikz, "  }");)
            text_add(&lines, "%s\n", next_line(&tikz));
    return lines.at;
}

static void overlays_uncover_a_digit_or_a_cut_at_a_time(void) {
    static const char DIGITS[] = "1001000101011"; /* the paper's, for 2013 */
    Study *study = study_of("tribonacci");
    const char *walk = result_of(study, "walk 2013 --overlays --format tikz");
    for (size_t step = 1; step < sizeof DIGITS; step++) {
        const char *shapes = new_in_step(walk, step);
        CHECK_HAS(next_line(&(const char *){after(after(shapes, "controls"), "\n")}),
                  fmt("{%c};", DIGITS[step - 1]));
        CHECK_LACKS(after(shapes, "controls"), "controls");
        CHECK(!strstr(shapes, "(2013)") == (step + 1 < sizeof DIGITS), "the value comes last");
    }
    const char *split = result_of(study, "split 0102 1020 --overlays --format tikz");
    CHECK_COUNT(line_count(new_in_step(split, 0)), 1 + 2 * 4);
    CHECK_HAS(new_in_step(split, 1), "zeta_{2}");
    CHECK_LACKS(new_in_step(split, 1), "zeta_{3}");
    CHECK_HAS(new_in_step(split, 2), "Dec = ");
    CHECK_LACKS(result_of(study, "walk 2013 --format tikz"), "\\ST");
    CHECK_HAS(result_of(study, "walk 5 --overlays"), "INVALID: --overlays makes steps for beamer");
    CHECK_HAS(result_of(study, "split 01 10 --overlays --format svg"), "needs --format tikz");
    CHECK_HAS(result_of(study, "walk 10^60 --overlays --format tikz"), "LIMIT: --overlays makes");
}

/* Each window as its label and its letters; those must stand under the same letters of the word. */
static const char *windows_drawn(const Figure *figure, size_t length) {
    Text windows = text_new();
    const Shape *stretch = figure->first;
    for (const Shape *label = figure->first; label->next; label = label->next) {
        if (label->kind != SHAPE_TEXT || label->text.anchor != ANCHOR_END)
            continue;
        if (label->next->kind != SHAPE_BOX) {
            stretch = label;
            continue;
        }
        const Shape *letter = label->next->next;
        const Shape *above = stretch->next;
        while (above->text.at.x < letter->text.at.x - 1)
            above = above->next;
        text_add(&windows, "%s ", label->text.text);
        for (size_t i = 0; i < length; i++, letter = letter->next, above = above->next) {
            CHECK(distance_to(&label->next->box, letter->text.at) < 0, "it is in the window");
            CHECK_TEXT(letter->text.text, above->text.text);
            text_put(&windows, letter->text.text);
        }
        text_put(&windows, "\n");
    }
    return windows.at;
}

static void a_window_is_drawn_wherever_its_letter_counts_are_new(void) {
    static const char *const WORDS[] = {"tribonacci", "thue-morse", "paperfolding"};
    for (size_t i = 0; i < 3 * COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i % COUNT_OF(WORDS)]);
        const size_t n = 1 + random_below(40);
        const char *word = seen_text(&study->word, 3000);
        const char *text = single_spaced(result_of(study, fmt("plot window %zu", n)));
        Text vectors = text_new();
        Text windows = text_new();
        for (size_t at = 0; word[at + n]; at++) {
            size_t counts[3] = {0};
            for (size_t k = 0; k < n; k++)
                counts[word[at + k] - '0']++;
            const char *vector = fmt("(%zu,%zu", counts[0], counts[1]);
            if (strstr(vectors.at, fmt("%s)", vector)))
                continue;
            text_add(&vectors, "%s)\n", vector);
            text_add(&windows, "at %zu %s\n", at + 1, substring(word + at, n));
            CHECK_HAS(text, fmt("at %zu [%s] %s", at + 1, substring(word + at, n), vector));
        }
        const Figure figure = drawn_by(study, fmt("plot window %zu", n));
        CHECK_TEXT(windows_drawn(&figure, n), windows.at);
        CHECK_HAS(text, fmt("ρ(%zu) = %zu ", n, line_count(vectors.at)));
    }
    Study *study = study_of("tribonacci");
    CHECK_HAS(result_of(study, "plot window 0"), "INVALID: a window has at least");
    CHECK_HAS(result_of(study, "plot window 10^30"), "LIMIT: a plot shows a window of at most");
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

static void dot_and_an_acceptor_light_the_walk(void) {
    Study *study = study_of("tribonacci");
    const char *dot = result_of(study, "export --format dot --walk 2");
    const Figure figure = drawn_by(study, "export --value 3 --walk 2");
    Automaton *acceptor = scratch_automaton(context);
    CHECK_HAS(dot, "q1 -> q2 [label=\"0\", penwidth=4];");
    CHECK_HAS(dot, "q1 -> q3 [label=\"1\"];");
    MUST(automaton_acceptor(context, automaton_of(study, STAGE_MINIMAL), 3, acceptor));
    check_arrows(&figure, acceptor, (IdSpan){(Id[]){0, 1, 2}, 3});
    check_labels(&figure);
}

/* What a place stands for on an axis, by its first and last tick. Their labels come in this order.
 */
static double read_off(const Figure *figure, bool across, double place) {
    const FigurePath *axes = &figure->first->path;
    const Shape *label = figure->first->next->next->next;
    Point first = {NAN, NAN};
    Point last = first;
    for (size_t i = 3; i < axes->count; i += 2) {
        const Point tick = axes->steps[i].at;
        label = label->next;
        if (is_near(tick.x, axes->steps[i + 1].at.x) != across)
            continue;
        last = (Point){across ? tick.x : tick.y, strtod(label->text.text, NULL)};
        first = isnan(first.x) ? last : first;
        CHECK(fabs(last.x - (across ? label->text.at.x : label->text.at.y)) < 6,
              "a label is at its tick");
    }
    return first.y + (place - first.x) / (last.x - first.x) * (last.y - first.y);
}

static void a_plots_dots_read_off_its_axes_are_the_values(void) {
    Study *study = study_of("tribonacci");
    const Figure figure = drawn_by(study, "plot rho 301..380");
    size_t sum = 0;
    for (const Shape *shape = figure.first->next; shape; shape = shape->next)
        for (size_t i = 0; shape->kind == SHAPE_PATH && i < shape->path.count; i += 2) {
            const double n = read_off(&figure, true, shape->path.steps[i].at.x);
            const Id value = value_by_definition(study, (size_t)lround(n));
            CHECK(fabs(n - round(n)) < 0.05 &&
                      fabs(read_off(&figure, false, shape->path.steps[i].at.y) - value) < 0.01,
                  fmt("the dot of %g", n));
            CHECK_COUNT(shape->path.brush.ink, ink_of_hue(hue_of_value(value)));
            sum += (size_t)lround(n);
        }
    CHECK_COUNT(sum, (301 + 380) * 80 / 2);
}

/* ρ(3914) is the first 7, so few dots near it have that colour. */
static void the_fractal_rings_a_dot_in_the_colour_of_its_value(void) {
    const Figure figure = drawn_by(study_of("tribonacci"), "plot rauzy 3914");
    const Point ring = figure.last->box.centre;
    Ink uppermost = INK_NONE;
    for (const Shape *shape = figure.first; shape; shape = shape->next)
        for (size_t i = 0; shape->kind == SHAPE_PATH && i + 1 < shape->path.count; i += 2) {
            const PathStep *ends = &shape->path.steps[i];
            if (fabs(ends[0].at.y - ring.y) < 1.2 && ends[0].at.x < ring.x + 1.2 &&
                ends[1].at.x > ring.x - 1.2)
                uppermost = shape->path.brush.ink;
        }
    CHECK_COUNT(uppermost, ink_of_hue(hue_of_value(7)));
}

static const char *written(const Figure *figure, Format format) {
    Output output = output_to_page(context, format);
    MUST(figure_write(&output, figure));
    return output.buffer.at;
}

static void a_lattice_and_a_screen_are_the_same_in_both_formats(void) {
    const Box box = grid_new(16, 2);
    drawn_by(study_of("tribonacci"), "plot lattice 30");
    box_put(box, 0, 0, "┌──┐⠁○●★ " FRESH "a 12" PICKED "b\n" LINK "█▒✓ ζ7");
    const Figure screen = screen_figure(box);
    agreed(written(&screen, FORMAT_HTML), written(&screen, FORMAT_TIKZ));
}

const Test DRAWING_TESTS[] = {TEST(a_map_has_just_the_transitions_and_lights_the_walk),
                              TEST(a_walk_shows_its_states_and_weights_that_add_up_to_n),
                              TEST(a_split_has_the_engines_cuts_for_dec_and_each_image),
                              TEST(a_map_for_a_slide_is_the_same_automaton_and_large_enough),
                              TEST(overlays_uncover_a_digit_or_a_cut_at_a_time),
                              TEST(a_window_is_drawn_wherever_its_letter_counts_are_new),
                              TEST(what_cannot_be_drawn_is_refused_with_the_cause),
                              TEST(dot_and_an_acceptor_light_the_walk),
                              TEST(a_plots_dots_read_off_its_axes_are_the_values),
                              TEST(the_fractal_rings_a_dot_in_the_colour_of_its_value),
                              TEST(a_lattice_and_a_screen_are_the_same_in_both_formats),
                              {0}};
