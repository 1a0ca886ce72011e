#include "src/explain/steps/counter_scene.h"

static size_t stops_of(const Search *search) {
    return search->steps - search_moment(search, search->steps).splits_done;
}

static size_t stops_before(const Round *round) { return round->steps_before - round->first_split; }

size_t counter_stops(const Study *study) {
    size_t stops = study_settled(study) != NULL;
    for (size_t i = 0; i < study->settling.attempts.count; i++)
        stops += stops_of(&study->settling.attempts.at[i]);
    return stops;
}

CounterScene counter_scene(const Study *study, size_t stop) {
    CounterScene scene = {study, .search = study->settling.attempts.at};
    while (scene.search != exploration_latest(&study->settling) &&
           stop > scene.stops_before + stops_of(scene.search))
        scene.stops_before += stops_of(scene.search++);
    stop -= scene.stops_before;
    const Round *round = &scene.search->rounds.at[scene.search->rounds.count - 1];
    while (stops_before(round) >= stop)
        round--;
    scene.step = MIN(stop + round->first_split + round->split_count, scene.search->steps);
    scene.moment = search_moment(scene.search, scene.step);
    return scene;
}

size_t counter_stop_of_round(const CounterScene *scene, size_t round) {
    const Search *search = scene->search;
    if (round + 1 < search->rounds.count)
        return scene->stops_before + stops_before(&search->rounds.at[round + 1]);
    return scene->stops_before + stops_of(search) - (search->ending != STEP_NONE);
}

size_t counter_stop_of_state(const CounterScene *scene, Id state) {
    const size_t step = search_step_of_state(scene->search, state);
    return scene->stops_before + step - search_moment(scene->search, step).splits_done;
}

Id counter_scene_next(const CounterScene *scene, Origin arrow) {
    const size_t step = search_step_of_union(scene->search, arrow.from, arrow.digit);
    if (step == 0 || step > scene->step)
        return NO_ID;
    return automaton_next(&scene->search->subsets.automaton, arrow.from, arrow.digit);
}
