/* States stand in a row. An arrow to the next one is straight, a loop sits on its state, and any
 * other arrow has a lane of its own above. Arrows to the dead state go down. */
#include "src/map/acceptor.h"

#include <stdlib.h>

#include "src/explain/diagram.h"

enum { START_WIDTH = 2, NARROWEST_NODE = 6, WIDEST_NODE = 12, MOST_LANES = 6 };

typedef struct {
    int from, to; /* columns */
    const char *label;
} Lane;

typedef struct {
    Box box;
    const Automaton *acceptor;
    DiagramRow row;
    int node_width;             /* a wider state has room for more arrows */
    bool is_tight;              /* straight arrows are one column shorter */
    int lefts[LONGEST_ROW + 1]; /* where each state begins, and where the last ends */
    int loop_ends[LONGEST_ROW]; /* a loop takes the left of a state's top, */
    int ports[LONGEST_ROW];     /* and the ends of lanes are counted from the right */
    Lane lanes[MOST_LANES];
    int lane_count;
} Picture;

static const char *node_text(const Picture *picture, Id state) {
    const char *gap = repeated(" ", (size_t)(picture->node_width - NARROWEST_NODE) / 2);
    return fmt(picture->acceptor->output.at[state] ? "((%sq%u%s))" : "( %sq%u%s )", gap, state,
               gap);
}

static bool needs_lane(const Picture *picture, size_t place, Arrow arrow) {
    return arrow.to != picture->row.dead && diagram_place(&picture->row, arrow.to) != place + 1;
}

static const char *straight_text(const Picture *picture, size_t place) {
    const Arrows arrows = arrows_from(picture->acceptor, picture->row.states[place]);
    for (size_t i = 0; i < arrows.count; i++)
        if (arrows.at[i].to != picture->row.dead && !needs_lane(picture, place, arrows.at[i]))
            return fmt("─%s%s>", arrows.at[i].label, picture->is_tight ? "" : "─");
    return place + 1 < picture->row.count ? "   " : "";
}

static int take_port(Picture *picture, size_t place) {
    return picture->lefts[place] + picture->node_width - 2 - picture->ports[place]++;
}

static bool plan_arrow(Picture *picture, size_t place, Arrow arrow) {
    const int width = (int)width_of(arrow.label);
    const size_t target = diagram_place(&picture->row, arrow.to);
    if (!needs_lane(picture, place, arrow))
        return width <= picture->node_width;
    if (target == place) {
        picture->loop_ends[place] = width + 2;
        return true;
    }
    if (picture->lane_count == MOST_LANES)
        return false;
    const int from = take_port(picture, place);
    picture->lanes[picture->lane_count++] = (Lane){from, take_port(picture, target), arrow.label};
    return true;
}

static int span_of(const Lane *lane) { return abs(lane->to - lane->from); }

static bool passes_over(const Lane *lane, int x) {
    return x > MIN(lane->from, lane->to) && x < MAX(lane->from, lane->to);
}

/* The longest lane goes on top. False if two cross even so, or a label has no room. */
static bool stack_lanes(Picture *picture) {
    Lane *lanes = picture->lanes;
    bool clear = true;
    for (int upper = 0; upper < picture->lane_count; upper++) {
        for (int lower = upper + 1; lower < picture->lane_count; lower++)
            if (span_of(&lanes[lower]) > span_of(&lanes[upper])) {
                const Lane longer = lanes[lower];
                lanes[lower] = lanes[upper];
                lanes[upper] = longer;
            }
        clear = clear && (int)width_of(lanes[upper].label) < span_of(&lanes[upper]);
        for (int lower = upper + 1; lower < picture->lane_count; lower++)
            clear = clear && !passes_over(&lanes[lower], lanes[upper].from) &&
                    !passes_over(&lanes[lower], lanes[upper].to);
    }
    return clear;
}

static bool plan(Picture *picture) {
    bool fits = true;
    picture->lefts[0] = START_WIDTH;
    for (size_t place = 0; place < picture->row.count; place++)
        picture->lefts[place + 1] = picture->lefts[place] +
                                    (int)width_of(node_text(picture, picture->row.states[place])) +
                                    (int)width_of(straight_text(picture, place));
    for (size_t place = 0; place < picture->row.count; place++) {
        const Arrows arrows = arrows_from(picture->acceptor, picture->row.states[place]);
        for (size_t i = 0; i < arrows.count; i++)
            fits = fits && plan_arrow(picture, place, arrows.at[i]);
    }
    for (size_t place = 0; place < picture->row.count; place++)
        fits = fits && picture->loop_ends[place] + picture->ports[place] <
                           picture->node_width + (picture->ports[place] == 0);
    return fits && stack_lanes(picture) && picture->lefts[picture->row.count] <= picture->box.width;
}

