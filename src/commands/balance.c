#include "src/bounds/balance_text.h"
#include "src/bounds/balancing.h"
#include "src/bounds/growth_text.h"
#include "src/commands/runners.h"
#include "src/explain/measures/measures.h"
#include "src/formats/tables.h"
#include "src/study/settle.h"

/* They are known also where their bounds are not. */
static Status name_letters(const Study *study, Cell *letters) {
    Witnesses *blank = scratch_witnesses(study->context);
    Text names = text_new();
    TRY(witnesses_begin(study->context, &study->word, blank));
    for (size_t seen = 0; seen < blank->of.count; seen++)
        text_join(&names, ";", balance_name(&study->word, blank, seen));
    *letters = names.at;
    return STATUS_OK;
}

static Status write_record(Job *job, Boundedness verdict) {
    static const Cell BOUNDED[] = {
        [RHO_BOUNDED] = "true", [RHO_UNBOUNDED] = "false", [RHO_UNDECIDED] = NULL};
    const Study *study = job->study;
    const bool is_known = study->has_balance;
    const Table table = witness_table(study, false);
    Output witnesses = output_to_page(job->context, FORMAT_JSON);
    Cell letters = NULL;
    TRY(name_letters(study, &letters));
    TRY(table_write(&witnesses, &table));
    const Field fields[] = {
        {{.name = "bounded"}, BOUNDED[verdict]},
        {{.name = "balance"}, is_known ? fmt("%d", study->balance.bound) : NULL},
        {{.name = "letters", .kind = CELL_TEXTS}, letters},
        {{.name = "balance_per_letter", .heading = "balance per letter", .kind = CELL_NUMBERS},
         is_known ? balance_bounds(&study->balance) : NULL},
        {{.name = "witnesses"}, is_known ? replaced(witnesses.buffer.at, "\n", "") : NULL},
    };
    const bool can_nest = job->output->format == FORMAT_JSON;
    record_write(job->output, table.title, fields, COUNT_OF(fields) - (can_nest ? 0 : 1));
    return STATUS_OK;
}

static Status write_witnesses(Job *job) {
    const Study *study = job->study;
    const Table table = witness_table(study, true);
    if (job->output->format != FORMAT_TEXT)
        return table_write(job->output, &table);
    out(job->output, "\n");
    if (!study->word.measure.kind->keeps_counts)
        out(job->output, "A %s has no balance, so this is that of the letters.\n",
            wording_of(&study->word)->noun);
    out_paragraph(job->output,
                  fmt("%s For each %s, the two factors of length n at these positions differ by "
                      "that much:",
                      balance_sentence(&study->word, &study->balance), balance_noun(&study->word)));
    out(job->output, "\n");
    return table_write(job->output, &table);
}

Status run_balance(Job *job) {
    Study *study = job->study;
    const Format format = job->output->format;
    TRY(study_decide(study));
    const Boundedness verdict = study_verdict(study);
    Status status = STATUS_OK;
    if (format == FORMAT_TEXT) {
        out_paragraph(job->output,
                      trimmed(fmt("%s %s", verdict_text(study), growth_reason(study))));
        output_flush(job->output);
    }
    if (verdict == RHO_BOUNDED)
        status = study_balance(study);
    const char *cause = fmt("%s", job->context->message);
    if (status != STATUS_OK && status != STATUS_LIMIT)
        return status;
    if (format == FORMAT_JSON || format == FORMAT_CSV ||
        (format == FORMAT_LATEX && !study->has_balance))
        TRY(write_record(job, verdict));
    else if (study->has_balance)
        TRY(write_witnesses(job));
    else if (verdict == RHO_BOUNDED && status == STATUS_OK)
        out(job->output, "A %s has no balance. For the letters, see --measure abelian.\n",
            wording_of(&study->word)->noun);
    if (verdict == RHO_UNDECIDED && job->output->file >= 0) /* a page has said so */
        return FAIL(job->context, STATUS_LIMIT, "it is undecided whether this word is bounded: %s",
                    undecided_reason(study));
    if (status == STATUS_LIMIT)
        return FAIL(job->context, status,
                    "the word is bounded, but its balance is out of reach: %s", cause);
    return STATUS_OK;
}
