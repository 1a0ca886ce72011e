#include "src/explain/steps/search_scene.h"

#include <assert.h>

SearchScene search_scene(const Study *study, size_t step, bool hidden) {
    size_t before = 0;
    assert(step > 0 && step <= study->exploration.steps);
    const Search *search = exploration_attempt(&study->exploration, step, &before);
    return (SearchScene){.study = study,
                         .search = search,
                         .elements = search_elements(search),
                         .step = step - before,
                         .moment = search_moment(search, step - before),
                         .hidden = hidden};
}

IdSpan scene_members(const SearchScene *scene, Id state) {
    return members_of_bits(subsets_members(&scene->search->subsets, state));
}

/* Unions go digit by digit, and within a digit set by set. */
bool scene_has_united(const SearchScene *scene, Id state, size_t digit) {
    const Moment *moment = &scene->moment;
    const Round *round = &scene->search->rounds.at[moment->round];
    if (state < round->first_state || moment->kind == STEP_CLOSED)
        return true;
    if (state >= round->end_state || moment->kind != STEP_UNION)
        return false;
    return digit < moment->digit || (digit == moment->digit && state <= moment->state);
}

bool scene_is_waiting(const SearchScene *scene, Id state) {
    const size_t last_digit =
        scene->elements->any_string ? 1 : subsets_digit_count(&scene->search->subsets, state) - 1;
    const bool has_set = state > 0 || !scene->elements->rooted;
    return has_set && !scene_has_united(scene, state, last_digit);
}

size_t scene_sets_waiting(const SearchScene *scene) {
    size_t waiting = 0;
    for (Id state = scene->search->rounds.at[scene->moment.round].first_state;
         state < scene_states(scene); state++)
        if (scene_is_waiting(scene, state))
            waiting++;
    return waiting;
}

static size_t distance(Bits left, Bits right) {
    size_t count = 0;
    for (size_t i = 0; i < MAX(left.count, right.count); i++)
        count += (size_t)__builtin_popcountll((i < left.count ? left.at[i] : 0) ^
                                              (i < right.count ? right.at[i] : 0));
    return count;
}

/* The known set that is nearest to the union and not yet chosen, or NO_ID. */
static Id nearest_set(const SearchScene *scene, IdSpan chosen) {
    const Subsets *subsets = &scene->search->subsets;
    const Id result = scene->moment.result;
    size_t least = SIZE_MAX;
    Id nearest = NO_ID;
    for (Id state = scene->elements->rooted; state < scene->moment.states_before; state++) {
        const size_t own =
            distance(subsets_members(subsets, state), subsets_members(subsets, result));
        if (own < least && subsets_letter(subsets, state) == subsets_letter(subsets, result) &&
            !span_has(chosen, state)) {
            least = own;
            nearest = state;
        }
    }
    return nearest;
}

IdSpan scene_nearest_sets(const SearchScene *scene, size_t most) {
    Ids chosen = {.at = scratch_allocate(most, sizeof(Id)), .capacity = most};
    while (chosen.count < most) {
        const Id nearest = nearest_set(scene, ids_span(&chosen));
        if (nearest == NO_ID)
            break;
        chosen.at[chosen.count++] = nearest;
    }
    ids_make_set(&chosen);
    return ids_span(&chosen);
}

Status scene_start_rows(const SearchScene *scene, const Split **rows) {
    const Study *study = scene->study;
    const Digit digit = scene->moment.digit;
    Split *made = scratch_split(study->context);
    *rows = made;
    return codecompose_shift(study->context, &study->word, digit, shift_power(&study->word, digit),
                             made);
}
