#include "src/explain/paper_tables.h"

Status run_table(Job *job) {
    TableChoice choice;
    Table table;
    const Automaton *automaton = NULL;
    TRY(table_choose(job->context, job->request, &choice));
    if (choice.id == TABLE_AUTOMATON)
        TRY(job_automaton(job, STAGE_FULL, &choice.stage, &automaton));
    TRY(paper_table(job->study, &choice, &table));
    return table_write(job->output, &table);
}
