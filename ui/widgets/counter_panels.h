/* What the Search and Walk views share where the automaton has counters: its table and its map. */
#ifndef UI_WIDGETS_COUNTER_PANELS_H
#define UI_WIDGETS_COUNTER_PANELS_H

#include "ui/widgets/map_panel.h"

typedef struct {
    const char *title;
    char symbol;
    size_t states, digits;
    const char *(*cell)(const void *owner, Origin arrow);
    const void *owner;
    const CounterAutomaton *outputs; /* NULL if they get no column */
    Origin focus;                    /* its digit is past the last if no cell is meant */
} CounterTable;

/* Draws it at the right of the frame, and returns the body that is left, which is as tall. */
Box counter_table_draw(const CounterTable *table, Frame *frame);

/* The study must be settled. With no counters the map is that of its ordinary automaton. */
MapScene counter_map_scene(const Study *study, const MapMemo *memo, bool lights_cycle);
/* The map in the whole frame, with the hint for the cycle, and its sentence if it is lit. */
void counter_map_draw(const Study *study, const MapState *state, const MapScene *scene,
                      Frame *frame);

#endif
