#include "src/pictures/sample.h"

#include "src/explain/notation.h"
#include "src/study/sweep.h"

Status sample_take(Study *study, Stage stage, const mpz_t from, size_t span, Sample *sample) {
    Sweep *sweep = NULL;
    sample->values.count = 0;
    TRY(ARRAY_RESERVE(study->context, &sample->values, span));
    TRY(sweep_new(study, stage, &sweep));
    sample->least = NO_ID;
    sample->most = 0;
    for (size_t i = 0; i < span; i++) {
        TRY(i == 0 ? sweep_seek(sweep, from) : sweep_step(sweep));
        TRY(sweep_small_value(sweep, &sample->values.at[i]));
        context_report(study->context, "values", i);
        sample->least = MIN(sample->least, sample->values.at[i]);
        sample->most = MAX(sample->most, sample->values.at[i]);
    }
    sample->values.count = span;
    return STATUS_OK;
}

const size_t *sample_tally(const Sample *sample) {
    size_t *counts = scratch_allocate(sample_range(sample), sizeof *counts);
    for (size_t i = 0; i < sample->values.count; i++)
        counts[sample->values.at[i] - sample->least]++;
    return counts;
}

const char *sample_gaps(const Sample *sample) {
    const size_t range = sample_range(sample);
    const size_t *counts = sample_tally(sample);
    Id *gaps = scratch_allocate(range, sizeof *gaps);
    size_t count = 0;
    for (Id rank = 0; rank < range; rank++)
        if (counts[rank] == 0)
            gaps[count++] = sample->least + rank;
    return runs_text((IdSpan){gaps, count});
}
