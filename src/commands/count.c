#include "src/commands/runners.h"
#include "src/explain/notation.h"
#include "src/explain/tally_text.h"
#include "src/explain/word_names.h"
#include "src/formats/tables.h"
#include "src/parse/number.h"

Status run_count(Job *job) {
    enum { NUMBER_WIDTH = 30 };
    const Format format = job->output->format;
    mpz_ptr from = scratch_number();
    mpz_ptr to = scratch_number();
    Tally tally;
    TRY(parse_range(job->context, job->request->arguments[0], from, to));
    TRY(tally_range(job->study, from, to, &tally));
    const char *title =
        fmt("The values of ρ(n) from n = %s to %s (%s)", number_brief(from, NUMBER_WIDTH),
            number_brief(to, NUMBER_WIDTH), word_title(&job->study->word));
    Table table = tally_table(&tally, title, format == FORMAT_TEXT || format == FORMAT_LATEX);
    table.in_explorer = format == FORMAT_TEXT && job->output->file < 0;
    return table_write(job->output, &table);
}
