/* One step of the search, and how things stand after it. */
#ifndef SRC_EXPLAIN_STEPS_SEARCH_SCENE_H
#define SRC_EXPLAIN_STEPS_SEARCH_SCENE_H

#include "src/explain/notation.h"
#include "src/study/study.h"

typedef struct {
    const Study *study;
    const Search *search; /* the attempt that the step belongs to */
    const Elements *elements;
    size_t step; /* within that attempt */
    Moment moment;
    bool hidden; /* the outcome is to be predicted */
} SearchScene;

/* The step is counted from 1 through all attempts, and must have been taken. */
SearchScene search_scene(const Study *study, size_t step, bool hidden);

/* How many have been found, as far as may be shown. */
static inline Id scene_elements(const SearchScene *scene) {
    return scene->hidden ? scene->moment.elements_before : scene->moment.elements;
}

static inline Id scene_states(const SearchScene *scene) {
    return scene->hidden ? scene->moment.states_before : scene->moment.states;
}

static inline bool scene_finds_set(const SearchScene *scene) {
    return scene->moment.states > scene->moment.states_before;
}

/* Of a split: D1(ζ7). */
static inline const char *scene_image_name(const SearchScene *scene) {
    return element_image_name(scene->elements, scene->moment.prefix, scene->moment.element);
}
/* The rows of a first set of pairs, with their cuts, in scratch memory. */
Status scene_start_rows(const SearchScene *scene, const Split **rows);
IdSpan scene_members(const SearchScene *scene, Id state);
/* Whether the search has united a set under the digit by now. */
bool scene_has_united(const SearchScene *scene, Id state, size_t digit);
/* Whether the set is in the queue. */
bool scene_is_waiting(const SearchScene *scene, Id state);
size_t scene_sets_waiting(const SearchScene *scene);
/* Of the sets known before a union, those that differ least from it, in order of their numbers. */
IdSpan scene_nearest_sets(const SearchScene *scene, size_t most);

#endif
