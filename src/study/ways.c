#include "src/study/ways.h"

#include <string.h>

#include "src/base/text.h"
#include "src/study/settle.h"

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

/* Until they do, sets are the better way, since a range can remember them. */
static bool sets_grow(const Inquiry *inquiry) {
    enum { FEW_DIGITS = 32 };
    const Study *study = inquiry->study;
    return method_is_free(study->evaluator.method) &&
           (study->growth.kind == GROWTH_EXPANDS || study->growth.kind == GROWTH_UNKNOWN ||
            (!study->certain && inquiry->digits.count > FEW_DIGITS));
}

/* It gets about as much work as the next way would need. Strips are worth theirs only for a long n.
 */
static Status try_settling(Study *study, uint64_t digits) {
    enum { WORK_PER_DIGIT = 1000, WORK_PER_ROW = 150, MANY_DIGITS = 1000 };
    if (extremes_apply(&study->word))
        return study_try_settling(study, digits * WORK_PER_DIGIT);
    return digits < MANY_DIGITS ? STATUS_OK
                                : study_try_settling(study, digits * digits * WORK_PER_ROW);
}

static Status by_counters(Inquiry *inquiry) {
    Study *study = inquiry->study;
    if (!sets_grow(inquiry))
        return STATUS_LIMIT;
    if (!study_settled(study))
        TRY(try_settling(study, inquiry->digits.count));
    if (!study_settled(study))
        return STATUS_LIMIT;
    return counters_value(study->context, study_settled(study), inquiry->digits, inquiry->value);
}

/* They give way to a short window. */
static Status by_extremes(Inquiry *inquiry) {
    Study *study = inquiry->study;
    if (!sets_grow(inquiry) || !extremes_apply(&study->word))
        return STATUS_LIMIT;
    TRY(kinds_make(study->context, &study->word, &study->kinds));
    if (seams_may_fit(study->context, inquiry->length) &&
        seams_work_to_count(&study->word, &study->cheaper_way.seams, (size_t)inquiry->length) <
            extremes_work(&study->kinds, inquiry->digits.count))
        return STATUS_LIMIT;
    return extremes_value(study->context, &study->kinds, inquiry->digits, inquiry->value);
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
    if (!word_has_search(&study->word))
        return STATUS_LIMIT;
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

/* Where the definition was tried, it has left the cause. */
static Status refuse_length(const Inquiry *inquiry) {
    Context *context = inquiry->study->context;
    TRY(seams_check_length(context, &inquiry->study->word, inquiry->length));
    const char *cause = seams_may_fit(context, inquiry->length)
                            ? fmt("%s", context->message)
                            : "its windows do not fit the memory";
    return FAIL(context, STATUS_LIMIT,
                "this n is too large: %s, so only the definition gives ρ, and %s",
                inquiry->study->word.is_primitive ? "the search cannot count under this measure"
                                                  : "the substitution is not primitive",
                cause);
}

static Status by_one_set(Inquiry *inquiry) {
    Study *study = inquiry->study;
    Id value = 0;
    if (!word_has_search(&study->word) && inquiry->length > 0)
        return refuse_length(inquiry);
    if (!word_has_search(&study->word)) {
        mpz_set_ui(inquiry->value, 1);
        return STATUS_OK;
    }
    TRY(evaluator_value(study->context, &study->evaluator, inquiry->digits, &value));
    return take_from_evaluator(inquiry, value);
}

const Way USUAL_WAYS[] = {{by_automaton, .reads_digits = true},
                          {by_counters, .reads_digits = false},
                          {by_extremes, .reads_digits = false},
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
