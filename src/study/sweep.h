/* ρ(n), ρ(n + 1), … Only the digits that change are read again. Where there is no automaton and
 * reading them is more work than the definition, that is used. */
#ifndef SRC_STUDY_SWEEP_H
#define SRC_STUDY_SWEEP_H

#include "engine/numeration/counter.h"
#include "src/study/study.h"

/* Nothing else may use the study's evaluator between a seek and the steps that follow it. */
typedef struct {
    Study *study;
    const Automaton *automaton; /* NULL to do without one */
    Counter counter;
    uint64_t length; /* n, as a window's length */
    Ids path;
    Id value;
} Sweep;

/* It lives in scratch memory. With STAGE_DEFAULT it uses an automaton only if one is there. */
Status sweep_new(Study *study, Stage stage, Sweep **sweep);
Status sweep_seek(Sweep *sweep, const mpz_t n);
/* Goes on to the next `count` numbers, and gives the value of each. */
Status sweep_steps(Sweep *sweep, size_t count, Id *values);

static inline Status sweep_step(Sweep *sweep) { return sweep_steps(sweep, 1, &sweep->value); }

/* One value, by whatever needs no waiting. */
Status complexity_of(Study *study, const mpz_t n, Id *value);

/* The same without an automaton, when readable digits of n are at hand. */
Status complexity_of_digits(Study *study, const mpz_t n, Numeral digits, Id *value);

/* The set that readable digits lead to. It is good until the study is used again. */
Status set_after(Study *study, Numeral numeral, const Subsets **subsets, Id *state);

#endif
