/* The ways to one value of ρ: an automaton, counters, the extremes, one set of triples, or the
 * definition. A study has a list of them, and the first that does not reach a limit gives the
 * value. */
#ifndef SRC_STUDY_WAYS_H
#define SRC_STUDY_WAYS_H

#include "src/study/study.h"

/* It lives in scratch memory. */
typedef struct {
    Study *study;
    const Automaton *automaton; /* that may be used; or NULL */
    Numeral digits;
    uint64_t length; /* n, as a window's length */

    mpz_ptr value;
    const Way *way; /* that has given it */
    /* A way that reads digits may leave the transitions that it has met, with ρ as their states'
     * output, and the state before each digit and after the last, or NO_ID where that is lost. */
    const Automaton *memory;
    Ids *path;
} Inquiry;

struct Way {
    /* STATUS_LIMIT passes the inquiry on, also where it is just not this way's turn. */
    Status (*answer)(Inquiry *inquiry);
    bool reads_digits; /* through states, which know their triples or pairs */
};

/* It ends with one that has no function. */
extern const Way USUAL_WAYS[];

/* Without an automaton, and as yet without digits. */
Inquiry inquiry_new(Study *study);
Status inquiry_answer(Inquiry *inquiry);
/* For those who keep values in tables. It fails if the value is too large for that. */
Status inquiry_small_value(const Inquiry *inquiry, Id *value);

/* One value without an automaton, from readable digits of n. */
Status inquire(Study *study, const mpz_t n, Numeral digits, Inquiry *inquiry);

#endif
