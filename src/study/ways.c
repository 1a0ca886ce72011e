#include "src/study/ways.h"

#include <string.h>

#include "src/base/scratch.h"

static Status by_automaton(Inquiry *inquiry) {
    const Automaton *automaton = inquiry->automaton;
    Id *path = inquiry->path->at;
    if (!automaton)
        return STATUS_LIMIT;
    path[0] = 0;
    for (size_t i = 0; i < inquiry->digits.count; i++) {
        path[i + 1] = automaton_next(automaton, path[i], inquiry->digits.at[i]);
        if (path[i + 1] == NO_ID)
            return STATUS_LIMIT;
    }
    inquiry->memory = automaton;
    mpz_set_ui(inquiry->value, automaton->output.at[path[inquiry->digits.count]]);
    return STATUS_OK;
}

/* The evaluator may forget states or number them afresh, so its whole path is taken over. */
static Status take_from_evaluator(Inquiry *inquiry, Id value) {
    const Evaluator *evaluator = &inquiry->study->evaluator;
    memcpy(inquiry->path->at, evaluator->path.at, evaluator->path.count * sizeof(Id));
    inquiry->memory = &evaluator->subsets.automaton;
    mpz_set_ui(inquiry->value, value);
    return STATUS_OK;
}

static Status by_one_set_while_cheaper(Inquiry *inquiry) {
    Study *study = inquiry->study;
    Id value = 0;
    TRY(cheaper_by_digits(study->context, &study->cheaper_way, &study->evaluator, inquiry->digits,
                          inquiry->length, &value));
    return take_from_evaluator(inquiry, value);
}

static Status by_definition(Inquiry *inquiry) {
    Study *study = inquiry->study;
    Id value = 0;
    TRY(cheaper_by_definition(study->context, &study->cheaper_way, &study->word, inquiry->length,
                              &value));
    mpz_set_ui(inquiry->value, value);
    return STATUS_OK;
}

static Status by_one_set(Inquiry *inquiry) {
    Study *study = inquiry->study;
    Id value = 0;
    TRY(evaluator_value(study->context, &study->evaluator, inquiry->digits, &value));
    return take_from_evaluator(inquiry, value);
}

const Way USUAL_WAYS[] = {{by_automaton, .reads_digits = true},
                          {by_one_set_while_cheaper, .reads_digits = true},
                          {by_definition, .reads_digits = false},
                          {by_one_set, .reads_digits = true},
                          {0}};

Inquiry inquiry_new(Study *study) {
    return (Inquiry){study, .value = scratch_number(), .path = scratch_ids(study->context)};
}

Status inquiry_answer(Inquiry *inquiry) {
    Status status = STATUS_LIMIT;
    for (const Way *way = inquiry->study->ways; way->answer && status == STATUS_LIMIT; way++) {
        inquiry->path->count = 0;
        TRY(ids_extend(inquiry->study->context, inquiry->path, inquiry->digits.count + 1, NO_ID));
        inquiry->way = way;
        status = way->answer(inquiry);
    }
    return status;
}

Status inquiry_small_value(const Inquiry *inquiry, Id *value) {
    if (mpz_cmp_ui(inquiry->value, NO_ID) >= 0)
        return FAIL(inquiry->study->context, STATUS_LIMIT,
                    "a value of ρ is too large for this: rho gives it");
    *value = (Id)mpz_get_ui(inquiry->value);
    return STATUS_OK;
}

Status inquire(Study *study, const mpz_t n, Numeral digits, Inquiry *inquiry) {
    *inquiry = inquiry_new(study);
    inquiry->digits = digits;
    inquiry->length = window_length_of(n);
    return inquiry_answer(inquiry);
}
