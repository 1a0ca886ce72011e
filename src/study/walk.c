#include "src/study/walk.h"

#include <assert.h>

#include "engine/numeration/expansion.h"
#include "engine/numeration/prefix.h"
#include "src/study/closing.h"
#include "src/study/sweep.h"

Status walk_automaton(Study *study, Stage *stage, const Automaton **automaton) {
    *automaton = NULL;
    if (*stage == STAGE_DEFAULT && !study_has_automaton(study))
        TRY(study_try(study));
    if (*stage == STAGE_DEFAULT && !study_has_automaton(study))
        return STATUS_OK;
    return study_automaton(study, stage, automaton);
}

Status walk_path(Context *context, const Automaton *automaton, Numeral numeral, Ids *path) {
    path->count = 0;
    TRY(ids_extend(context, path, numeral.count + 1, 0));
    for (size_t i = 0; i < numeral.count; i++)
        path->at[i + 1] = automaton_next(automaton, path->at[i], numeral.at[i]);
    return STATUS_OK;
}

Status walk_begin(Study *study, Walk *walk, const mpz_t n, Numeral own_digits) {
    if (!walk->is_set_up) {
        mpz_inits(walk->n, walk->so_far, NULL);
        big_parikh_init(&walk->prefix);
        walk->is_set_up = true;
    }
    walk->study = NULL;
    walk->step = SIZE_MAX;
    walk->automaton = NULL;
    walk->digits.count = 0;
    walk->has_own_digits = own_digits.count > 0;
    mpz_set(walk->n, n);
    if (walk->has_own_digits)
        TRY(digits_append(study->context, &walk->digits, own_digits));
    else
        TRY(numeration_digits(study->context, &study->word, walk->n, &walk->digits));
    walk->study = study;
    return STATUS_OK;
}

static Status read_head(const Study *study, Walk *walk, Numeral head) {
    walk->step = SIZE_MAX;
    TRY(numeration_prefix(study->context, &study->word, head, &walk->prefix));
    mpz_set_ui(walk->so_far, 0);
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        mpz_add(walk->so_far, walk->so_far, walk->prefix.of[letter]);
    walk->valid = numeration_valid(&study->word, head, &walk->letter) == head.count;
    walk->step = head.count;
    return STATUS_OK;
}

static Status read_on(Walk *walk, const Automaton *automaton, size_t step) {
    const Numeral digits = digits_numeral(&walk->digits);
    const Numeral head = numeral_head(digits, MIN(step, digits.count));
    if (automaton && automaton != walk->automaton) {
        walk->automaton = NULL;
        TRY(walk_path(walk->study->context, automaton, digits, &walk->path));
    }
    walk->automaton = automaton;
    return walk->step == head.count ? STATUS_OK : read_head(walk->study, walk, head);
}

Status walk_go_to(Study *study, Walk *walk, Stage stage, size_t step) {
    const Automaton *automaton = NULL;
    assert(walk->study == study);
    walk->stage = stage;
    TRY(walk_automaton(study, &walk->stage, &automaton));
    TRY(read_on(walk, automaton, step));
    return set_after(study, (Numeral){walk->digits.at, walk->step}, &walk->subsets, &walk->set);
}

Status walk_settled_to(Study *study, Walk *walk, size_t step) {
    assert(walk->study == study && study_settled(study));
    walk->stage = STAGE_MINIMAL;
    walk->subsets = NULL;
    return read_on(walk, &study_settled(study)->graph, step);
}

void walk_free(Context *context, Walk *walk) {
    ARRAY_FREE(context, &walk->digits);
    ARRAY_FREE(context, &walk->path);
    if (walk->is_set_up) {
        mpz_clears(walk->n, walk->so_far, NULL);
        big_parikh_clear(&walk->prefix);
    }
    *walk = (Walk){0};
}
