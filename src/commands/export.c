#include <assert.h>

#include "engine/automata/minimise.h"
#include "src/commands/runners.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/formats/formats.h"
#include "src/formats/walnut_names.h"
#include "src/parse/number.h"

/* Walnut's acceptors reject invalid digits, and read leading zeros. */
static Status restrict_to_valid_digits(Study *study, const Automaton **automaton) {
    Automaton *valid = scratch_automaton(study->context);
    TRY(study_numbers(study));
    TRY(numbers_with_leading_zeros(study->context, &study->numbers, valid));
    *automaton = valid;
    return STATUS_OK;
}

Status run_export(Job *job) {
    enum { MOST_STATES_FOR_TEX = 1000 };
    const char *value_given = job->request->options[OPTION_VALUE];
    const char *title = word_title(&job->study->word);
    Export export = {.word = &job->study->word, .is_acceptor = value_given != NULL};
    Stage stage = STAGE_MINIMAL;
    Id value = 0;
    if (value_given)
        TRY(parse_value(job->context, value_given, &value));
    TRY(job_automaton(job, STAGE_MINIMAL, &stage, &export.automaton));
    export.symbol = stage == STAGE_FULL && !value_given ? 'Z' : 'q';
    export.title = fmt("The %s automaton for ρ(n) (%s)", STAGE_NAMES[stage], title);
    if (value_given) {
        Automaton *acceptor = scratch_automaton(job->context);
        TRY(study_values(job->study));
        if (!span_has(ids_span(&job->study->values), value))
            return FAIL(job->context, STATUS_INVALID,
                        "there is no acceptor, because ρ(n) is never %u: its values are %s", value,
                        runs_text(ids_span(&job->study->values)));
        if (job->output->format == FORMAT_WALNUT)
            TRY(restrict_to_valid_digits(job->study, &export.automaton));
        TRY(automaton_acceptor(job->context, export.automaton, value, acceptor));
        export.automaton = acceptor;
        export.title = fmt("The acceptor of ρ(n) = %u (%s)", value, title);
    }
    if (job->output->format == FORMAT_TIKZ &&
        automaton_size(export.automaton) > MOST_STATES_FOR_TEX)
        job->note =
            "So many states may be more than TeX has memory for. A table shows them better.";
    if (job->output->format == FORMAT_WALNUT)
        job->note = walnut_needs(job->context, export.word);
    assert(FORMATS[job->output->format].automaton);
    return FORMATS[job->output->format].automaton(job->output, &export);
}
