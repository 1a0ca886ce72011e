#include "src/map/scene.h"

#include <string.h>

#include "src/base/scratch.h"

Id map_states(const MapScene *scene) {
    return scene->search ? scene_states(scene->search) : (Id)automaton_size(scene->automaton);
}

size_t map_columns(const MapScene *scene) {
    if (!scene->search)
        return layout_columns(scene->layout);
    return layout_column_of(scene->layout, map_states(scene) - 1) + 1;
}

Id map_next(const MapScene *scene, Id state, size_t digit) {
    const SearchScene *search = scene->search;
    const Id next = automaton_next(scene->automaton, state, digit);
    if (state >= map_states(scene) || next >= map_states(scene))
        return NO_ID;
    if (!search || (state == 0 && search->elements->rooted))
        return next;
    return scene_has_united(search, state, digit) ? next : NO_ID;
}

static void give_role(uint8_t *roles, IdSpan states, MapRole role) {
    for (size_t i = 0; i < states.count; i++)
        roles[states.at[i]] = (uint8_t)role;
}

static void mark_queue(const SearchScene *search, uint8_t *roles) {
    const Id first = search->search->rounds.at[search->moment.round].first_state;
    for (Id state = first; state < scene_states(search); state++)
        if (scene_is_waiting(search, state))
            roles[state] = ROLE_WAITING;
}

const uint8_t *map_roles(const MapScene *scene, bool lights_path) {
    const size_t size = automaton_size(scene->automaton);
    uint8_t *roles = memset(scratch_allocate(size, 1), ROLE_PLAIN, size);
    if (scene->search)
        mark_queue(scene->search, roles);
    give_role(roles, scene->merged, ROLE_MERGED);
    if (lights_path)
        give_role(roles, scene->path, ROLE_LIT);
    give_role(roles, scene->merging, ROLE_LIT);
    if (scene->current != NO_ID)
        roles[scene->current] = ROLE_CURRENT;
    return roles;
}

Id map_centre(const MapScene *scene) {
    if (scene->current != NO_ID)
        return scene->current;
    if (scene->merging.count > 0)
        return scene->merging.at[0];
    return scene->search ? map_states(scene) - 1 : 0;
}
