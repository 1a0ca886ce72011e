#include "src/map/paint.h"

#include <math.h>

#include "src/map/placing.h"
#include "src/map/signs.h"
#include "src/pictures/canvas.h"

static const Style ARROW_STYLES[] = {
    [ARROW_PLAIN] = STYLE_QUIET, [ARROW_LIT] = STYLE_STRONG, [ARROW_CYCLE] = STYLE_WARNING};

static Id output_of(const MapDrawing *drawing, const MapNode *node) {
    return drawing->scene->automaton->output.at[node->state];
}

static int right_of(const MapNode *node) { return node->x + (int)width_of(node->label); }

static Style style_of(const MapDrawing *drawing, MapRole role) {
    if (role == ROLE_WAITING)
        return drawing->scale == SCALE_FAR ? STYLE_STRONG : STYLE_LINK;
    if (role == ROLE_MERGED)
        return STYLE_QUIET;
    return role == ROLE_PLAIN ? STYLE_PLAIN : STYLE_PICKED;
}

/* A lit mark is too small to stand out in its colour, and its shape still gives the value.
 * With counters, a state has no value of its own. */
static bool has_hue(const MapDrawing *drawing, const MapNode *node) {
    if (drawing->scene->counters)
        return false;
    if (node->role == ROLE_LIT)
        return drawing->scale != SCALE_FAR;
    return !node->is_echo && node->role != ROLE_MERGED;
}

static void paint_node(Box box, const MapDrawing *drawing, const MapNode *node) {
    const Hue hue =
        has_hue(drawing, node) ? hue_of_output(drawing->scene, output_of(drawing, node)) : NO_HUE;
    box_put_hued(box, node->x, node->y, style_of(drawing, node->role), hue, node->label);
    if (node->role == ROLE_CURRENT) {
        box_put_styled(box, node->x - 1, node->y, STYLE_STRONG, "[");
        box_put_styled(box, right_of(node), node->y, STYLE_STRONG, "]");
    }
}

static Point middle_of(const MapNode *node) {
    return (Point){(node->x + right_of(node) - 1) / 2.0, node->y};
}

/* It bends away from the middle of the picture, where there is room. */
static void paint_bend(Box box, const MapNode *from, const MapNode *to, Style style) {
    const Point begin = middle_of(from);
    const Point end = middle_of(to);
    const double side = begin.y + end.y < box.height ? -1 : 1;
    Point bend = {(begin.x + end.x) / 2, (begin.y + end.y) / 2};
    if (from == to) {
        bend.y += side * 1.3;
        canvas_curve(box, (Point){from->x - 1, begin.y}, bend, (Point){right_of(from), begin.y},
                     style);
        return;
    }
    if (from->x == to->x)
        bend.x = right_of(from) + 1;
    else
        bend.y += side * (1 + fmin(fabs(begin.x - end.x) / 10, 3));
    bend.y = fmin(fmax(bend.y, 0), box.height - 1);
    canvas_curve(box, begin, bend, end, style);
}

static void paint_arrow(Box box, const MapDrawing *drawing, const MapArrow *arrow) {
    const MapNode *from = &drawing->nodes[arrow->from];
    const MapNode *to = &drawing->nodes[arrow->to];
    if (to->x > from->x)
        canvas_line(box, (Point){right_of(from) - 0.4, from->y}, (Point){to->x - 0.6, to->y},
                    ARROW_STYLES[arrow->kind]);
    else
        paint_bend(box, from, to, ARROW_STYLES[arrow->kind]);
}

/* A lit arrow goes on from an echo to the state itself, if it is the latest or goes round. That
 * would run through the long labels of counters. */
static void paint_return(Box box, const MapDrawing *drawing, const MapArrow *arrow) {
    const MapScene *scene = drawing->scene;
    const MapNode *echo = &drawing->nodes[arrow->to];
    if (!echo->is_echo || arrow->kind == ARROW_PLAIN)
        return;
    const size_t own = node_of_state(drawing, echo->state);
    const Style style = ARROW_STYLES[arrow->kind];
    const bool is_latest =
        drawing->nodes[arrow->from].state == scene->path.at[scene->path.count - 2];
    box_put_styled(box, echo->x, echo->y, style, echo->label);
    if (own != NO_NODE && !scene->counters && (is_latest || arrow->kind == ARROW_CYCLE))
        paint_bend(box, echo, &drawing->nodes[own], style);
}

void map_paint(Box box, const MapDrawing *drawing) {
    for (MapRole role = ROLE_MERGED; role <= ROLE_CURRENT; role++)
        for (size_t i = 0; i < drawing->node_count; i++)
            if (drawing->nodes[i].role == role)
                paint_node(box, drawing, &drawing->nodes[i]);
    for (size_t i = 0; i < drawing->arrow_count; i++) {
        paint_arrow(box, drawing, &drawing->arrows[i]);
        paint_return(box, drawing, &drawing->arrows[i]);
    }
}

/* The start of a search from the empty prefix belongs to no round. */
static size_t unnumbered_columns(const MapScene *scene) {
    return scene->search && scene->search->elements->rooted ? 1 : 0;
}

void map_paint_ruler(Box row, const MapDrawing *drawing) {
    const size_t skipped = unnumbered_columns(drawing->scene);
    const char *title = drawing->scene->search ? "round" : "distance";
    int free_from = 0;
    if (drawing->is_neighbourhood)
        return;
    free_from = box_put_styled(row, 0, 0, STYLE_QUIET, title) + 1;
    for (size_t i = 0; i < drawing->node_count; i++) {
        const MapNode *node = &drawing->nodes[i];
        const bool opens_column = i == 0 || node->column > drawing->nodes[i - 1].column;
        const char *number = fmt("%zu", node->column - MIN(node->column, skipped));
        if (node->is_echo || !opens_column || node->x < free_from ||
            node->x + (int)width_of(number) > row.width)
            continue;
        free_from = box_put_styled(row, node->x, 0, STYLE_QUIET, number) + 2;
    }
}
