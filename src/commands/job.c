#include "src/commands/job.h"

#include <assert.h>

#include "src/base/files.h"
#include "src/formats/formats.h"
#include "src/study/settle.h"
#include "src/teach/handout/performance.h"

static Status run_and_secure(Job *job) {
    TRY(job->request->command->run(job));
    if (job->folder_count == 0)
        return STATUS_OK;
    TRY(output_secure(job->output));
    return context_poll(job->context);
}

static Status run_into(Job *job, Output *page) {
    const Request *request = job->request;
    assert(request->command && request->command->run);
    const char *path = request->options[OPTION_OUTPUT];
    const bool has_file = path || !page;
    Output file;
    if (has_file)
        TRY(output_open(job->context, path, request->format, &file));
    if (has_file && request->command->traits & IS_PRIVATE)
        output_make_private(&file);
    job->output = has_file ? &file : page;
    const UnfinishedMark mark = unfinished_mark();
    Status status = run_and_secure(job);
    const bool has_folders = job->folder_count > 0;
    if (has_folders)
        fatal_hold_signals();
    for (size_t i = 0; i < job->folder_count && status == STATUS_OK; i++)
        status = folder_commit(job->folders[i]);
    (status == STATUS_OK ? unfinished_keep : unfinished_remove)(mark);
    if (has_file)
        status = output_close(&file, status);
    while (job->folder_count > 0)
        folder_close(job->folders[--job->folder_count]);
    if (has_folders)
        fatal_release_signals();
    job->output = NULL;
    return status;
}

Status job_run(Job *job, Output *page) {
    const bool has_colour = glyphs_have_colour();
    const bool is_for_screen =
        page && !job->request->options[OPTION_OUTPUT] && job->request->format == FORMAT_TEXT;
    glyphs_use_colour(has_colour && is_for_screen);
    const Status status = run_into(job, page);
    glyphs_use_colour(has_colour);
    return status;
}

Status job_folder(Job *job, const char *path, FolderUse use, Folder **folder) {
    for (size_t i = 0; i < job->folder_count; i++) {
        *folder = job->folders[i];
        if (folder_is_at(*folder, path))
            return STATUS_OK;
    }
    assert(job->folder_count < MOST_FOLDERS);
    TRY(folder_open(job->context, path, use, folder));
    job->folders[job->folder_count++] = *folder;
    return STATUS_OK;
}

Status job_spare(const Job *job, const char *path) {
    const char *result = job->request->options[OPTION_OUTPUT];
    if (!result || !file_is_same(result, path))
        return STATUS_OK;
    return FAIL(job->context, STATUS_INVALID, "-o would overwrite %s: choose another file",
                quoted(path));
}

Status job_for_readers(Job *job, CommandRunner *write) {
    const bool was_ascii = glyphs_are_ascii();
    glyphs_use_ascii(false);
    const bool had_small_font = !glyphs_are_rich();
    glyphs_use_ascii(job->request->options[OPTION_ASCII] != NULL);
    glyphs_use_small_font(false);
    const Status status = write(job);
    glyphs_use_ascii(was_ascii);
    glyphs_use_small_font(had_small_font);
    return status;
}

Status job_perform(Job *job, Performance *performance) {
    const char *lesson = job->request->arguments[0];
    if (job->output->file < 0 || !job->performer)
        return FAIL(job->context, STATUS_INVALID, "%s needs a file here: add -o FILE%s",
                    job->request->command->name,
                    up_to(FORMATS[job->request->format].extensions, " "));
    TRY(job_spare(job, lesson));
    const Status status =
        job->performer(job->context, lesson, job->study->patient, OCCASION_HANDOUT, performance);
    job->faults = performance->faults;
    TRY(status);
    job->note = lesson_faults(performance->lesson);
    return STATUS_OK;
}

Status job_automaton(Job *job, Stage fallback, Stage *stage, const Automaton **automaton) {
    const bool asked = job->request->stage != STAGE_DEFAULT;
    if (asked)
        *stage = job->request->stage;
    else if (fallback == STAGE_FULL)
        *stage = STAGE_DEFAULT; /* the full one, if it can be had */
    else
        *stage = fallback;
    TRY(study_settle_stage(job->study, stage));
    if (study_counters(job->study))
        *automaton = &study_counters(job->study)->graph;
    else
        TRY(study_automaton(job->study, stage, automaton));
    if (!asked && *stage != fallback && job->study->by_signatures)
        job->note = "The full automaton of this word is too big, so this is the minimal one.";
    return STATUS_OK;
}
