/* The finer test, where an eigenvalue has the modulus 1. */
#include "src/bounds/growth_text.h"
#include "src/commands/runners.h"
#include "src/explain/word_names.h"
#include "src/pictures/drift_picture.h"

Status run_drift(Job *job) {
    const Study *study = job->study;
    DriftWorking *working = scratch_allocate(1, sizeof *working);
    TRY(drift_working(job->context, &study->word, working));
    if (drift_is_tested(working)) {
        const char *verdict =
            growth_is_bounded(&working->growth) ? "ρ is bounded." : "ρ is unbounded.";
        return drift_frames(job->output, &study->word, working,
                            word_is_plain(&study->word)
                                ? verdict
                                : fmt("That is for the %sletters, whatever the measure.",
                                      letters_remark(&study->word, "rewritten ", "uncoded ")));
    }
    out_paragraph(job->output,
                  fmt("The letters of this word need no test of round trips. %s\n\n"
                      "The test decides for mephisto-waltz, and for 010/101.",
                      trimmed(fmt("%s %s", verdict_text(study), growth_reason(study)))));
    return STATUS_OK;
}
