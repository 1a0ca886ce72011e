/* A stop of a search with counters, put into words and a picture. Its states are S0, S1 and so on.
 */
#ifndef SRC_EXPLAIN_STEPS_COUNTER_WORKING_H
#define SRC_EXPLAIN_STEPS_COUNTER_WORKING_H

#include "src/explain/steps/counter_scene.h"

typedef struct {
    const char *title, *lines, *sentence;
} CounterWorking;

Status counter_working(const CounterScene *scene, size_t width, CounterWorking *working);

#endif
