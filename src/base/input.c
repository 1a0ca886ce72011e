#include "src/base/input.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "src/base/files.h"

enum { PREVIEW_SIZE = 1 << 16, ROOM_TO_SPARE = 64, END = -1, SUBSTITUTE = 0x1a };

static const char *users_encoding = USUAL_ENCODING;

Status input_use_encoding(Context *context, const char *encoding) {
    if (!encoding)
        return STATUS_OK;
    TRY(encoding_check(context, encoding));
    users_encoding = encoding;
    return STATUS_OK;
}

const char *input_encoding(void) { return users_encoding; }

static void release_input(Context *context, void *object) {
    ARRAY_FREE(context, &((Input *)object)->line);
}

static Input *input_new(Context *context, const char *name, Decoder *decoder) {
    Input *input = scratch_object(context, sizeof *input, release_input);
    *input = (Input){.context = context, .name = name, .decoder = decoder, .limit = LARGEST_FILE};
    input->text = scratch_allocate(PREVIEW_SIZE + ROOM_TO_SPARE, 1);
    return input;
}

Input *input_of_bytes(Context *context, const char *name, const void *bytes, size_t count) {
    return input_new(context, name, decoder_of_bytes(context, bytes, count, USUAL_ENCODING));
}

static Status too_large(const Input *input) {
    return FAIL(input->context, STATUS_LIMIT, "%s exceeds the limit of %d MiB for a file",
                input->name, LARGEST_FILE >> 20);
}

static Status open_in(Context *context, const char *path, const char *encoding, Input **input) {
    const bool standard = same_text(path, "-");
    const char *name = standard ? "standard input" : quoted(path);
    const char *objection = file_objection(path);
    struct stat facts;
    if (objection)
        return FAIL(context, STATUS_INVALID, "cannot read %s: %s", name, objection);
    const int file = standard ? STDIN_FILENO : file_open(path, O_RDONLY);
    if (file < 0)
        return FAIL(context, STATUS_INVALID, "cannot read %s: %s", name, strerror(errno));
    *input = input_new(context, name, decoder_of_file(context, name, file, encoding));
    const bool is_large = !standard && fstat(file, &facts) == 0 && facts.st_size > LARGEST_FILE;
    return is_large ? too_large(*input) : STATUS_OK;
}

Status input_open(Context *context, const char *path, Input **input) {
    if (files_allowed() == FILES_OWN)
        return FAIL(context, STATUS_INVALID, "cannot read %s: " NO_FILES_HERE, quoted(path));
    return open_in(context, path, users_encoding, input);
}

Status input_open_stored(Context *context, const char *path, Input **input) {
    return open_in(context, path, NULL, input);
}

/* Decodes until that many bytes are at hand, or the text has ended. */
static Status fill(Input *input, size_t wanted) {
    for (size_t got = 1; got > 0 && !input->is_preview && input->count - input->at < wanted;) {
        input->count -= input->at;
        memmove(input->text, input->text + input->at, input->count);
        input->at = 0;
        TRY(decoder_read(input->decoder, input->text + input->count,
                         PREVIEW_SIZE + ROOM_TO_SPARE - input->count, &got));
        input->count += got;
        input->total += got;
        if (input->total > input->limit)
            return too_large(input);
    }
    return STATUS_OK;
}

static Status refuse_bytes(const Input *input, const char *cause) {
    const char *format = decoder_binary_format(input->decoder);
    if (format)
        return FAIL(input->context, STATUS_INVALID, "%s is %s, and no text%s", input->name, format,
                    strstr(format, ".xls") ? ": a spreadsheet must be saved as CSV" : "");
    return FAIL_AT_LINE(input, "%s", cause);
}

static Status next_byte(Input *input, int *byte) {
    if (input->at == input->count)
        TRY(fill(input, 1));
    *byte = input->at < input->count ? (unsigned char)input->text[input->at++] : END;
    if (*byte == '\0')
        return refuse_bytes(input, "there is a NUL byte, so this is no text in this encoding: save "
                                   "it as UTF-8, or name its encoding, as in --encoding UTF-16LE");
    if (*byte == END && !input->is_cut_short && decoder_fault(input->decoder))
        return refuse_bytes(input, decoder_fault(input->decoder));
    return STATUS_OK;
}

static Status read_line(Input *input, bool *found) {
    input->line.count = 0;
    input->line_number++;
    for (;;) {
        int byte = 0;
        TRY(next_byte(input, &byte));
        const bool second_half = byte == '\n' && input->after_return;
        input->after_return = byte == '\r';
        if (second_half || byte == SUBSTITUTE)
            continue;
        *found = byte != END || input->line.count > 0;
        if (byte == END || byte == '\n' || byte == '\r')
            return ARRAY_PUSH(input->context, &input->line, '\0');
        if (input->line.count > LARGEST_FILE)
            return too_large(input);
        TRY(ARRAY_PUSH(input->context, &input->line, (char)byte));
    }
}

Status input_line(Input *input, const char **line) {
    bool found = true;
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

Status input_rest(Input *input, size_t most_mib, const char **text) {
    Text rest = text_new();
    input->line_number++;
    for (int byte = 0; rest.count <= most_mib << 20; text_append(&rest, &(char){(char)byte}, 1)) {
        TRY(next_byte(input, &byte));
        input->line_number += byte == '\n';
        *text = rest.at;
        if (byte == END)
            return STATUS_OK;
    }
    return FAIL(input->context, STATUS_LIMIT, "%s exceeds the limit of %zu MiB", input->name,
                most_mib);
}

Status input_preview(Input *input, Input **preview) {
    TRY(fill(input, PREVIEW_SIZE));
    *preview = scratch_object(input->context, sizeof **preview, release_input);
    **preview = (Input){.context = input->context,
                        .name = input->name,
                        .decoder = input->decoder,
                        .text = input->text + input->at,
                        .count = input->count - input->at,
                        .is_preview = true,
                        .after_return = input->after_return,
                        .line_number = input->line_number,
                        .is_cut_short = input->count - input->at >= PREVIEW_SIZE};
    return STATUS_OK;
}

bool input_is_drained(const Input *input) { return input->count - input->at <= 1; }

Status input_blame(const Input *input, size_t line_number, Status status) {
    if (status != STATUS_OK && status != STATUS_STOPPED)
        context_explain(input->context, "%s, line %zu: %s", input->name, line_number,
                        input->context->message);
    return status;
}
