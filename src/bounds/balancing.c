#include "src/bounds/balancing.h"

#include <assert.h>

#include "engine/search/balance.h"
#include "src/study/closing.h"
#include "src/study/factor_list.h"
#include "src/study/origins.h"

static const uint64_t FIRST_TURN = 1000000;

static Status begin(Study *study) {
    assert(study->certain);
    if (study->balance.of.count > 0)
        return STATUS_OK;
    const Status status = witnesses_begin(study->context, &study->word, &study->balance);
    if (status != STATUS_OK)
        witnesses_free(study->context, &study->balance);
    return status;
}

static Status by_readings(Study *study) {
    TRY(begin(study));
    TRY(four_ends_balance(study->context, &study->word, &study->ends, &study->balance));
    four_ends_free(study->context, &study->ends);
    study->has_balance = true;
    return STATUS_OK;
}

/* Of the first factors of each class of a length that reaches the bound, the two extremes. */
static Status witness_in_state(Study *study, size_t seen, const LetterBalance *found) {
    Numeral digits;
    FactorList list;
    mpz_ptr n = NULL;
    mpz_ptr count = scratch_number();
    mpz_ptr extremes[] = {scratch_number(), scratch_number()};
    size_t rows[] = {0, 0};
    TRY(origin_of(study, &study_subsets(study)->origins, found->state, &digits, &n));
    TRY(list_vectors(study, n, &list));
    for (size_t row = 0; row < list.row_count; row++) {
        TRY(witnesses_count(study->context, &study->word, &study->balance, seen,
                            list.rows[row]->position, n, count));
        if (row == 0 || mpz_cmp(count, extremes[0]) < 0) {
            mpz_set(extremes[0], count);
            rows[0] = row;
        }
        if (row == 0 || mpz_cmp(count, extremes[1]) > 0) {
            mpz_set(extremes[1], count);
            rows[1] = row;
        }
    }
    return witnesses_set(study->context, &study->word, &study->balance, seen, found->bound, n,
                         list.rows[rows[0]]->position, list.rows[rows[1]]->position);
}

static Status by_automaton(Study *study) {
    const Word *word = &study->word;
    four_ends_free(study->context, &study->ends);
    TRY(begin(study));
    TRY(study_close(study));
    const Balance balance = balance_find(study_subsets(study));
    for (size_t seen = 0; seen < balance.count; seen++) {
        const LetterBalance *found = &balance.of[word_is_plain(word) ? word->sorted[seen] : seen];
        if (found->bound > study->balance.of.at[seen].bound)
            TRY(witness_in_state(study, seen, found));
    }
    study->has_balance = true;
    return STATUS_OK;
}

/* If they run out of memory together, each has a try alone. */
static Status race(Study *study) {
    Status status = STATUS_OK;
    for (uint64_t turn = FIRST_TURN; status == STATUS_OK; turn *= 2) {
        if (study_subsets(study))
            return by_automaton(study);
        status = study_take_turn(study, by_readings, turn);
        if (study->has_balance)
            return STATUS_OK;
        if (status == STATUS_OK)
            status = study_take_turn(study, study_close, turn);
    }
    if (status != STATUS_LIMIT || context_is_spent(study->context))
        return status;
    study->defeat[0] = '\0';
    study_make_room(study);
    status = by_readings(study);
    if (status != STATUS_LIMIT || context_is_spent(study->context))
        return status;
    return by_automaton(study);
}

/* The automaton of the sums has forgotten the letters. */
static Status by_abelian_twin(Study *study) {
    Word *word = scratch_allocate(1, sizeof *word);
    Study *twin = NULL;
    *word = study->word;
    word->measure = (Measure){0};
    TRY(study_new(study->context, word, METHOD_AUTO, study->patient, &twin));
    const Status status = study_balance(twin);
    if (status == STATUS_OK) {
        const Witnesses own = study->balance;
        study->balance = twin->balance;
        twin->balance = own;
        study->has_balance = true;
    }
    study_free(twin);
    return status;
}

Status study_balance(Study *study) {
    if (study->has_balance)
        return STATUS_OK;
    if (study->word.measure.kind == MEASURE_ADDITIVE)
        return by_abelian_twin(study);
    const Status status = four_ends_are_cheap(&study->word) ? by_readings(study) : race(study);
    if (status == STATUS_LIMIT)
        four_ends_free(study->context, &study->ends);
    return status;
}

Status study_balance_by_readings(Study *study, uint64_t work) {
    if (study->has_balance)
        return STATUS_OK;
    study_make_room(study);
    const uint64_t outer_limit = context_limit_work(study->context, work);
    const Status status = by_readings(study);
    study->context->last_work = outer_limit;
    if (status == STATUS_LIMIT)
        four_ends_free(study->context, &study->ends);
    return status;
}