static bool find_plan(Box box, const Automaton *acceptor, Picture *picture) {
    DiagramRow row;
    if (!diagram_row(acceptor, &row))
        return false;
    for (int width = NARROWEST_NODE; width <= WIDEST_NODE; width += 2)
        for (int tight = 0; tight < 2; tight++) {
            *picture = (Picture){box, acceptor, row, width, .is_tight = tight};
            if (plan(picture))
                return true;
        }
    return false;
}

static void draw_lane(const Picture *picture, int y, int bottom) {
    const Lane *lane = &picture->lanes[y];
    box_put(picture->box, MIN(lane->from, lane->to), y,
            fmt("┌%s┐", repeated("─", (size_t)span_of(lane) - 1)));
    box_put_styled(picture->box,
                   MIN(lane->from, lane->to) + 1 + (span_of(lane) - (int)width_of(lane->label)) / 2,
                   y, STYLE_STRONG, lane->label);
    box_put(picture->box, lane->from, y + 1, repeated("│\n", (size_t)(bottom - y)));
    box_put(picture->box, lane->to, y + 1, fmt("%s▼", repeated("│\n", (size_t)(bottom - y - 1))));
}

/* Loops share the lowest lane's row, unless that lane passes over one. */
static int rows_above(const Picture *picture) {
    const Lane *lowest = &picture->lanes[MAX(picture->lane_count, 1) - 1];
    bool shares = picture->lane_count > 0;
    for (size_t place = 0; place < picture->row.count; place++)
        shares = shares && (picture->loop_ends[place] == 0 ||
                            picture->lefts[place] < MIN(lowest->from, lowest->to) ||
                            picture->lefts[place] > MAX(lowest->from, lowest->to));
    return picture->lane_count + 2 - shares;
}

static void draw_dead(const Picture *picture, int y, bool current) {
    const char *name = fmt(" q%u: rejects, and every digit stays here ", picture->row.dead);
    const int spare =
        MAX(picture->lefts[picture->row.count] - START_WIDTH - 2 - (int)width_of(name), 0);
    box_put_styled(picture->box, START_WIDTH, y, current ? STYLE_PICKED : STYLE_PLAIN,
                   fmt("(%s%s%s)", repeated("─", (size_t)spare / 2), name,
                       repeated("─", (size_t)(spare + 1) / 2)));
}

int acceptor_draw(Box box, const Automaton *acceptor, Id current) {
    Picture picture;
    if (!find_plan(box, acceptor, &picture))
        return 0;
    const int y = rows_above(&picture);
    const int rows = y + (picture.row.dead == NO_ID ? 1 : 4);
    if (rows > box.height)
        return 0;
    box_put(box, 0, y, "─>");
    for (int lane = picture.lane_count; lane-- > 0;)
        draw_lane(&picture, lane, y - 1);
    for (size_t place = 0; place < picture.row.count; place++) {
        const Id state = picture.row.states[place];
        const Arrows arrows = arrows_from(acceptor, state);
        const Style style = state == current             ? STYLE_PICKED
                            : acceptor->output.at[state] ? STYLE_FRESH
                                                         : STYLE_PLAIN;
        box_put(box,
                box_put_styled(box, picture.lefts[place], y, style, node_text(&picture, state)), y,
                straight_text(&picture, place));
        for (size_t i = 0; i < arrows.count; i++)
            if (arrows.at[i].to == picture.row.dead)
                box_put(box, picture.lefts[place] + 2, y + 1, fmt("│%s\n▼", arrows.at[i].label));
            else if (arrows.at[i].to == state)
                box_put(box, picture.lefts[place], y - 2,
                        fmt("┌" STRONG "%s" PLAIN "┐\n│%s▼", arrows.at[i].label,
                            padded("", width_of(arrows.at[i].label))));
    }
    if (picture.row.dead != NO_ID)
        draw_dead(&picture, y + 3, current == picture.row.dead);
    return rows;
}
