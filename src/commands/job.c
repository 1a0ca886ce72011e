#include "src/commands/job.h"

Status job_run(Job *job, Output *page) {
    const Request *request = job->request;
    const char *path = request->options[OPTION_OUTPUT];
    Output file;
    if (page && !path) {
        job->output = page;
        return request->command->run(job);
    }
    TRY(output_open(job->context, path, request->format, &file));
    job->output = &file;
    const Status status = output_close(&file, request->command->run(job));
    job->output = NULL;
    return status;
}

Status job_automaton(Job *job, Stage fallback, Stage *stage, const Automaton **automaton) {
    const bool asked = job->request->stage != STAGE_DEFAULT;
    *stage = asked ? job->request->stage : fallback == STAGE_FULL ? STAGE_DEFAULT : fallback;
    TRY(study_automaton(job->study, stage, automaton));
    if (!asked && *stage != fallback)
        job->note = "The full automaton of this word is too big, so this is the minimal one.";
    return STATUS_OK;
}
