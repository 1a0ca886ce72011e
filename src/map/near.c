/* The near scale. Every arrow goes to the next column, where it meets a state or an echo of one
 * that stands elsewhere. So all arrows are drawn, each with its digit, and none cross. */
#include "src/explain/counter_text.h"
#include "src/explain/findings.h"
#include "src/map/placing.h"
#include "src/map/signs.h"

enum { LINE_WIDTH = 3, FURTHER_COLUMNS = 2 };

typedef struct {
    size_t first, end; /* nodes */
    int right;         /* the cell after the widest label */
} MapColumn;

static const char *label_of(const MapScene *scene, Id state, bool is_echo) {
    const char *name = name_among(scene->names, state);
    if (is_echo)
        return fmt("(%s)", name);
    if (scene->counters)
        return has_one_output(scene->counters)
                   ? name
                   : fmt("%s ρ=%s", name, output_text(scene->counters, state));
    return fmt("%s %s%s", name, scene->is_acceptor ? "" : "ρ=",
               name_of_output(scene, scene->automaton->output.at[state]));
}

static const char *arrow_text(const MapScene *scene, Origin arrow) {
    const char *digit = fmt("%u", (unsigned)arrow.digit);
    return fmt("%s→",
               replaced(with_update(digit, scene->counters, arrow.from, arrow.digit), " ", ""));
}

static MapColumn column_since(const MapDrawing *drawing, size_t first) {
    MapColumn column = {.first = first, .end = drawing->node_count};
    for (size_t i = first; i < column.end; i++)
        column.right =
            MAX(column.right, drawing->nodes[i].x + (int)width_of(drawing->nodes[i].label));
    return column;
}

/* From the start it follows the finished automaton, so that nothing moves as that is found. */
static Id next_to_draw(const MapDrawing *drawing, Origin arrow) {
    if (drawing->is_neighbourhood)
        return map_next(drawing->scene, arrow.from, arrow.digit);
    return automaton_next(drawing->scene->automaton, arrow.from, arrow.digit);
}

/* It is drawn from its own start, so that no label of another arrow is lit with a state. */
static bool is_one_cycle(const MapScene *scene) {
    return scene->counters && scene->cycle_end > 0 && scene->current == scene->path.at[0];
}

static bool add_successor(MapDrawing *drawing, size_t from, Digit digit, const MapColumn *column) {
    const MapScene *scene = drawing->scene;
    const Origin arrow = {drawing->nodes[from].state, digit};
    MapNode node = {.state = next_to_draw(drawing, arrow),
                    .x = column->right + drawing->line_width,
                    .y = drawing->nodes[from].y};
    if (node.state == NO_ID || drawing->nodes[from].is_echo)
        return true;
    if (drawing->is_neighbourhood)
        node.is_echo = node_of_state(drawing, node.state) != NO_NODE ||
                       (is_one_cycle(scene) && !span_has(scene->path, node.state));
    else
        node.is_echo = !layout_found_by(scene->layout, node.state, arrow);
    node.label = fmt("%s%s", arrow_text(scene, arrow), label_of(scene, node.state, node.is_echo));
    if (drawing->node_count - column->end == (size_t)drawing->height ||
        node.x + (int)width_of(node.label) > drawing->width)
        return false;
    add_arrow(drawing, from, add_node(drawing, node), digit);
    return true;
}

/* False if it has no room for all, and then it adds those that fit. */
static bool add_successors(MapDrawing *drawing, const MapColumn *column) {
    for (size_t from = column->first; from < column->end; from++)
        for (size_t digit = 0; digit < drawing->scene->automaton->digit_count; digit++)
            if (!add_successor(drawing, from, (Digit)digit, column))
                return false;
    return true;
}

/* Adds up to so many whole columns while they fit, and returns the last. */
static MapColumn unfold(MapDrawing *drawing, MapColumn column, size_t most) {
    for (; most > 0 && column.first < column.end; most--) {
        const size_t arrows = drawing->arrow_count;
        if (!add_successors(drawing, &column)) {
            drawing->node_count = column.end;
            drawing->arrow_count = arrows;
            break;
        }
        spread_column(drawing, column.end);
        column = column_since(drawing, column.end);
    }
    return column;
}

