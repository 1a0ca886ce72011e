/* The explorer as one page for a browser, with the user's lessons packed in. */
#include "src/commands/web.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "src/base/files.h"
#include "src/commands/runners.h"
#include "src/formats/json.h"
#include "src/teach/handout/performance.h"
#include "src/teach/lessons/library.h"
#include "src/teach/lessons/reader.h"

#define PAGE_NAME "abelia.html"
#define HOW_TO_BUILD "run ./bootstrap web in the folder of abelia's source"
#define BEFORE_LESSONS "<script id=\"lessons\" type=\"application/json\">["

static const char GENERATOR[] = "<meta name=\"generator\" content=\"" PACKAGE_STRING "\">";
static const char NO_LESSONS[] = BEFORE_LESSONS "]</script>";

static Status find_page(Context *context, const char **path) {
    char program[PATH_MAX];
    *path = realpath("/proc/self/exe", program) ? fmt("%s" PAGE_NAME, path_folder(program)) : "";
    if (access(*path, F_OK) != 0)
        *path = PKGDATADIR "/" PAGE_NAME;
    if (access(*path, F_OK) == 0)
        return STATUS_OK;
    return FAIL(context, STATUS_INVALID,
                "the page " PAGE_NAME " is neither beside the program nor in %s: " HOW_TO_BUILD,
                quoted(PKGDATADIR));
}

/* Byte for byte, which an Input does not give. */
static Status read_page(Context *context, const char *path, Text *page) {
    char bytes[BUFSIZ];
    FILE *file = fopen(path, "rb");
    while (file && !feof(file) && !ferror(file))
        text_append(page, bytes, fread(bytes, 1, sizeof bytes, file));
    const bool is_read = file && !ferror(file);
    if (!is_read)
        context_explain(context, "cannot read %s: %s", quoted(path), strerror(errno));
    if (file)
        fclose(file);
    return is_read ? STATUS_OK : STATUS_INVALID;
}

static const char *find_in(const Text *page, const char *part) {
    return memmem(page->at, page->count, part, strlen(part));
}

/* `slot` is where in the page the lessons go. */
static Status open_page(const Job *job, Text *page, size_t *slot) {
    const char *path = NULL;
    TRY(find_page(job->context, &path));
    TRY(job_spare(job, path));
    TRY(read_page(job->context, path, page));
    const char *lessons = find_in(page, NO_LESSONS);
    if (!find_in(page, GENERATOR) || !lessons)
        return FAIL(job->context, STATUS_INVALID,
                    "%s is not the page as " PACKAGE_STRING
                    " builds it: to build it again, " HOW_TO_BUILD,
                    quoted(path));
    *slot = (size_t)(lessons - page->at) + strlen(BEFORE_LESSONS);
    return STATUS_OK;
}

static const char *name_of(const char *path) {
    static const char ENDING[] = ".lesson";
    const char *base = path + strlen(path_folder(path));
    const char *dot = strrchr(base, '.');
    return dot && same_text(lower_case(dot), ENDING) ? substring(base, (size_t)(dot - base)) : base;
}

/* NULL if the lesson can have its name. */
static const char *name_objection(const Request *request, size_t index) {
    const char *name = name_of(request->arguments[index]);
    if (!*name || *name == '-' || !same_text(name, printable(name)))
        return "which could not be typed";
    if (same_text(name, LESSON_OFF))
        return "which ends a lesson";
    if (library_find(name))
        return "like a lesson that every page has";
    for (size_t i = 0; i < index; i++)
        if (same_text(name, name_of(request->arguments[i])))
            return fmt("like %s", quoted(request->arguments[i]));
    return NULL;
}

