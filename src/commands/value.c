#include "src/commands/runners.h"
#include "src/explain/family_text.h"
#include "src/explain/findings.h"
#include "src/explain/table.h"
#include "src/formats/tables.h"
#include "src/parse/number.h"
#include "src/study/origins.h"

static Status say_value(Job *job, const ValueFacts *facts) {
    Study *study = job->study;
    const char *text = NULL;
    bool holds = false;
    TRY(say_level(study, &facts->level, &text));
    out_paragraph(job->output, text);
    if (facts->states > 0)
        out(job->output, "The minimal acceptor has %s.\n", counted(facts->states, "state"));
    else if (!study_counters(study))
        out(job->output, "The values are %s.\n", runs_text(ids_span(&study->values)));
    if (word_is_plain(&study->word) && study->word.kind == WORD_BONACCI &&
        facts->level.value == word_letter_count(&study->word)) {
        TRY(say_conjecture(study, &holds, &text));
        out_paragraph(job->output, text);
    }
    return STATUS_OK;
}

Status run_value(Job *job) {
    Id value = 0;
    const ValueFacts *facts = NULL;
    TRY(parse_value(job->context, job->request->arguments[0], &value));
    TRY(study_facts(job->study, value, &facts));
    if (job->output->format == FORMAT_TEXT)
        return say_value(job, facts);
    const Level *level = &facts->level;
    const char *members = NULL;
    mpz_ptr first = NULL;
    TRY(say_members(job->study, level, ";", &members));
    if (facts->states > 0)
        TRY(number_of(job->study, level_member(level, 0), &first));
    const Field fields[] = {
        {{.name = "value"}, fmt("%u", value)},
        {{.name = "states"}, first ? fmt("%zu", facts->states) : NULL},
        {{.name = "first", .kind = CELL_TEXT}, first ? number_text(first) : NULL},
        {{.name = "finite"}, level->finite ? "true" : "false"},
        {{.name = "members", .kind = CELL_TEXTS}, members},
        {{.name = "family", .kind = CELL_TEXT},
         family_cell(level, job->output->format == FORMAT_LATEX)},
    };
    record_write(job->output, fmt("The n with ρ(n) = %u", value), fields, COUNT_OF(fields));
    return STATUS_OK;
}
