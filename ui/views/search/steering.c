#include "ui/views/search/steering.h"

#include "src/study/closing.h"

static size_t steps_before_latest(const Exploration *exploration) {
    return exploration->steps - exploration_latest(exploration)->steps;
}

/* Numbers are those of the attempt that closes, so a small search is finished first. */
Status step_of_finding(Study *study, Label label, size_t *step) {
    const bool is_set = label.kind == LABEL_SET;
    TRY(study_try(study));
    for (;;) {
        const Search *search = exploration_latest(&study->exploration);
        const Moment now = search ? search_moment(search, search->steps) : (Moment){0};
        if (label.id < (is_set ? now.states : now.elements))
            break;
        if (search && search->ending == STEP_CLOSED)
            return FAIL(study->context, STATUS_INVALID,
                        "there is no such %s: the search ends with %s and %s",
                        is_set ? "set" : search_elements(search)->kind->name,
                        counted(now.elements, search_elements(search)->kind->name),
                        counted(now.states - 1, "set"));
        TRY(study_advance(study, UNLIMITED, SLICE_OF_WORK));
    }
    const Search *search = exploration_latest(&study->exploration);
    *step = steps_before_latest(&study->exploration) +
            (is_set ? search_step_of_state(search, label.id)
                    : search_step_of_element(search, label.id));
    return STATUS_OK;
}

/* The step that ends a search belongs to no round. */
static size_t end_of_round(const Search *search, size_t round) {
    if (round + 1 < search->rounds.count)
        return search->rounds.at[round + 1].steps_before;
    return search->ending == STEP_NONE ? search->steps : search->steps - 1;
}

static bool has_round(const Search *search, size_t round) {
    return search && (round + 1 < search->rounds.count || search->ending == STEP_CLOSED);
}

Status step_ending_round(Study *study, size_t round, size_t *step) {
    TRY(study_try(study));
    while (!has_round(exploration_latest(&study->exploration), round))
        TRY(study_advance(study, UNLIMITED, SLICE_OF_WORK));
    const Search *search = exploration_latest(&study->exploration);
    if (round >= search->rounds.count)
        return FAIL(study->context, STATUS_INVALID,
                    "there is no round %zu: the search ends with round %zu", round,
                    search->rounds.count - 1);
    *step = steps_before_latest(&study->exploration) + end_of_round(search, round);
    return STATUS_OK;
}

Status finish_round(Study *study, size_t *step) {
    for (Status status = STATUS_OK;;) {
        const SearchScene scene = search_scene(study, *step, false);
        if (status != STATUS_OK || scene.search->ending != STEP_NONE ||
            has_round(scene.search, scene.moment.round)) {
            *step += MAX(end_of_round(scene.search, scene.moment.round), scene.step) - scene.step;
            return status;
        }
        status = study_advance(study, UNLIMITED, SLICE_OF_WORK / 10);
    }
}
