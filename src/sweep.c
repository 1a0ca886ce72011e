#include "src/sweep.h"

#include <string.h>

#include "src/scratch.h"

static void release_sweep(Context *context, void *object) {
    Sweep *sweep = object;
    counter_free(context, &sweep->counter);
    ARRAY_FREE(context, &sweep->path);
}

Status sweep_new(Study *study, Stage stage, Sweep **sweep) {
    *sweep = scratch_object(study->context, sizeof(Sweep), release_sweep);
    (*sweep)->study = study;
    if (stage != STAGE_DEFAULT)
        return study_automaton(study, &stage, &(*sweep)->automaton);
    if (study_subsets(study))
        (*sweep)->automaton = &study_subsets(study)->automaton;
    return STATUS_OK;
}

/* The evaluator may forget states or number them afresh, so its whole path is taken over. */
static Status read_lazily(Sweep *sweep) {
    Evaluator *evaluator = &sweep->study->evaluator;
    TRY(evaluator_value(sweep->study->context, evaluator, digits_numeral(&sweep->counter.digits),
                        &sweep->value));
    memcpy(sweep->path.at, evaluator->path.at, evaluator->path.count * sizeof(Id));
    return STATUS_OK;
}

static inline Status read_from(Sweep *sweep, size_t changed) {
    const Automaton *automaton =
        sweep->automaton ? sweep->automaton : &sweep->study->evaluator.subsets.automaton;
    const Numeral digits = digits_numeral(&sweep->counter.digits);
    TRY(ARRAY_RESERVE(sweep->study->context, &sweep->path, digits.count + 1));
    Id state = changed > 0 ? sweep->path.at[changed] : automaton_size(automaton) > 0 ? 0 : NO_ID;
    for (size_t i = changed; i < digits.count && state != NO_ID; i++)
        state = sweep->path.at[i + 1] = automaton_next(automaton, state, digits.at[i]);
    if (state == NO_ID)
        return read_lazily(sweep);
    sweep->value = automaton->output.at[state];
    return STATUS_OK;
}

Status sweep_seek(Sweep *sweep, const mpz_t n) {
    TRY(counter_start(sweep->study->context, &sweep->study->word, n, &sweep->counter));
    return read_from(sweep, 0);
}

Status sweep_steps(Sweep *sweep, size_t count, Id *values) {
    enum { WORK_PER_STEP = 16 };
    Study *study = sweep->study;
    for (size_t i = 0, changed = 0; i < count; i++) {
        TRY(context_spend(study->context, WORK_PER_STEP));
        TRY(counter_step(study->context, &study->word, &sweep->counter, &changed));
        TRY(read_from(sweep, changed));
        values[i] = sweep->value;
    }
    return STATUS_OK;
}

Status complexity_of(Study *study, const mpz_t n, Id *value) {
    Sweep *sweep = NULL;
    TRY(sweep_new(study, STAGE_DEFAULT, &sweep));
    TRY(sweep_seek(sweep, n));
    *value = sweep->value;
    return STATUS_OK;
}

Status set_after(Study *study, Numeral numeral, const Subsets **subsets, Id *state) {
    *subsets = study_subsets(study);
    *state = *subsets ? automaton_run(&(*subsets)->automaton, 0, numeral) : NO_ID;
    if (*state != NO_ID)
        return STATUS_OK;
    *subsets = &study->evaluator.subsets;
    return evaluator_run(study->context, &study->evaluator, numeral, state);
}
