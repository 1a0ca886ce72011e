/* The middle scale: the states' numbers, and the arrow that found each. Where that does not fit, it
 * shows the columns round the centre, and of a tall column the part on the centre's own line. */
#include "src/base/scratch.h"
#include "src/map/placing.h"
#include "src/map/signs.h"

enum { LEAST_LINE = 2, LONGEST_LINE = 6 };

static const char *label_of(const MapDrawing *drawing, Id state) {
    const MapScene *scene = drawing->scene;
    const MapRole role = (MapRole)drawing->roles[state];
    if (role == ROLE_MERGED)
        return mark_of_output(scene, 0, role);
    if (glyphs_have_colour())
        return fmt("%u", state);
    return fmt("%u%s", state, mark_of_output(scene, scene->automaton->output.at[state], role));
}

/* For each of the columns, an ancestor or a descendant of the centre, or a state close to one. */
static const Id *line_through_centre(const MapScene *scene, size_t first, size_t count) {
    const MapLayout *layout = scene->layout;
    const size_t own = layout_column_of(layout, map_centre(scene)) - first;
    Id *line = scratch_allocate(count, sizeof *line);
    line[own] = map_centre(scene);
    for (size_t i = own; i > 0; i--)
        line[i - 1] = layout->origins.at[line[i]].from;
    for (size_t i = own + 1; i < count; i++)
        line[i] = layout_ahead_of(layout, line[i - 1]);
    return line;
}

/* At most `rows` states of the column of this one, with it among them. */
static IdSpan part_around(const MapLayout *layout, Id state, size_t rows) {
    const IdSpan column = layout_column(layout, layout_column_of(layout, state));
    const size_t count = MIN(column.count, rows);
    const size_t rank = layout_rank_of(layout, state);
    return (IdSpan){column.at + MIN(rank - MIN(rank, count / 2), column.count - count), count};
}

static void add_column(MapDrawing *drawing, IdSpan states, int x) {
    const size_t first = drawing->node_count;
    for (size_t i = 0; i < states.count; i++) {
        const Id state = states.at[i];
        const Origin origin = drawing->scene->layout->origins.at[state];
        const size_t parent = state > 0 ? node_of_state(drawing, origin.from) : NO_NODE;
        const int y = parent == NO_NODE ? (drawing->height - 1) / 2 : drawing->nodes[parent].y;
        const size_t node = add_node(
            drawing, (MapNode){.state = state, .x = x, .y = y, .label = label_of(drawing, state)});
        if (parent != NO_NODE)
            add_arrow(drawing, parent, node, origin.digit);
    }
    spread_column(drawing, first);
}

void arrange_middle(MapDrawing *drawing) {
    const MapScene *scene = drawing->scene;
    const MapLayout *layout = scene->layout;
    const size_t width = (size_t)drawing->width;
    const size_t rows = (size_t)drawing->height;
    const size_t digits = width_of(fmt("%zu", layout_size(layout) - 1));
    const size_t pitch =
        MIN(MAX(width / layout_columns(layout), digits + LEAST_LINE), digits + LONGEST_LINE);
    const size_t columns = map_columns(scene);
    const size_t count = MIN(columns, MAX(width / pitch, 1));
    const size_t centre = layout_column_of(layout, map_centre(scene));
    const size_t first = MIN(centre - MIN(centre, count / 2), columns - count);
    const Id *line = line_through_centre(scene, first, count);
    drawing->is_whole = count == columns && layout_tallest(layout, columns) <= rows;
    for (size_t i = 0; i < count; i++)
        add_column(drawing, part_around(layout, line[i], rows), 1 + (int)(i * pitch));
}