static MapColumn add_root(MapDrawing *drawing, Id state, int x) {
    return column_since(
        drawing, add_node(drawing, (MapNode){.state = state,
                                             .x = x,
                                             .y = (drawing->height - 1) / 2,
                                             .label = label_of(drawing->scene, state, false)}));
}

static bool leads_on(const MapDrawing *drawing, MapColumn column) {
    for (size_t i = column.first; i < column.end; i++)
        for (size_t digit = 0; digit < drawing->scene->automaton->digit_count; digit++)
            if (!drawing->nodes[i].is_echo &&
                map_next(drawing->scene, drawing->nodes[i].state, digit) != NO_ID)
                return true;
    return false;
}

static void add_predecessor(MapDrawing *drawing, Origin arrow) {
    const char *label = fmt("%s %s", label_of(drawing->scene, arrow.from, false),
                            arrow_text(drawing->scene, arrow));
    const MapNode node = {
        .state = arrow.from, .x = 1, .y = (drawing->height - 1) / 2, .label = label};
    add_arrow(drawing, add_node(drawing, node), NO_NODE, arrow.digit);
}

/* The one that the path came from goes first, since there may be no room for all. */
static void add_predecessors(MapDrawing *drawing, Id state) {
    const MapScene *scene = drawing->scene;
    const size_t steps = MAX(scene->path.count, 1) - 1;
    Origin came = {.from = NO_ID};
    if (steps > 0 && scene->path.at[steps] == state && scene->path.at[steps - 1] != state) {
        came = (Origin){scene->path.at[steps - 1], scene->digits[steps - 1]};
        add_predecessor(drawing, came);
    }
    for (Id from = 0; from < map_states(scene); from++)
        for (size_t digit = 0; digit < scene->automaton->digit_count; digit++) {
            if (automaton_next(scene->automaton, from, digit) != state || from == state ||
                map_next(scene, from, digit) == NO_ID || (from == came.from && digit == came.digit))
                continue;
            if (drawing->node_count == (size_t)drawing->height) {
                drawing->is_cut = true;
                return;
            }
            add_predecessor(drawing, (Origin){from, (Digit)digit});
        }
}

static void arrange_neighbourhood(MapDrawing *drawing) {
    const Id state = map_centre(drawing->scene);
    drawing->node_count = drawing->arrow_count = 0;
    drawing->is_neighbourhood = true;
    if (is_one_cycle(drawing->scene)) {
        unfold(drawing, add_root(drawing, state, 1), SIZE_MAX);
        return;
    }
    add_predecessors(drawing, state);
    spread_column(drawing, 0);
    const MapColumn centre =
        add_root(drawing, state, column_since(drawing, 0).right + 2 * LINE_WIDTH);
    for (size_t i = 0; i < drawing->arrow_count; i++)
        drawing->arrows[i].to = centre.first;
    drawing->is_cut |= !add_successors(drawing, &centre);
    spread_column(drawing, centre.end);
    unfold(drawing, column_since(drawing, centre.end), FURTHER_COLUMNS);
}

/* The updates of counters make labels long, so there the lines may get shorter. */
void arrange_near(MapDrawing *drawing) {
    const int shortest = drawing->scene->counters ? 1 : LINE_WIDTH;
    for (int width = LINE_WIDTH; width >= shortest && !is_one_cycle(drawing->scene); width--) {
        drawing->node_count = drawing->arrow_count = 0;
        drawing->line_width = width;
        drawing->is_whole = !leads_on(drawing, unfold(drawing, add_root(drawing, 0, 1), SIZE_MAX));
        if (drawing->is_whole)
            return;
    }
    drawing->line_width = LINE_WIDTH;
    arrange_neighbourhood(drawing);
}
