/* ρ(n), ρ(n + 1), … by the study's ways. Where a way has left its transitions, only the digits
 * that change are read again. */
#ifndef SRC_STUDY_SWEEP_H
#define SRC_STUDY_SWEEP_H

#include "engine/numeration/counter.h"
#include "src/study/ways.h"

/* Nothing else may use the study's evaluator between a seek and the steps that follow it. */
typedef struct {
    Inquiry inquiry; /* about the current n */
    Counter counter;
} Sweep;

/* It lives in scratch memory. With STAGE_DEFAULT it uses an automaton only if one is there. */
Status sweep_new(Study *study, Stage stage, Sweep **sweep);
Status sweep_seek(Sweep *sweep, const mpz_t n);
Status sweep_step(Sweep *sweep);
/* Takes up to `*count` steps, and gives the value after each. One that is too large for an Id is
 * given as NO_ID and ends the run, so that it can be had from the inquiry. */
Status sweep_steps(Sweep *sweep, Id *values, size_t *count);

static inline Status sweep_small_value(const Sweep *sweep, Id *value) {
    return inquiry_small_value(&sweep->inquiry, value);
}

/* One small value, by whatever needs no waiting. */
Status complexity_of(Study *study, const mpz_t n, Id *value);

/* The set that readable digits lead to. It is good until the study is used again. */
Status set_after(Study *study, Numeral numeral, const Subsets **subsets, Id *state);

#endif
