/* The far scale: a mark for each state, or for several. It always fits. */
#include "src/map/placing.h"
#include "src/map/signs.h"

enum { WIDEST_PITCH = 6 };

/* A band is one column of the layout, or several if there are more than cells across. */
typedef struct {
    size_t columns_per_band;
    size_t pitch; /* cells from one band to the next */
    size_t lanes; /* marks side by side in one */
} Bands;

static size_t rounded_up(size_t count, size_t per) { return (count + per - 1) / per; }

static IdSpan states_of_band(const MapLayout *layout, const Bands *bands, size_t band) {
    const size_t first = band * bands->columns_per_band;
    const size_t end = MIN(first + bands->columns_per_band, layout_columns(layout));
    const Id *starts = layout->starts.at;
    return (IdSpan){layout->order.at + starts[first], starts[end] - starts[first]};
}

/* It is reckoned for the finished automaton, so marks stay in place while that is found. Only one
 * that needs several states to a mark is drawn smaller as it grows, by halves. */
static Bands choose_bands(MapDrawing *drawing) {
    const MapScene *scene = drawing->scene;
    const MapLayout *layout = scene->layout;
    const size_t width = (size_t)drawing->width;
    const size_t rows = (size_t)drawing->height;
    const size_t columns = MAX(layout_columns(layout), scene->least_columns);
    const size_t height = MAX(layout_tallest(layout, layout_columns(layout)), scene->least_height);
    Bands bands = {.columns_per_band = 1, .pitch = MIN(MAX(width / columns, 1), WIDEST_PITCH)};
    size_t tallest = scene->least_height;
    while (rounded_up(map_columns(scene), bands.columns_per_band) > width)
        bands.columns_per_band *= 2;
    bands.lanes = rounded_up(height, rows);
    if (bands.lanes > bands.pitch)
        bands.lanes = MAX(bands.pitch - 1, 1);
    for (size_t band = 0; band * bands.columns_per_band < map_columns(scene); band++)
        tallest = MAX(tallest, states_of_band(layout, &bands, band).count);
    if (!scene->search)
        drawing->states_per_mark = rounded_up(tallest, rows * bands.lanes);
    while (rounded_up(tallest, drawing->states_per_mark) > rows * bands.lanes)
        drawing->states_per_mark *= 2;
    return bands;
}

/* NO_ID if none of them has been found yet. */
static Id most_notable(const MapDrawing *drawing, IdSpan states) {
    const uint8_t *roles = drawing->roles;
    const Id found = map_states(drawing->scene);
    Id best = NO_ID;
    for (size_t i = 0; i < states.count; i++) {
        const Id state = states.at[i];
        if (state >= found)
            continue;
        if (best == NO_ID || roles[state] > roles[best] ||
            (roles[state] == roles[best] && state < best))
            best = state;
    }
    return best;
}

static void add_band(MapDrawing *drawing, const Bands *bands, size_t band) {
    const MapScene *scene = drawing->scene;
    const IdSpan states = states_of_band(scene->layout, bands, band);
    const size_t each = drawing->states_per_mark;
    const size_t marks = rounded_up(states.count, each);
    const size_t top = ((size_t)drawing->height - rounded_up(marks, bands->lanes)) / 2;
    for (size_t mark = 0; mark < marks; mark++) {
        const Id state = most_notable(
            drawing, (IdSpan){states.at + mark * each, MIN(each, states.count - mark * each)});
        if (state == NO_ID)
            continue;
        add_node(drawing,
                 (MapNode){.state = state,
                           .x = (int)(band * bands->pitch + mark % bands->lanes),
                           .y = (int)(top + mark / bands->lanes),
                           .label = mark_of_output(scene, scene->automaton->output.at[state],
                                                   (MapRole)drawing->roles[state])});
    }
}

void arrange_far(MapDrawing *drawing) {
    const Bands bands = choose_bands(drawing);
    drawing->is_whole = true;
    for (size_t band = 0; band * bands.columns_per_band < map_columns(drawing->scene); band++)
        add_band(drawing, &bands, band);
}
