#include "src/study/sweep.h"

#include <assert.h>

#include "src/base/scratch.h"

static void release_sweep(Context *context, void *object) {
    counter_free(context, &((Sweep *)object)->counter);
}

Status sweep_new(Study *study, Stage stage, Sweep **sweep) {
    *sweep = scratch_object(study->context, sizeof(Sweep), release_sweep);
    Inquiry *inquiry = &(*sweep)->inquiry;
    *inquiry = inquiry_new(study);
    if (stage != STAGE_DEFAULT)
        return study_automaton(study, &stage, &inquiry->automaton);
    if (study_has_automaton(study))
        inquiry->automaton = study_known_automaton(study, STAGE_FULL);
    return STATUS_OK;
}

/* The value, if what is remembered reaches to the end of the digits; and otherwise NO_ID. */
static inline Id recall(const Sweep *sweep, size_t changed) {
    const Automaton *memory = sweep->inquiry.memory;
    const Numeral digits = digits_numeral(&sweep->counter.digits);
    Ids *path = sweep->inquiry.path;
    if (!memory || automaton_size(memory) == 0 || path->capacity <= digits.count)
        return NO_ID;
    Id state = changed > 0 ? path->at[changed] : 0;
    for (size_t i = changed; i < digits.count && state != NO_ID; i++) {
        state = automaton_next(memory, state, digits.at[i]);
        path->at[i + 1] = state;
    }
    return state == NO_ID ? NO_ID : memory->output.at[state];
}

static Status ask(Sweep *sweep) {
    sweep->inquiry.digits = digits_numeral(&sweep->counter.digits);
    return inquiry_answer(&sweep->inquiry);
}

Status sweep_seek(Sweep *sweep, const mpz_t n) {
    Inquiry *inquiry = &sweep->inquiry;
    TRY(counter_start(inquiry->study->context, &inquiry->study->word, n, &sweep->counter));
    inquiry->length = window_length_of(n);
    const Id value = recall(sweep, 0);
    mpz_set_ui(inquiry->value, value);
    return value == NO_ID ? ask(sweep) : STATUS_OK;
}

Status sweep_steps(Sweep *sweep, Id *values, size_t *count) {
    enum { WORK_PER_STEP = 16 };
    Inquiry *inquiry = &sweep->inquiry;
    Study *study = inquiry->study;
    const size_t most = *count;
    assert(inquiry->way && most > 0); /* a seek comes first */
    TRY(context_spend(study->context, most * WORK_PER_STEP));
    for (size_t i = 0, changed = 0; i < most; i++) {
        TRY(counter_step(study->context, &study->word, &sweep->counter, &changed));
        inquiry->length++;
        values[i] = recall(sweep, changed);
        if (values[i] != NO_ID)
            continue;
        TRY(ask(sweep));
        if (sweep_small_value(sweep, &values[i]) != STATUS_OK) {
            *count = i + 1;
            return STATUS_OK;
        }
    }
    mpz_set_ui(inquiry->value, values[most - 1]);
    return STATUS_OK;
}

Status sweep_step(Sweep *sweep) {
    Id value = 0;
    size_t count = 1;
    return sweep_steps(sweep, &value, &count);
}

Status complexity_of(Study *study, const mpz_t n, Id *value) {
    Sweep *sweep = NULL;
    TRY(sweep_new(study, STAGE_DEFAULT, &sweep));
    TRY(sweep_seek(sweep, n));
    return sweep_small_value(sweep, value);
}

Status set_after(Study *study, Numeral numeral, const Subsets **subsets, Id *state) {
    *subsets = study_subsets(study);
    *state = *subsets ? automaton_run(&(*subsets)->automaton, 0, numeral) : NO_ID;
    if (*state != NO_ID)
        return STATUS_OK;
    *subsets = &study->evaluator.subsets;
    return evaluator_run(study->context, &study->evaluator, numeral, state);
}
