/* The list of lessons, and a lesson as a handout. Giving one is the explorer's business. */
#include "src/commands/job.h"
#include "src/commands/runners.h"
#include "src/explain/table.h"
#include "src/formats/tables.h"
#include "src/teach/handout/handout.h"
#include "src/teach/lessons/library.h"

static Status fill_lesson(const Table *table, size_t row, Cell *cells) {
    cells[0] = library_at(row)->name;
    return library_title(table->study->context, row, &cells[1]);
}

static Status write_handout(Job *job) {
    Performance performance;
    glyphs_use_colour(true); /* job_run puts this back */
    TRY(job_perform(job, &performance));
    return handout_write(job->output, &performance, job->request->options[OPTION_NOTES] != NULL);
}

static Status run_handout(Job *job) {
    const Request *request = job->request;
    if (request->count == 0)
        return FAIL(job->context, STATUS_INVALID, "a handout needs the name of a lesson");
    if (request->options[OPTION_SLIDE])
        return FAIL(job->context, STATUS_INVALID,
                    "a handout has every slide, so it takes no --slide");
    return job_for_readers(job, write_handout);
}

Status run_lesson(Job *job) {
    static const Column COLUMNS[] = {{.name = "name", .kind = CELL_TEXT},
                                     {"title", .kind = CELL_TEXT, .wide = true}};
    const Table table = {.title = "The lessons",
                         .columns = COLUMNS,
                         .column_count = COUNT_OF(COLUMNS),
                         .row_count = library_count(),
                         .fill = fill_lesson,
                         .study = job->study};
    if (job->request->format == FORMAT_HTML)
        return run_handout(job);
    if (job->request->count > 0)
        return FAIL(job->context, STATUS_INVALID,
                    "a lesson is given on screen, or written with --format html or -o FILE.html");
    if (job->request->options[OPTION_SLIDE])
        return FAIL(job->context, STATUS_INVALID, "--slide needs the name of a lesson");
    return table_write(job->output, &table);
}
