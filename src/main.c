#include "config.h"

#include <langinfo.h>
#include <locale.h>
#include <stdio.h>

#include "src/base/fatal.h"
#include "src/base/input.h"
#include "src/base/progress.h"
#include "src/commands/job.h"
#include "src/commands/request.h"
#include "src/explain/findings.h"
#include "src/parse/number.h"
#include "src/parse/word.h"
#include "ui/app/lessons/performer.h"
#include "ui/terminal/interaction.h"

/* The program's code, stack and buffers count against the budget too. */
enum { OVERHEAD = 8 << 20 };
static const size_t USUAL_BUDGET = (size_t)2 << 30;

static const char VERSION_TEXT[] = PACKAGE_STRING
    "\nCopyright (C) 2026 the abelia maintainers\n"
    "License GPLv3+: GNU GPL version 3 or later <https://gnu.org/licenses/gpl.html>.\n"
    "This is free software: you are free to change and redistribute it.\n"
    "There is NO WARRANTY, to the extent permitted by law.\n";

static void tell(const char *message) {
    if (message && *message)
        fprintf(stderr, "abelia: %s\n", replaced(unstyled(shown(message)), "\n", " "));
}

/* The last of several faults is left as the message. */
static Status tell_faults(Context *context, Status status, const char *faults) {
    while (line_count(faults) > 1)
        tell(next_line(&faults));
    return *faults ? FAIL(context, status, "%s", next_line(&faults)) : status;
}

static Status print(Context *context, const char *text) {
    Output output;
    TRY(output_open(context, NULL, FORMAT_TEXT, &output));
    out(&output, "%s", text);
    return output_close(&output, STATUS_OK);
}

static Status run_command(Context *context, const Request *request, bool *differs) {
    const char *word = NULL;
    Job job = {context, .request = request, .performer = perform_lesson};
    Meter meter;
    if (!request->command->run)
        return FAIL(context, STATUS_INVALID,
                    "%s is a command of the explorer: start abelia, and type :%s",
                    request->command->name, request->command->name);
    TRY(request_word(context, request, DEFAULT_WORD, &word));
    TRY(parse_study(context, word, request->method, request->options[OPTION_MEMORY] != NULL,
                    &job.study));
    tell(word_remark(&job.study->word));
    meter_attach(context, &meter);
    const Status status = job_run(&job, NULL);
    meter_detach(context);
    study_free(job.study);
    while (status == STATUS_OK && job.note && *job.note)
        tell(next_line(&job.note));
    *differs = job.differs;
    return job.faults ? tell_faults(context, status, job.faults) : status;
}

/* As the GNU standards ask, the first of --help and --version wins, and all that follows it is
 * ignored, even if it is wrong. NULL if there is neither. */
static const char *text_about_program(const Request *request, const char *const *words,
                                      size_t count) {
    if (!request->options[OPTION_HELP] && !request->options[OPTION_VERSION])
        return NULL;
    for (size_t i = 0; i < count && !same_text(words[i], "--version"); i++)
        if (same_text(words[i], "--help") || same_text(words[i], "-h"))
            return usage_text();
    return VERSION_TEXT;
}

static Status explore(Context *context, const Request *request) {
    const char *faults = "";
    const Status status = interact(context, request, &faults);
    return tell_faults(context, status, faults);
}

static Status run(Context *context, const char *const *words, size_t count, bool *differs) {
    Request request;
    const Status parsed = request_from_words(context, words, count, &request);
    if (request.options[OPTION_ASCII])
        glyphs_use_ascii(true);
    const char *about = text_about_program(&request, words, count);
    if (about)
        return print(context, about);
    TRY(parsed);
    if (request.command == &COMMANDS[COMMAND_HELP])
        return print(context, usage_text());
    if (request.options[OPTION_MEMORY])
        TRY(parse_size(context, request.options[OPTION_MEMORY], &context->budget));
    TRY(input_use_encoding(context, request.options[OPTION_ENCODING]));
    context->used = MIN(context->budget / 4, OVERHEAD);
    const bool gives_lesson = request.command == &COMMANDS[COMMAND_LESSON] && request.count > 0 &&
                              !request.options[OPTION_FORMAT] && !request.options[OPTION_OUTPUT];
    if (!request.command || gives_lesson || request.command->traits & OPENS_EXPLORER)
        return explore(context, &request);
    return run_command(context, &request, differs);
}

int main(int argc, char **argv) {
    Context context = context_make(USUAL_BUDGET);
    const char **words = scratch_allocate((size_t)argc, sizeof *words);
    bool differs = false;
    for (int i = 1; i < argc; i++)
        words[i - 1] = argv[i];
    fatal_install();
    glyphs_use_ascii(!setlocale(LC_CTYPE, "") || !same_text(nl_langinfo(CODESET), "UTF-8"));
    const Status status = run(&context, words, (size_t)MAX(argc, 1) - 1, &differs);
    if (status != STATUS_OK)
        tell(context.message);
    scratch_release(0);
    if (status == STATUS_OK)
        return differs ? EXIT_DIFFERENT : EXIT_DONE;
    return status == STATUS_LIMIT ? EXIT_LIMIT : EXIT_BAD_INPUT;
}
