#include "src/study/sweep.h"

#include <assert.h>

#include "src/base/scratch.h"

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
    Study *study = sweep->study;
    const Numeral digits = digits_numeral(&sweep->counter.digits);
    bool by_digits = false;
    TRY(cheaper_value(study->context, &study->cheaper_way, &study->evaluator, digits, sweep->length,
                      &sweep->value, &by_digits));
    for (size_t i = 0; i <= digits.count; i++)
        sweep->path.at[i] = by_digits ? study->evaluator.path.at[i] : NO_ID;
    return STATUS_OK;
}

/* NO_ID while the evaluator has no states. */
static Id start_state(const Automaton *automaton) {
    return automaton_size(automaton) > 0 ? 0 : NO_ID;
}

static inline Status read_from(Sweep *sweep, size_t changed) {
    const Automaton *automaton =
        sweep->automaton ? sweep->automaton : &sweep->study->evaluator.subsets.automaton;
    const Numeral digits = digits_numeral(&sweep->counter.digits);
    TRY(ARRAY_RESERVE(sweep->study->context, &sweep->path, digits.count + 1));
    Id state = changed > 0 ? sweep->path.at[changed] : start_state(automaton);
    for (size_t i = changed; i < digits.count && state != NO_ID; i++) {
        state = automaton_next(automaton, state, digits.at[i]);
        sweep->path.at[i + 1] = state;
    }
    if (state == NO_ID)
        return read_lazily(sweep);
    sweep->value = automaton->output.at[state];
    return STATUS_OK;
}

Status sweep_seek(Sweep *sweep, const mpz_t n) {
    TRY(counter_start(sweep->study->context, &sweep->study->word, n, &sweep->counter));
    sweep->length = window_length_of(n);
    return read_from(sweep, 0);
}

Status sweep_steps(Sweep *sweep, size_t count, Id *values) {
    enum { WORK_PER_STEP = 16 };
    assert(sweep->path.capacity > 0); /* a seek comes first */
    Study *study = sweep->study;
    TRY(context_spend(study->context, count * WORK_PER_STEP));
    for (size_t i = 0, changed = 0; i < count; i++) {
        TRY(counter_step(study->context, &study->word, &sweep->counter, &changed));
        sweep->length++;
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

Status complexity_of_digits(Study *study, const mpz_t n, Numeral digits, Id *value) {
    bool by_digits = false;
    return cheaper_value(study->context, &study->cheaper_way, &study->evaluator, digits,
                         window_length_of(n), value, &by_digits);
}

Status set_after(Study *study, Numeral numeral, const Subsets **subsets, Id *state) {
    *subsets = study_subsets(study);
    *state = *subsets ? automaton_run(&(*subsets)->automaton, 0, numeral) : NO_ID;
    if (*state != NO_ID)
        return STATUS_OK;
    *subsets = &study->evaluator.subsets;
    return evaluator_run(study->context, &study->evaluator, numeral, state);
}
