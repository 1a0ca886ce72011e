#include "src/bounds/balancing.h"

#include <assert.h>

#include "src/base/scratch.h"
#include "src/study/closing.h"
#include "src/study/settle.h"
#include "src/study/state_witness.h"

static const uint64_t FIRST_TURN = 1000000;

static Status begin(Study *study) {
    assert(study_verdict(study) == RHO_BOUNDED);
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

static Status by_automaton(Study *study) {
    four_ends_free(study->context, &study->ends);
    TRY(begin(study));
    Balance balance;
    TRY(balance_of_states(study, &balance));
    for (size_t seen = 0; seen < balance.count; seen++)
        TRY(witness_from_state(study, &balance, seen, &study->balance));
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

/* The automaton of such a measure has forgotten the letters, which need have no balance. */
static Status by_abelian_twin(Study *study) {
    Word *word = scratch_allocate(1, sizeof *word);
    Study *twin = NULL;
    *word = study->word;
    word->measure = (Measure){.kind = &LETTER_COUNTS, .k = 1};
    TRY(study_new(study->context, word, METHOD_AUTO, study->patient, &twin));
    Status status = study_decide(twin);
    if (status == STATUS_OK && study_verdict(twin) == RHO_BOUNDED)
        status = study_balance(twin);
    if (twin->has_balance) {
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
    if (!study->word.measure.kind->keeps_counts)
        return by_abelian_twin(study);
    if (!study->certain)
        return by_automaton(study);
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
