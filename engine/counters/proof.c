/* With n = m + least, each argument is m plus an offset that is not negative, with more digits. */
#include "engine/counters/proof.h"

#include "engine/counters/spanning.h"

enum { HALF_BITS = 31 };

/* The offset is q^power times the result, plus the digits. They may be NULL. */
static int64_t split_offset(Term term, size_t base, Digit *digits) {
    int64_t rest = term.offset;
    for (size_t i = term.power; i-- > 0;) {
        const int64_t digit = (rest % (int64_t)base + (int64_t)base) % (int64_t)base;
        rest = (rest - digit) / (int64_t)base;
        if (digits)
            digits[i] = (Digit)digit;
    }
    return rest;
}

static Term term_at(const Relation *relation, size_t index) {
    const size_t on_left = relation->left.count;
    return index < on_left ? relation->left.terms[index] : relation->right.terms[index - on_left];
}

int64_t relation_least_n(const Relation *relation, size_t base) {
    int64_t least = 0;
    for (size_t i = 0; i < relation->left.count + relation->right.count; i++)
        least = MAX(least, -split_offset(term_at(relation, i), base, NULL));
    return least;
}

typedef struct {
    Spanning spanning;
    int64_t least;
    Digits from, digits;
    CounterPlace place;
    mpz_t value, number;
} Trial;

/* A long may have 32 bits. */
static void set_wide(mpz_t number, int64_t value) {
    const int64_t low = value & INT32_MAX;
    mpz_set_si(number, (long)((value - low) / (INT64_C(1) << HALF_BITS)));
    mpz_mul_2exp(number, number, HALF_BITS);
    mpz_add_ui(number, number, (unsigned long)low);
}

static Status add_up(Context *context, Trial *trial, size_t kept, const Side *side, mpz_t sum) {
    const size_t base = trial->spanning.automaton->graph.digit_count;
    set_wide(sum, side->constant);
    for (const Term *term = side->terms; term < side->terms + side->count; term++) {
        TRY(ARRAY_RESERVE(context, &trial->digits, term->power));
        const Id offset = (Id)(split_offset(*term, base, trial->digits.at) + trial->least);
        TRY(spanning_output(context, &trial->spanning, kept, offset,
                            (Numeral){trial->digits.at, term->power}, &trial->place, trial->value));
        set_wide(trial->number, term->times);
        mpz_addmul(sum, trial->value, trial->number);
    }
    return STATUS_OK;
}

static Status prepare(Context *context, Trial *trial, const Relation *relation, const mpz_t from) {
    const size_t base = trial->spanning.automaton->graph.digit_count;
    trial->least = relation_least_n(relation, base);
    for (size_t i = 0; i < relation->left.count + relation->right.count; i++)
        TRY(ARRAY_PUSH(context, &trial->spanning.offsets,
                       (Id)(split_offset(term_at(relation, i), base, NULL) + trial->least)));
    mpz_sub_ui(trial->number, from, (unsigned long)trial->least);
    while (mpz_sgn(trial->number) > 0) {
        const Digit digit = (Digit)mpz_fdiv_q_ui(trial->number, trial->number, base);
        TRY(context_spend(context, mpz_size(trial->number)));
        TRY(ARRAY_PUSH(context, &trial->from, digit));
    }
    digits_reverse(&trial->from, 0);
    trial->spanning.from = digits_numeral(&trial->from);
    return spanning_find(context, &trial->spanning);
}

static Status name_failure(Context *context, Trial *trial, Id kept, mpz_t n) {
    trial->digits.count = 0;
    TRY(origins_trace(context, &trial->spanning.origins, kept, &trial->digits, NULL));
    mpz_set_ui(n, 0);
    for (size_t i = 0; i < trial->digits.count; i++) {
        mpz_mul_ui(n, n, trial->spanning.automaton->graph.digit_count);
        mpz_add_ui(n, n, trial->digits.at[i]);
    }
    mpz_add_ui(n, n, (unsigned long)trial->least);
    return STATUS_OK;
}

static Status try_all(Context *context, Trial *trial, const Relation *relation, Proof *proof) {
    proof->holds = true;
    proof->checked = 0;
    for (Id kept = 0; kept < trial->spanning.kept.count; kept++) {
        if (!spanning_counts(&trial->spanning, kept))
            continue;
        TRY(add_up(context, trial, kept, &relation->left, proof->left));
        TRY(add_up(context, trial, kept, &relation->right, proof->right));
        proof->checked++;
        proof->holds = mpz_cmp(proof->left, proof->right) == 0;
        if (!proof->holds)
            return name_failure(context, trial, kept, proof->n);
    }
    return STATUS_OK;
}

Status relation_decide(Context *context, const CounterAutomaton *automaton,
                       const Relation *relation, const mpz_t from, Proof *proof) {
    Trial trial = {.spanning.automaton = automaton};
    place_init(&trial.place);
    mpz_inits(trial.value, trial.number, NULL);
    Status status = prepare(context, &trial, relation, from);
    if (status == STATUS_OK)
        status = try_all(context, &trial, relation, proof);
    mpz_clears(trial.value, trial.number, NULL);
    place_clear(&trial.place);
    spanning_free(context, &trial.spanning);
    ARRAY_FREE(context, &trial.from);
    ARRAY_FREE(context, &trial.digits);
    return status;
}
