/* The commands that read files or fill a folder. The page is built without them and their
 * libraries, and has these in their place. */
#include "src/base/files.h"
#include "src/commands/kit.h"
#include "src/commands/runners.h"
#include "src/formats/writers.h"
#include "src/parse/word_file.h"

const BankWriter MOODLE_WRITER = {0}, QTI_WRITER = {0};

static Status refuse(Context *context, const char *what) {
    return FAIL(context, STATUS_INVALID, "%s is left out: " NO_FILES_HERE, what);
}

static Status refuse_command(const Job *job) {
    return refuse(job->context, job->request->command->name);
}

Status run_check(Job *job) { return refuse_command(job); }
Status run_survey(Job *job) { return refuse_command(job); }
Status run_homework(Job *job) { return refuse_command(job); }
Status run_mark(Job *job) { return refuse_command(job); }
Status run_quiz(Job *job) { return refuse_command(job); }
Status run_web(Job *job) { return refuse_command(job); }
Status export_kit(Job *job) { return refuse(job->context, "--into"); }

Status word_file_read(Context *context, const char *path, WordChoice *choice) {
    (void)path;
    (void)choice;
    return refuse(context, "--word-file");
}