static Status check_request(const Job *job) {
    const Request *request = job->request;
    for (OptionId id = OPTION_WORD; id <= OPTION_AUTOMATON; id++)
        if (request->options[id])
            return FAIL(job->context, STATUS_INVALID,
                        "the page would ignore --%s: let a lesson choose that, by a command",
                        OPTIONS[id].name);
    if (!request->options[OPTION_OUTPUT] || !job->performer)
        return FAIL(job->context, STATUS_INVALID, "the page needs a file: add -o FILE.html");
    if (request->count > MOST_PACKED_LESSONS)
        return FAIL(job->context, STATUS_LIMIT, "%zu lessons exceed the limit of %d for a page",
                    request->count, MOST_PACKED_LESSONS);
    for (size_t i = 0; i < request->count; i++) {
        const char *path = request->arguments[i];
        const char *objection = name_objection(request, i);
        TRY(job_spare(job, path));
        if (objection)
            return FAIL(job->context, STATUS_INVALID,
                        "%s would be called %s in the page, %s: give a file of another name",
                        quoted(path), quoted(name_of(path)), objection);
    }
    return STATUS_OK;
}

/* Adds the numbers of the slides that lack memory. A failure leaves its faults in scratch memory.
 */
static Status try_lesson(Job *job, const char *path, bool patient, Text *abridged) {
    const ScratchMark mark = scratch_mark();
    Performance performance;
    const Status status = job->performer(job->context, path, patient, OCCASION_GIVEN, &performance);
    job->faults = performance.faults;
    TRY(status);
    if (performance.lesson->faults.count > 0) { /* even those that would not keep it from opening */
        job->faults = lesson_faults(performance.lesson);
        return FAIL(job->context, STATUS_INVALID, "%s", up_to(job->faults, "\n"));
    }
    for (size_t i = 0; abridged && i < performance.lesson->slides.count; i++)
        if (performance.lesson->slides.at[i].is_abridged)
            text_join(abridged, ", ", fmt("%zu", i + 1));
    scratch_release(mark);
    return STATUS_OK;
}

/* What the page has no memory for may hide faults, so that lesson is tried with all there is too.
 */
static Status check_lesson(Job *job, const char *path, Text *notes) {
    Context *context = job->context;
    const size_t budget = context->budget;
    Text abridged = text_new();
    if (budget < context->used + PAGE_BUDGET)
        return try_lesson(job, path, job->study->patient, NULL);
    context->budget = context->used + PAGE_BUDGET;
    const Status status = try_lesson(job, path, false, &abridged);
    context->budget = budget;
    if (status != STATUS_OK || abridged.count == 0)
        return status;
    text_join(
        notes, "\n",
        fmt("The page has %d MiB, so it leaves out a picture or a question of %s on slide%s %s.",
            PAGE_BUDGET >> 20, quoted(path), strchr(abridged.at, ',') ? "s" : "", abridged.at));
    return try_lesson(job, path, job->study->patient, NULL);
}

/* Without a <, nothing can end the script element or begin a comment in it. */
static const char *script_string(const char *string) {
    return fmt("\"%s\"", replaced(json_escaped(string), "<", "\\u003c"));
}

static Status add_lesson(const Job *job, const char *path, Text *lessons) {
    Input *input = NULL;
    const char *text = NULL;
    TRY(input_open(job->context, path, &input));
    TRY(lesson_for_students(input, job->request->options[OPTION_NOTES] != NULL, &text));
    text_join(lessons, ",",
              fmt("{\"name\":%s,\"text\":%s}", script_string(name_of(path)), script_string(text)));
    return STATUS_OK;
}

Status run_web(Job *job) {
    const Request *request = job->request;
    Text page = text_new();
    Text lessons = text_new();
    Text notes = text_new();
    size_t slot = 0;
    TRY(check_request(job));
    TRY(open_page(job, &page, &slot));
    for (size_t i = 0; i < request->count; i++) {
        TRY(check_lesson(job, request->arguments[i], &notes));
        TRY(add_lesson(job, request->arguments[i], &lessons));
    }
    text_append(&job->output->buffer, page.at, slot);
    text_put(&job->output->buffer, lessons.at);
    text_append(&job->output->buffer, page.at + slot, page.count - slot);
    job->note = notes.at;
    return STATUS_OK;
}
