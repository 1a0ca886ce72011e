#include "src/map/placing.h"

#include <assert.h>

#include "src/base/scratch.h"

size_t add_node(MapDrawing *drawing, MapNode node) {
    assert(drawing->node_count < (size_t)drawing->width * (size_t)drawing->height);
    node.role = node.is_echo ? ROLE_PLAIN : (MapRole)drawing->roles[node.state];
    node.column = layout_column_of(drawing->scene->layout, node.state);
    drawing->nodes[drawing->node_count] = node;
    return drawing->node_count++;
}

void add_arrow(MapDrawing *drawing, size_t from, size_t to, Digit digit) {
    drawing->arrows[drawing->arrow_count++] = (MapArrow){.from = from, .to = to, .digit = digit};
}

size_t node_of_state(const MapDrawing *drawing, Id state) {
    for (size_t node = 0; node < drawing->node_count; node++)
        if (drawing->nodes[node].state == state && !drawing->nodes[node].is_echo)
            return node;
    return NO_NODE;
}

/* Pushing every crowded node down and pushing every one up both part them, and so does the mean. */
void spread_column(MapDrawing *drawing, size_t first) {
    enum { MOST_AIRY = 8 };
    MapNode *nodes = drawing->nodes + first;
    const int count = (int)(drawing->node_count - first);
    const int gap = count <= MOST_AIRY && 2 * count - 1 <= drawing->height ? 2 : 1;
    int *down = scratch_allocate((size_t)count, sizeof *down);
    int up = 0;
    assert(count <= drawing->height);
    for (int i = 0; i < count; i++)
        down[i] = i > 0 ? MAX(nodes[i].y, down[i - 1] + gap) : nodes[i].y;
    for (int i = count - 1; i >= 0; i--) {
        up = i < count - 1 ? MIN(nodes[i].y, up - gap) : nodes[i].y;
        const int mean = (up + down[i] + count % 2) / 2;
        nodes[i].y = MIN(MAX(mean, i * gap), drawing->height - 1 - (count - 1 - i) * gap);
    }
}
