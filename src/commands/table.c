#include "src/commands/table.h"

#include "src/commands/runners.h"
#include "src/formats/tables.h"
#include "src/parse/choice.h"
#include "src/parse/number.h"

Status table_choose(Context *context, const Request *request, TableChoice *choice) {
    enum { MOST_ROWS = 1000000000 };
    const char *name = request->arguments[0];
    size_t id = TABLE_PAIRS;
    mpz_ptr first = scratch_number();
    mpz_ptr last = scratch_number();
    if (same_text(name, "classes"))
        id = TABLE_VECTORS;
    else if (!same_text(name, "triples"))
        TRY(parse_choice(context, name, "table", TABLE_NAMES, TABLE_COUNT, &id));
    const bool names_digits = request->count > 1 && id == TABLE_DIGITS;
    TRY(parse_range(context, names_digits ? request->arguments[1] : "1..15", first, last));
    mpz_sub(last, last, first);
    if (mpz_cmp_ui(last, MOST_ROWS) >= 0)
        return FAIL(context, STATUS_LIMIT, "the range exceeds the limit of %d rows", MOST_ROWS);
    *choice = (TableChoice){.id = (TableId)id,
                            .stage = request->stage,
                            .for_people =
                                request->format == FORMAT_TEXT || request->format == FORMAT_LATEX,
                            .first = first,
                            .count = mpz_get_ui(last) + 1};
    return STATUS_OK;
}

bool table_is_excerpt(const Request *request, const TableChoice *choice) {
    return request->count > 1 && choice->id != TABLE_DIGITS;
}

Status run_table(Job *job) {
    mpz_ptr first = scratch_number();
    mpz_ptr last = scratch_number();
    TableChoice choice;
    const Automaton *automaton = NULL;
    TRY(table_choose(job->context, job->request, &choice));
    const bool is_excerpt = table_is_excerpt(job->request, &choice);
    if (is_excerpt)
        TRY(parse_range(job->context, job->request->arguments[1], first, last));
    if (choice.id == TABLE_AUTOMATON)
        TRY(job_automaton(job, STAGE_FULL, &choice.stage, &automaton));
    TRY(paper_table_prepare(job->study, &choice));
    Table table = paper_table(job->study, &choice);
    if (is_excerpt)
        TRY(table_narrow(job->context, &table, first, last));
    return table_write(job->output, &table);
}
