#include "src/map/layout.h"

#include <assert.h>

void layout_free(Context *context, MapLayout *layout) {
    ARRAY_FREE(context, &layout->origins);
    ARRAY_FREE(context, &layout->order);
    ARRAY_FREE(context, &layout->place);
    ARRAY_FREE(context, &layout->starts);
}

static void put_next(MapLayout *layout, Id state) {
    layout->place.at[state] = (Id)layout->order.count;
    layout->order.at[layout->order.count++] = state;
}

/* Adds the states that the column from `begin` on leads to for the first time. */
static void find_next_column(const Automaton *automaton, MapLayout *layout, size_t begin) {
    const size_t end = layout->order.count;
    for (size_t digit = 0; digit < automaton->digit_count; digit++)
        for (size_t place = begin; place < end; place++) {
            const Id from = layout->order.at[place];
            const Id next = automaton_next(automaton, from, digit);
            if (next == NO_ID || layout->place.at[next] != NO_ID)
                continue;
            layout->origins.at[next] = (Origin){from, (Digit)digit};
            put_next(layout, next);
        }
}

/* Puts each state's finds together. The columns keep their members. */
static void untangle(const Automaton *automaton, MapLayout *layout) {
    layout->order.count = 1;
    for (size_t place = 0; place < layout->order.count; place++)
        for (size_t digit = 0; digit < automaton->digit_count; digit++) {
            const Origin arrow = {layout->order.at[place], (Digit)digit};
            const Id next = automaton_next(automaton, arrow.from, digit);
            if (next != NO_ID && layout_found_by(layout, next, arrow))
                put_next(layout, next);
        }
}

static Status fill(Context *context, const Automaton *automaton, MapLayout *layout) {
    const size_t size = automaton_size(automaton);
    TRY(ARRAY_RESERVE(context, &layout->origins, size));
    TRY(ARRAY_RESERVE(context, &layout->order, size));
    TRY(ids_extend(context, &layout->place, size, NO_ID));
    layout->origins.count = size;
    layout->origins.at[0] = (Origin){.from = NO_ID};
    put_next(layout, 0);
    for (size_t begin = 0; begin < layout->order.count;) {
        const size_t end = layout->order.count;
        TRY(ARRAY_PUSH(context, &layout->starts, (Id)begin));
        find_next_column(automaton, layout, begin);
        begin = end;
    }
    assert(layout->order.count == size);
    untangle(automaton, layout);
    return ARRAY_PUSH(context, &layout->starts, (Id)size);
}

Status layout_make(Context *context, const Automaton *automaton, MapLayout *layout) {
    layout_free(context, layout);
    const Status status = fill(context, automaton, layout);
    if (status != STATUS_OK)
        layout_free(context, layout);
    return status;
}

size_t layout_column_of(const MapLayout *layout, Id state) {
    size_t low = 0;
    size_t high = layout_columns(layout);
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        if (layout->starts.at[middle] <= layout->place.at[state])
            low = middle;
        else
            high = middle;
    }
    return low;
}

size_t layout_rank_of(const MapLayout *layout, Id state) {
    return layout->place.at[state] - layout->starts.at[layout_column_of(layout, state)];
}

size_t layout_tallest(const MapLayout *layout, size_t columns) {
    size_t tallest = 0;
    for (size_t column = 0; column < columns; column++)
        tallest = MAX(tallest, layout_column(layout, column).count);
    return tallest;
}

Id layout_ahead_of(const MapLayout *layout, Id state) {
    const IdSpan next = layout_column(layout, layout_column_of(layout, state) + 1);
    size_t low = 0;
    size_t high = next.count - 1;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (layout->place.at[layout->origins.at[next.at[middle]].from] < layout->place.at[state])
            low = middle + 1;
        else
            high = middle;
    }
    return next.at[low];
}
