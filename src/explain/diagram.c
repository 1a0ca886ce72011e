#include "src/explain/diagram.h"

#include <assert.h>

#include "src/base/text.h"
#include "src/explain/counter_text.h"

/* Three or more digits in a row are written as a range. */
static const char *label_of(const Automaton *automaton, Id state, size_t first) {
    const Id next = automaton_next(automaton, state, first);
    assert(next != NO_ID); /* which is what ends a run at the last digit */
    Text label = text_new();
    for (size_t digit = first; digit < automaton->digit_count; digit++) {
        size_t end = digit;
        while (automaton_next(automaton, state, end) == next)
            end++;
        if (end - digit > 2) {
            text_join(&label, ",", fmt("%zu-%zu", digit, end - 1));
            digit = end;
        } else if (end > digit) {
            text_join(&label, ",", fmt("%zu", digit));
        }
    }
    return label.at;
}

static const char *label_with_updates(const CounterAutomaton *counters, Id state, Id next) {
    Text label = text_new();
    for (size_t digit = 0; digit < counters->graph.digit_count; digit++)
        if (automaton_next(&counters->graph, state, digit) == next)
            text_join(&label, ", ", with_update(fmt("%zu", digit), counters, state, digit));
    return label.at;
}

Arrows arrows_from(const Automaton *automaton, Id state) {
    return arrows_with_updates(automaton, NULL, state);
}

Arrows arrows_with_updates(const Automaton *automaton, const CounterAutomaton *counters, Id state) {
    Arrow *arrows = scratch_allocate(automaton->digit_count, sizeof *arrows);
    size_t count = 0;
    for (size_t digit = 0; digit < automaton->digit_count; digit++) {
        const Id next = automaton_next(automaton, state, digit);
        size_t i = 0;
        while (i < count && arrows[i].to != next)
            i++;
        if (i == count && next != NO_ID)
            arrows[count++] = (Arrow){next, counters ? label_with_updates(counters, state, next)
                                                     : label_of(automaton, state, digit)};
    }
    return (Arrows){arrows, count};
}

size_t diagram_place(const DiagramRow *row, Id state) {
    size_t place = 0;
    while (place < row->count && row->states[place] != state)
        place++;
    return place;
}

static void line_up(const Automaton *automaton, Id state, DiagramRow *row) {
    if (state == NO_ID || state == row->dead || diagram_place(row, state) < row->count)
        return;
    assert(row->count < COUNT_OF(row->states));
    row->states[row->count++] = state;
    for (size_t digit = 0; digit < automaton->digit_count; digit++)
        line_up(automaton, automaton_next(automaton, state, digit), row);
}

bool diagram_row(const Automaton *automaton, DiagramRow *row) {
    *row = (DiagramRow){.dead = NO_ID};
    if (automaton_size(automaton) > COUNT_OF(row->states))
        return false;
    for (Id state = 1; state < automaton_size(automaton); state++) {
        const Arrows arrows = arrows_from(automaton, state);
        if (automaton->output.at[state] == 0 && arrows.count == 1 && arrows.at[0].to == state)
            row->dead = state;
    }
    line_up(automaton, 0, row);
    return row->count <= LONGEST_ROW;
}

Trail trail_of(const Automaton *automaton, Numeral digits) {
    bool *visited = scratch_allocate(automaton_size(automaton), sizeof *visited);
    bool *taken = scratch_allocate(automaton->next.count, sizeof *taken);
    Id state = 0;
    visited[state] = true;
    for (size_t i = 0; i < digits.count; i++) {
        const Id from = state;
        state = automaton_next(automaton, from, digits.at[i]);
        if (state == NO_ID)
            break;
        taken[from * automaton->digit_count + digits.at[i]] = true;
        visited[state] = true;
    }
    return (Trail){automaton, visited, taken, state};
}

bool trail_visits(const Trail *trail, Id state) { return trail->visited && trail->visited[state]; }

bool trail_takes(const Trail *trail, Id from, Id to) {
    const Automaton *automaton = trail->automaton;
    for (size_t digit = 0; automaton && digit < automaton->digit_count; digit++)
        if (trail->taken[from * automaton->digit_count + digit] &&
            automaton_next(automaton, from, digit) == to)
            return true;
    return false;
}
