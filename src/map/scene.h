/* What a map is to show: an automaton, as much of it as has been found, and what is lit. */
#ifndef SRC_MAP_SCENE_H
#define SRC_MAP_SCENE_H

#include "src/explain/findings.h"
#include "src/explain/steps/search_scene.h"
#include "src/map/layout.h"

typedef struct {
    const Automaton *automaton;
    const CounterAutomaton *counters; /* of which that is the graph; or NULL */
    const MapLayout *layout;
    StateNames names;
    bool is_acceptor;          /* its outputs are no and yes */
    const SearchScene *search; /* NULL unless it is growing */

    Id current; /* the picture follows it; NO_ID if there is none */
    /* The lit path has one more state than digits, or is empty. */
    IdSpan path;
    const Digit *digits;
    size_t cycle_begin, cycle_end; /* the digits of it that go round */

    IdSpan merging; /* these light up together, */
    IdSpan merged;  /* and these have gone into others */
    /* The far scale leaves room for a map of this size, so that one can be seen to shrink. */
    size_t least_columns, least_height;
} MapScene;

/* In the order in which they outshine each other. */
typedef enum { ROLE_MERGED, ROLE_PLAIN, ROLE_WAITING, ROLE_LIT, ROLE_CURRENT } MapRole;

/* Whether the lit path is that of a number's digits. Only the closer scales can show that in order.
 */
static inline bool map_follows_digits(const MapScene *scene) {
    return !scene->search && scene->path.count > 0;
}

/* The states on show are those below this number. */
Id map_states(const MapScene *scene);
size_t map_columns(const MapScene *scene);
/* Where the digit leads, or NO_ID if that is not allowed or not known yet. */
Id map_next(const MapScene *scene, Id state, size_t digit);
/* A MapRole for each state of the automaton, in scratch memory. */
const uint8_t *map_roles(const MapScene *scene, bool lights_path);
/* The state that the picture keeps in sight. */
Id map_centre(const MapScene *scene);

#endif
