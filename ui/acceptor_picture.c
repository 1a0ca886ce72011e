/* States stand in a row. An arrow to the next one is straight, a loop sits on its state, and any
 * other arrow has a lane of its own above. Arrows to the dead state go down. */
#include "ui/acceptor_picture.h"

#include "src/diagram.h"

typedef struct {
    Box box;
    const Automaton *acceptor;
    DiagramRow row;
    int lefts[LONGEST_ROW + 1]; /* where each state begins, and where the last ends */
    int ports[LONGEST_ROW];     /* how many ends of arrows each has on its top */
    int lanes, lanes_used;
} Picture;

enum { START_WIDTH = 2, MOST_PORTS = 4 };

static const char *node_text(const Picture *picture, Id state) {
    return fmt(picture->acceptor->output.at[state] ? "((q%u))" : "( q%u )", state);
}

static bool needs_lane(const Picture *picture, size_t place, Arrow arrow) {
    return arrow.to != picture->row.dead && diagram_place(&picture->row, arrow.to) != place + 1;
}

static const char *straight_text(const Picture *picture, size_t place) {
    const Arrows arrows = arrows_from(picture->acceptor, picture->row.states[place]);
    for (size_t i = 0; i < arrows.count; i++)
        if (arrows.at[i].to != picture->row.dead && !needs_lane(picture, place, arrows.at[i]))
            return fmt("─%s─>", arrows.at[i].label);
    return place + 1 < picture->row.count ? "   " : "";
}

static bool measure(Picture *picture) {
    int ends[LONGEST_ROW] = {0};
    picture->lefts[0] = START_WIDTH;
    for (size_t place = 0; place < picture->row.count; place++) {
        const Id state = picture->row.states[place];
        const Arrows arrows = arrows_from(picture->acceptor, state);
        picture->lefts[place + 1] = picture->lefts[place] + (int)width_of(node_text(picture, state)) + (int)width_of(straight_text(picture, place));
        for (size_t i = 0; i < arrows.count; i++) {
            if (!needs_lane(picture, place, arrows.at[i]))
                continue;
            picture->lanes += arrows.at[i].to != state;
            if (++ends[place] > MOST_PORTS || ++ends[diagram_place(&picture->row, arrows.at[i].to)] > MOST_PORTS)
                return false;
        }
    }
    picture->lanes = MAX(picture->lanes, 1) + (picture->lanes > 1);
    return picture->lefts[picture->row.count] <= picture->box.width;
}

static int take_port(Picture *picture, size_t place) {
    static const int OFFSETS[MOST_PORTS] = {1, 4, 2, 3};
    return picture->lefts[place] + OFFSETS[picture->ports[place]++];
}

static void draw_lane(Picture *picture, size_t place, Arrow arrow) {
    const size_t target = diagram_place(&picture->row, arrow.to);
    const int from = take_port(picture, place);
    const int to = take_port(picture, target);
    const int y = target == place ? picture->lanes - 1 : picture->lanes_used++;
    const int left = MIN(from, to);
    const int length = MAX(from, to) - left - 1;
    box_put(picture->box, left, y, fmt("┌%s┐", repeated("─", (size_t)length)));
    box_put_styled(picture->box, left + 1 + MAX(length - (int)width_of(arrow.label), 0) / 2, y, STYLE_STRONG, arrow.label);
    box_put(picture->box, from, y + 1, repeated("│\n", (size_t)(picture->lanes - y)));
    box_put(picture->box, to, y + 1, fmt("%s▼", repeated("│\n", (size_t)(picture->lanes - y - 1))));
}

static void draw_dead(const Picture *picture, int y, bool current) {
    const char *name = fmt(" q%u: rejects, and every digit stays here ", picture->row.dead);
    const int spare = MAX(picture->lefts[picture->row.count] - START_WIDTH - 2 - (int)width_of(name), 0);
    box_put_styled(picture->box, START_WIDTH, y, current ? STYLE_PICKED : STYLE_PLAIN,
                   fmt("(%s%s%s)", repeated("─", (size_t)spare / 2), name, repeated("─", (size_t)(spare + 1) / 2)));
}

int acceptor_draw(Box box, const Automaton *acceptor, Id current) {
    Picture picture = {.box = box, .acceptor = acceptor};
    if (!diagram_row(acceptor, &picture.row) || !measure(&picture))
        return 0;
    const int y = picture.lanes + 1;
    const int rows = y + (picture.row.dead == NO_ID ? 1 : 4);
    if (rows > box.height)
        return 0;
    box_put(box, 0, y, "─>");
    for (size_t place = 0; place < picture.row.count; place++) {
        const Id state = picture.row.states[place];
        const Arrows arrows = arrows_from(acceptor, state);
        const Style style = state == current ? STYLE_PICKED : acceptor->output.at[state] ? STYLE_FRESH : STYLE_PLAIN;
        box_put(box, box_put_styled(box, picture.lefts[place], y, style, node_text(&picture, state)), y, straight_text(&picture, place));
        for (size_t i = 0; i < arrows.count; i++)
            if (arrows.at[i].to == picture.row.dead)
                box_put(box, picture.lefts[place] + 2, y + 1, fmt("│%s\n▼", arrows.at[i].label));
            else if (needs_lane(&picture, place, arrows.at[i]))
                draw_lane(&picture, place, arrows.at[i]);
    }
    if (picture.row.dead != NO_ID)
        draw_dead(&picture, y + 3, current == picture.row.dead);
    return rows;
}
