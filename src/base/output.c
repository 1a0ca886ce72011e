#include "src/base/output.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "src/base/files.h"
#include "src/base/progress.h"

enum { BUFFER_SIZE = 1 << 16, LONGEST_PAGE = 1 << 20, PARAGRAPH_WIDTH = 78, PERMISSIONS = 0777 };

Output output_to_page(Context *context, Format format) {
    return (Output){.context = context, .format = format, .buffer = text_new(), .file = -1};
}

static Status write_failure(const Output *output) {
    assert(output->error != 0);
    return FAIL(output->context, STATUS_INVALID, "cannot write %s: %s", output->name,
                strerror(output->error));
}

/* The new file is made beside the old one, with the same permissions. */
static int open_temporary(Output *output, const char *path, const struct stat *old) {
    if (old && access(path, W_OK) != 0)
        return -1;
    output->path = path;
    Text name = text_new();
    text_add(&name, "%s.abelia-XXXXXX", path_folder(path));
    fatal_hold_signals();
    const int file = mkstemp(name.at);
    output->temporary = file < 0 ? NULL : name.at;
    output->before = unfinished_mark();
    if (output->temporary)
        unfinished_add(output->temporary);
    fatal_release_signals();
    if (file < 0)
        return -1;
    const mode_t mask = umask(0);
    umask(mask);
    fchmod(file, old ? old->st_mode & PERMISSIONS : 0666 & ~mask);
    return file;
}

/* Only a plain file is replaced. A descriptor is shared, so that its offset and its appending
 * hold: opening its name afresh would write over what is there. */
static int open_target(Output *output, const FileTarget *target) {
    struct stat old;
    if (target->kind == FILE_OWN_DESCRIPTOR)
        return fcntl(target->descriptor, F_DUPFD, STDERR_FILENO + 1);
    if (target->kind == FILE_OTHER_DESCRIPTOR)
        return file_open(target->path, O_WRONLY | O_APPEND);
    if (stat(target->path, &old) != 0)
        return open_temporary(output, target->path, NULL);
    if (S_ISREG(old.st_mode))
        return open_temporary(output, target->path, &old);
    return file_open(target->path, O_WRONLY);
}

static bool is_only_for_reading(const FileTarget *target) {
    if (target->kind != FILE_OWN_DESCRIPTOR)
        return false;
    const int flags = fcntl(target->descriptor, F_GETFL);
    return flags >= 0 && (flags & O_ACCMODE) == O_RDONLY;
}

static Status open_path(Output *output, const char *path) {
    FileTarget target;
    if (file_target(path, &target)) {
        if (is_only_for_reading(&target))
            return FAIL(output->context, STATUS_INVALID,
                        "cannot write %s: it is open only for reading", output->name);
        output->file = open_target(output, &target);
    }
    output->error = output->file < 0 ? errno : 0;
    return output->error ? write_failure(output) : STATUS_OK;
}

Status output_open(Context *context, const char *path, Format format, Output *output) {
    *output = output_to_page(context, format);
    const char *objection = path ? file_objection(path) : NULL;
    if (objection)
        return FAIL(context, STATUS_INVALID, "cannot write %s: %s", quoted(path), objection);
    if (!path || same_text(path, "-") || same_text(path, "/dev/stdout")) {
        output->file = STDOUT_FILENO;
        output->name = "to standard output";
        return STATUS_OK;
    }
    output->name = quoted(path);
    return open_path(output, path);
}

void output_flush(Output *output) {
    if (output->file < 0)
        return;
    if (output->buffer.count > 0 && isatty(output->file))
        meter_wipe(output->context);
    for (size_t done = 0; done < output->buffer.count && !output->error;) {
        const ssize_t count =
            write(output->file, output->buffer.at + done, output->buffer.count - done);
        if (count >= 0)
            done += (size_t)count;
        else if (errno != EINTR)
            output->error = errno;
    }
    text_cut(&output->buffer, 0);
}

void output_make_private(const Output *output) {
    if (output->temporary)
        fchmod(output->file, S_IRUSR | S_IWUSR);
}

Status output_secure(Output *output) {
    output_flush(output);
    if (output->temporary && !output->error && fsync(output->file) != 0 && errno != EINVAL)
        output->error = errno;
    return output->error ? write_failure(output) : STATUS_OK;
}

Status output_close(Output *output, Status status) {
    output_flush(output);
    if (status == STATUS_OK)
        status = output_secure(output);
    if (output->file > STDERR_FILENO && close(output->file) != 0 && !output->error)
        output->error = errno;
    const bool is_complete = status == STATUS_OK && !output->error;
    if (output->temporary && is_complete && rename(output->temporary, output->path) != 0)
        output->error = errno;
    if (output->temporary && is_complete && !output->error)
        unfinished_keep(output->before);
    else if (output->temporary)
        unfinished_remove(output->before);
    return status == STATUS_OK && output->error ? write_failure(output) : status;
}

void out(Output *output, const char *format, ...) {
    const ScratchMark mark = scratch_mark();
    Text text = text_new();
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&text, format, arguments);
    va_end(arguments);
    const bool for_terminal = output->format == FORMAT_TEXT && output->file >= 0;
    text_put(&output->buffer, for_terminal ? unstyled(shown(text.at)) : text.at);
    scratch_release(mark);
}

void out_paragraph(Output *output, const char *text) {
    out(output, "%s\n", wrapped(text, PARAGRAPH_WIDTH));
}

Status out_frame(Output *output, const char *picture, const char *sentence) {
    if (output->file < 0)
        out(output, "%s" PICTURE_END "%s" FRAME_END, picture, sentence);
    else
        out(output, "%s\n%s\n\n", picture, wrapped(sentence, PARAGRAPH_WIDTH));
    return output_pace(output);
}

Status output_pace(Output *output) {
    enum { WORK_PER_ROW = 32 };
    if (output->buffer.count >= BUFFER_SIZE)
        output_flush(output);
    if (output->error)
        return write_failure(output);
    if (output->buffer.count > LONGEST_PAGE)
        return FAIL(output->context, STATUS_LIMIT,
                    "the result is too long for a page: add -o FILE to save it");
    return context_spend(output->context, WORK_PER_ROW);
}
