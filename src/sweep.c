#include "src/sweep.h"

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

static Status read_from(Sweep *sweep, size_t changed) {
    Study *study = sweep->study;
    const Numeral digits = digits_numeral(&sweep->counter.digits);
    if (!sweep->automaton)
        return evaluator_value(study->context, &study->evaluator, digits, changed, &sweep->value);
    TRY(ARRAY_RESERVE(study->context, &sweep->path, digits.count + 1));
    Id *path = sweep->path.at;
    path[0] = 0;
    for (size_t i = changed; i < digits.count; i++)
        path[i + 1] = automaton_next(sweep->automaton, path[i], digits.at[i]);
    sweep->value = sweep->automaton->output.at[path[digits.count]];
    return STATUS_OK;
}

Status sweep_seek(Sweep *sweep, const mpz_t n) {
    TRY(counter_start(sweep->study->context, &sweep->study->word, n, &sweep->counter));
    return read_from(sweep, 0);
}

Status sweep_step(Sweep *sweep) {
    enum { WORK_PER_STEP = 16 };
    size_t changed = 0;
    TRY(context_spend(sweep->study->context, WORK_PER_STEP));
    TRY(counter_step(sweep->study->context, &sweep->study->word, &sweep->counter, &changed));
    return read_from(sweep, changed);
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
    return evaluator_run(study->context, &study->evaluator, numeral, 0, state);
}
