#include <assert.h>

#include "src/commands/runners.h"
#include "src/explain/family_text.h"
#include "src/explain/findings.h"
#include "src/explain/table.h"
#include "src/formats/tables.h"
#include "src/parse/pattern.h"

static Status refuse_at(const Job *job, const Pattern *pattern, size_t j) {
    Digits *digits = scratch_digits(job->context);
    const char *cause = NULL;
    TRY(pattern_expand(job->context, pattern, j, digits));
    if (digits->at[0] == 0)
        return FAIL(job->context, STATUS_INVALID,
                    "the pattern is not a valid representation: it has a leading zero");
    if (numeration_is_valid(&job->study->word, digits_numeral(digits)))
        return STATUS_OK;
    TRY(say_invalid(job->study, digits_numeral(digits), &cause));
    return FAIL(job->context, STATUS_INVALID, "the pattern is not valid for j = %zu: %s", j, cause);
}

static void say_family(Output *output, const Pattern *pattern, IdSpan before, IdSpan period) {
    const char *values = ids_text(period, "", 0, ", ");
    const char *claim = fmt("ρ = %s", values);
    if (period.count != 1)
        claim = fmt("ρ repeats the %zu values %s", period.count, values);
    out_paragraph(output, fmt("Along the digits %s, %s for every j ≥ %zu.", pattern_spaced(pattern),
                              claim, before.count + 1));
    if (before.count == 0)
        return;
    const char *range = before.count > 1 ? fmt("1 to %zu", before.count) : "1";
    out_paragraph(output, fmt("For j = %s it is %s.", range, ids_text(before, "", 0, ", ")));
}

Status run_family(Job *job) {
    Pattern *pattern = scratch_pattern(job->context);
    Ids *values = scratch_ids(job->context);
    Family family = {0};
    TRY(parse_pattern(job->context, job->request->arguments[0], pattern));
    TRY(refuse_at(job, pattern, 1)); /* before any wait for the automaton */
    TRY(study_numbers(job->study));
    const Status status = family_decide(job->context, &job->study->numbers, pattern, &family);
    *values = family.values;
    TRY(status);
    if (family.invalid_at > 0)
        return refuse_at(job, pattern, family.invalid_at);
    assert(family.from >= 1 && family.from <= values->count);
    const IdSpan before = {values->at, family.from - 1};
    const IdSpan period = {values->at + before.count, values->count - before.count};
    const Field fields[] = {
        {{.name = "pattern", .kind = CELL_TEXT}, trimmed(job->request->arguments[0])},
        {{.name = "from"}, fmt("%zu", family.from)},
        {{.name = "values", .kind = CELL_NUMBERS}, ids_text(period, "", 0, ";")},
        {{.name = "before", .kind = CELL_NUMBERS}, ids_text(before, "", 0, ";")},
    };
    if (job->output->format == FORMAT_TEXT)
        say_family(job->output, pattern, before, period);
    else
        record_write(job->output, "ρ along a family", fields, COUNT_OF(fields));
    return STATUS_OK;
}
