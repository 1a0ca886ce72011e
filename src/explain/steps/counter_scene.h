/* The searches with counters, as a screen steps through them: the start, each arrow and the ending
 * of each attempt, and after one that has passed its check, the merged automaton. These *stops* are
 * counted from 1, and leave out the splits. */
#ifndef SRC_EXPLAIN_STEPS_COUNTER_SCENE_H
#define SRC_EXPLAIN_STEPS_COUNTER_SCENE_H

#include "src/study/study.h"

typedef struct {
    const Study *study;
    const Search *search;
    size_t stops_before; /* of the earlier attempts */
    size_t step;         /* of that search */
    Moment moment;
} CounterScene;

/* How many there are so far. */
size_t counter_stops(const Study *study);
CounterScene counter_scene(const Study *study, size_t stop);
/* The last of a round of the scene's search, as far as that has come. */
size_t counter_stop_of_round(const CounterScene *scene, size_t round);
/* The one that finds a state of it. */
size_t counter_stop_of_state(const CounterScene *scene, Id state);

/* Where the arrow leads by now, or NO_ID. */
Id counter_scene_next(const CounterScene *scene, Origin arrow);

#endif
