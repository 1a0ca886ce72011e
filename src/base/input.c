#include "src/base/input.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "src/base/files.h"

enum { BUFFER_SIZE = 1 << 16, END = -1, SUBSTITUTE = 0x1a };

static void release_input(Context *context, void *object) {
    Input *input = object;
    ARRAY_FREE(context, &input->line);
    if (input->file > STDERR_FILENO)
        close(input->file);
}

Input *input_of_bytes(Context *context, const char *name, const void *bytes, size_t count) {
    Input *input = scratch_object(context, sizeof *input, release_input);
    *input = (Input){.context = context, .name = name, .file = -1, .bytes = bytes, .count = count};
    return input;
}

static Status read_failure(const Input *input) {
    return FAIL(input->context, STATUS_INVALID, "cannot read %s: %s", input->name, strerror(errno));
}

static Status too_large(const Input *input) {
    return FAIL(input->context, STATUS_LIMIT, "%s exceeds the limit of %d MiB for a file",
                input->name, LARGEST_FILE >> 20);
}

Status input_open(Context *context, const char *path, Input **input) {
    const bool standard = same_text(path, "-");
    unsigned char *buffer = scratch_allocate(BUFFER_SIZE, 1);
    Input *made = input_of_bytes(context, standard ? "standard input" : quoted(path), buffer, 0);
    struct stat facts;
    *input = made;
    made->buffer = buffer;
    made->limit = LARGEST_FILE;
    const char *objection = file_objection(path);
    if (objection)
        return FAIL(context, STATUS_INVALID, "cannot read %s: %s", made->name, objection);
    made->file = standard ? STDIN_FILENO : file_open(path, O_RDONLY);
    if (made->file < 0 || fstat(made->file, &facts) != 0)
        return read_failure(made);
    return !standard && facts.st_size > LARGEST_FILE ? too_large(made) : STATUS_OK;
}

/* Reads until that many bytes are at hand, or the file has ended. */
static Status fill(Input *input, size_t wanted) {
    while (input->file >= 0 && input->count - input->at < wanted) {
        input->count -= input->at;
        memmove(input->buffer, input->buffer + input->at, input->count);
        input->at = 0;
        const ssize_t got =
            read(input->file, input->buffer + input->count, BUFFER_SIZE - input->count);
        if (got == 0)
            break;
        if (got < 0 && errno != EINTR)
            return read_failure(input);
        input->count += (size_t)MAX(got, 0);
        input->total += (size_t)MAX(got, 0);
        if (input->total > input->limit)
            return too_large(input);
        TRY(context_spend(input->context, BUFFER_SIZE));
    }
    return STATUS_OK;
}

static Status find_encoding(Input *input) {
    TRY(fill(input, 2));
    const unsigned char *bytes = input->bytes;
    input->encoding = ENCODING_BYTES;
    if (input->count < 2)
        return STATUS_OK;
    if ((bytes[0] == 0xff && bytes[1] == 0xfe) || (bytes[0] != 0 && bytes[1] == 0))
        input->encoding = ENCODING_UTF16_LE;
    if ((bytes[0] == 0xfe && bytes[1] == 0xff) || (bytes[0] == 0 && bytes[1] != 0))
        input->encoding = ENCODING_UTF16_BE;
    return STATUS_OK;
}

/* The next byte, or in UTF-16 the next two. */
static Status next_unit(Input *input, long *unit) {
    assert(input->encoding != ENCODING_UNKNOWN && input->at <= input->count);
    const size_t size = input->encoding == ENCODING_BYTES ? 1 : 2;
    if (input->count - input->at < size)
        TRY(fill(input, size));
    *unit = END;
    if (input->count == input->at)
        return STATUS_OK;
    if (input->count - input->at < size)
        return FAIL_AT_LINE(input, "the file ends in the middle of a UTF-16 character");
    const unsigned char *bytes = input->bytes + input->at;
    if (input->encoding == ENCODING_BYTES)
        *unit = bytes[0];
    else if (input->encoding == ENCODING_UTF16_LE)
        *unit = bytes[1] << 8 | bytes[0];
    else
        *unit = bytes[0] << 8 | bytes[1];
    input->at += size;
    return STATUS_OK;
}

static Status store_utf16(Input *input, long unit) {
    if (unit >= 0xd800 && unit < 0xdc00) {
        long low = 0;
        TRY(next_unit(input, &low));
        unit = 0x10000 + ((unit & 0x3ff) << 10 | (low & 0x3ff));
    }
    const ScratchMark mark = scratch_mark();
    Text text = text_new();
    Status status = STATUS_OK;
    text_put_code_point(&text, (CodePoint)unit);
    for (size_t i = 0; i < text.count && status == STATUS_OK; i++)
        status = ARRAY_PUSH(input->context, &input->line, text.at[i]);
    scratch_release(mark);
    return status;
}

static Status read_line(Input *input, bool *found) {
    input->line.count = 0;
    input->line_number++;
    for (;;) {
        long unit = 0;
        TRY(next_unit(input, &unit));
        const bool second_half = unit == '\n' && input->after_return;
        input->after_return = unit == '\r';
        if (second_half || unit == SUBSTITUTE)
            continue;
        *found = unit != END || input->line.count > 0;
        if (unit == END || unit == '\n' || unit == '\r')
            return ARRAY_PUSH(input->context, &input->line, '\0');
        if (unit == 0)
            return FAIL_AT_LINE(input, "there is a NUL byte, so this is no text file (a "
                                       "spreadsheet must be saved as CSV)");
        if (input->line.count > LARGEST_FILE)
            return too_large(input);
        if (unit < 0x80 || input->encoding == ENCODING_BYTES)
            TRY(ARRAY_PUSH(input->context, &input->line, (char)unit));
        else
            TRY(store_utf16(input, unit));
    }
}

Status input_line(Input *input, const char **line) {
    bool found = true;
    if (input->encoding == ENCODING_UNKNOWN)
        TRY(find_encoding(input));
    TRY(read_line(input, &found));
    *line = found ? input->line.at : NULL;
    while (*line && skip_prefix(line, "\ufeff"))
        continue;
    return STATUS_OK;
}

Status input_content(Input *input, const char **line) {
    do {
        TRY(input_line(input, line));
        if (*line)
            skip_blanks(line);
    } while (*line && (**line == '\0' || **line == '#'));
    return STATUS_OK;
}

Status input_preview(Input *input, Input **preview) {
    if (input->encoding == ENCODING_UNKNOWN)
        TRY(find_encoding(input));
    TRY(fill(input, BUFFER_SIZE));
    const size_t count = MIN(input->count - input->at, (size_t)BUFFER_SIZE);
    *preview = input_of_bytes(input->context, input->name, input->bytes + input->at, count);
    (*preview)->encoding = input->encoding;
    (*preview)->after_return = input->after_return;
    (*preview)->line_number = input->line_number;
    (*preview)->is_cut_short = count == BUFFER_SIZE;
    return STATUS_OK;
}

bool input_is_drained(const Input *input) { return input->count - input->at <= 1; }

Status input_blame(const Input *input, size_t line_number, Status status) {
    if (status != STATUS_OK && status != STATUS_STOPPED)
        context_explain(input->context, "%s, line %zu: %s", input->name, line_number,
                        input->context->message);
    return status;
}
