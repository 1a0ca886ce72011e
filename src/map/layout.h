/* Where the states of an automaton stand on its map, whatever the size of the picture: in a column
 * for each distance from the start, and in an order in which the arrows that found them do not
 * cross. A column depends only on those before it, so a growing automaton keeps its layout. */
#ifndef SRC_MAP_LAYOUT_H
#define SRC_MAP_LAYOUT_H

#include "engine/automata/automaton.h"

/* Zeroed, it is empty. */
typedef struct {
    Origins origins; /* digit by digit, as the search finds them */
    Ids order;       /* the states, column by column and from the top */
    Ids place;       /* where each state is in that order */
    Ids starts;      /* where each column begins in it, and where the last one ends */
} MapLayout;

/* Every state must be reachable. After a failure the layout is empty. */
Status layout_make(Context *context, const Automaton *automaton, MapLayout *layout);
void layout_free(Context *context, MapLayout *layout);

static inline size_t layout_size(const MapLayout *layout) { return layout->order.count; }
static inline size_t layout_columns(const MapLayout *layout) { return layout->starts.count - 1; }

static inline IdSpan layout_column(const MapLayout *layout, size_t column) {
    const Id *starts = layout->starts.at;
    return (IdSpan){layout->order.at + starts[column], starts[column + 1] - starts[column]};
}

size_t layout_column_of(const MapLayout *layout, Id state);
/* Counted from the top of its column. */
size_t layout_rank_of(const MapLayout *layout, Id state);
/* The most states in one of the first so many columns. */
size_t layout_tallest(const MapLayout *layout, size_t columns);
/* In the next column, which must exist: the first state that this one found, or else a close one.
 */
Id layout_ahead_of(const MapLayout *layout, Id state);

static inline bool layout_found_by(const MapLayout *layout, Id state, Origin arrow) {
    const Origin origin = layout->origins.at[state];
    return state > 0 && origin.from == arrow.from && origin.digit == arrow.digit;
}

#endif
