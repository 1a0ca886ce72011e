#include "src/study/tally.h"

#include "engine/automata/census.h"
#include "engine/numeration/expansion.h"
#include "src/study/closing.h"
#include "src/study/sweep.h"

enum { SHORT_RANGE = 10000, LONGEST_WITHOUT_AUTOMATON = 1000000 };

static void begin(size_t room, Tally *tally) {
    tally->values = scratch_allocate(room, sizeof *tally->values);
    tally->counts = scratch_allocate(room, sizeof(mpz_ptr));
}

static mpz_ptr add_value(Tally *tally, Id value) {
    tally->values[tally->count] = value;
    tally->counts[tally->count] = scratch_number();
    return tally->counts[tally->count++];
}

static Status one_by_one(Study *study, const mpz_t from, Tally *tally) {
    Context *context = study->context;
    Ids *times = scratch_ids(context);
    Sweep *sweep = NULL;
    TRY(sweep_new(study, STAGE_DEFAULT, &sweep));
    for (unsigned long done = 0; mpz_cmp_ui(tally->total, done) > 0; done++) {
        context_report(context, "values", done);
        TRY(done == 0 ? sweep_seek(sweep, from) : sweep_step(sweep));
        Id value = 0;
        TRY(sweep_small_value(sweep, &value));
        TRY(ids_extend(context, times, (size_t)value + 1, 0));
        times->at[value]++;
    }
    begin(times->count, tally);
    for (Id value = 0; value < times->count; value++)
        if (times->at[value] > 0)
            mpz_set_ui(add_value(tally, value), times->at[value]);
    return STATUS_OK;
}

static Status add_below(Study *study, const mpz_t end, IdSpan values, int sign, mpz_t *counts) {
    Digits *digits = scratch_digits(study->context);
    TRY(numeration_digits(study->context, &study->word, end, digits));
    return census_add(study->context, &study->numbers, digits_numeral(digits), values, sign,
                      counts);
}

static Status by_automaton(Study *study, const mpz_t from, Tally *tally) {
    Context *context = study->context;
    Ids *values = scratch_ids(context);
    mpz_ptr end = scratch_number();
    mpz_add(end, from, tally->total);
    TRY(study_numbers(study));
    TRY(ARRAY_PUSH(context, values, study->minimal.output.at[0])); /* that of n = 0 */
    for (size_t i = 0; i < study->values.count; i++)
        TRY(ARRAY_PUSH(context, values, study->values.at[i]));
    ids_make_set(values);
    mpz_t *counts = integers_new(context, values->count);
    if (!counts)
        return STATUS_LIMIT;
    Status status = add_below(study, end, ids_span(values), 1, counts);
    if (status == STATUS_OK)
        status = add_below(study, from, ids_span(values), -1, counts);
    begin(values->count, tally);
    for (size_t i = 0; i < values->count; i++)
        if (mpz_sgn(counts[i]) > 0)
            mpz_set(add_value(tally, values->at[i]), counts[i]);
    integers_free(context, counts, values->count);
    return status;
}

Status tally_range(Study *study, const mpz_t from, const mpz_t to, Tally *tally) {
    *tally = (Tally){.total = scratch_number()};
    mpz_sub(tally->total, to, from);
    mpz_add_ui(tally->total, tally->total, 1);
    if (mpz_cmp_ui(tally->total, SHORT_RANGE) <= 0)
        return one_by_one(study, from, tally);
    const Status status = study_close(study);
    if (status == STATUS_LIMIT && mpz_cmp_ui(tally->total, LONGEST_WITHOUT_AUTOMATON) <= 0)
        return one_by_one(study, from, tally);
    if (status == STATUS_LIMIT)
        return FAIL(study->context, status, "%s, and count takes up to %d numbers one by one",
                    study->context->message, LONGEST_WITHOUT_AUTOMATON);
    TRY(status);
    return by_automaton(study, from, tally);
}
