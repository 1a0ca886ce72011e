#include "src/base/decoder.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <unistd.h>

#include "src/base/glyphs.h"

enum { BUFFER_SIZE = 1 << 16 };

struct Decoder {
    Context *context;
    const char *name, *encoding, *binary_format;
    int file;
    char *bytes;
    size_t at, count;
    iconv_t converter;
    bool has_begun, has_converter, has_mark, has_all_bytes, is_faulty;
};

typedef struct {
    const char *bytes;
    size_t count;
    const char *name;
} Opening;

/* The mark of UTF-32LE begins with that of UTF-16LE. */
static const Opening MARKS[] = {{"\xef\xbb\xbf", 3, "UTF-8"},
                                {"\xff\xfe\0\0", 4, "UTF-32LE"},
                                {"\0\0\xfe\xff", 4, "UTF-32BE"},
                                {"\xff\xfe", 2, "UTF-16LE"},
                                {"\xfe\xff", 2, "UTF-16BE"}};
static const Opening BINARY_FORMATS[] = {
    {"PK\3\4", 4, "a zip archive, as .xlsx, .ods and .docx are"},
    {"\xd0\xcf\x11\xe0", 4, "an old Office file, such as .xls"},
    {"%PDF-", 5, "a PDF"},
    {"\x89PNG", 4, "a PNG picture"},
    {"\xff\xd8\xff", 3, "a JPEG picture"},
    {"\x1f\x8b", 2, "compressed by gzip"}};

static Status open_converter(Context *context, const char *encoding, iconv_t *converter) {
    *converter = iconv_open(USUAL_ENCODING, encoding);
    if ((intptr_t)*converter != -1)
        return STATUS_OK;
    return FAIL(context, STATUS_INVALID,
                "%s is no encoding that this system knows: iconv -l lists them", quoted(encoding));
}

Status encoding_check(Context *context, const char *encoding) {
    iconv_t converter = NULL;
    TRY(open_converter(context, encoding, &converter));
    iconv_close(converter);
    return STATUS_OK;
}

static void release_decoder(Context *context, void *object) {
    const Decoder *decoder = object;
    (void)context;
    if (decoder->has_converter)
        iconv_close(decoder->converter);
    if (decoder->file > STDERR_FILENO)
        close(decoder->file);
}

Decoder *decoder_of_file(Context *context, const char *name, int file, const char *encoding) {
    Decoder *decoder = scratch_object(context, sizeof *decoder, release_decoder);
    *decoder = (Decoder){.context = context, .name = name, .encoding = encoding, .file = file};
    decoder->bytes = scratch_allocate(BUFFER_SIZE, 1);
    return decoder;
}

Decoder *decoder_of_bytes(Context *context, const void *bytes, size_t count, const char *encoding) {
    Decoder *decoder = scratch_object(context, sizeof *decoder, release_decoder);
    *decoder = (Decoder){.context = context, .encoding = encoding, .file = -1, .count = count};
    decoder->bytes = substring(count > 0 ? bytes : "", count);
    decoder->has_all_bytes = true;
    return decoder;
}

static Status read_more(Decoder *decoder) {
    decoder->count -= decoder->at;
    memmove(decoder->bytes, decoder->bytes + decoder->at, decoder->count);
    decoder->at = 0;
    const ssize_t got =
        read(decoder->file, decoder->bytes + decoder->count, BUFFER_SIZE - decoder->count);
    if (got < 0 && errno != EINTR)
        return FAIL(decoder->context, STATUS_INVALID, "cannot read %s: %s", decoder->name,
                    strerror(errno));
    decoder->count += (size_t)MAX(got, 0);
    decoder->has_all_bytes = got == 0;
    return context_spend(decoder->context, BUFFER_SIZE);
}

/* The first that the bytes so far agree with; or NULL. */
static const Opening *mark_of(const Decoder *decoder) {
    for (const Opening *mark = MARKS; mark < MARKS + COUNT_OF(MARKS); mark++)
        if ((mark->count <= decoder->count || !decoder->has_all_bytes) &&
            memcmp(decoder->bytes, mark->bytes, MIN(mark->count, decoder->count)) == 0)
            return mark;
    return NULL;
}

const char *binary_format_of(const void *bytes, size_t count) {
    for (const Opening *format = BINARY_FORMATS; format < BINARY_FORMATS + COUNT_OF(BINARY_FORMATS);
         format++)
        if (format->count <= count && memcmp(bytes, format->bytes, format->count) == 0)
            return format->name;
    return NULL;
}

static Status begin(Decoder *decoder) {
    const Opening *mark = NULL;
    while ((mark = mark_of(decoder)) && decoder->count < mark->count)
        TRY(read_more(decoder));
    decoder->binary_format = binary_format_of(decoder->bytes, decoder->count);
    if (mark)
        decoder->encoding = mark->name;
    if (decoder->encoding)
        TRY(open_converter(decoder->context, decoder->encoding, &decoder->converter));
    decoder->has_mark = mark != NULL;
    decoder->has_converter = decoder->encoding != NULL;
    decoder->has_begun = true;
    return STATUS_OK;
}

static size_t convert(Decoder *decoder, char *text, size_t room) {
    char *next = decoder->bytes + decoder->at;
    size_t left = decoder->count - decoder->at;
    if (!decoder->has_converter) {
        memcpy(text, next, MIN(left, room));
        decoder->at += MIN(left, room);
        return MIN(left, room);
    }
    char *end = text;
    if (iconv(decoder->converter, &next, &left, &end, &room) == SIZE_MAX)
        decoder->is_faulty = errno == EILSEQ || (errno == EINVAL && decoder->has_all_bytes);
    else if (decoder->has_all_bytes) /* some converters hold a letter back for its accent */
        iconv(decoder->converter, NULL, NULL, &end, &room);
    decoder->at = decoder->count - left;
    return (size_t)(end - text);
}

Status decoder_read(Decoder *decoder, char *text, size_t room, size_t *count) {
    if (!decoder->has_begun)
        TRY(begin(decoder));
    for (;;) {
        *count = convert(decoder, text, room);
        if (*count > 0 || decoder->is_faulty || decoder->has_all_bytes)
            return STATUS_OK;
        TRY(read_more(decoder));
    }
}

const char *decoder_fault(const Decoder *decoder) {
    if (!decoder->is_faulty)
        return NULL;
    if (decoder->has_mark)
        return fmt("the text is not in the encoding %s that its byte order mark names: save it "
                   "again, as UTF-8",
                   decoder->encoding);
    return fmt("the text is not in the encoding %s: save it as UTF-8, or name its encoding, as in "
               "--encoding windows-1252",
               printable(decoder->encoding));
}

const char *decoder_binary_format(const Decoder *decoder) { return decoder->binary_format; }

Status decoder_reverse(const Decoder *decoder, const char *text, Text *bytes) {
    enum { MOST_BYTES_EACH = 4 };
    size_t left = strlen(text);
    size_t room = MOST_BYTES_EACH * (left + 1);
    char *next = substring(text, left);
    char *const start = scratch_allocate(room, 1);
    char *end = start;
    iconv_t converter = iconv_open(decoder->encoding, USUAL_ENCODING);
    const bool is_open = (intptr_t)converter != -1;
    const bool is_whole = is_open && iconv(converter, &next, &left, &end, &room) == 0 &&
                          iconv(converter, NULL, NULL, &end, &room) == 0;
    if (is_open)
        iconv_close(converter);
    text_append(bytes, start, (size_t)(end - start));
    return is_whole
               ? STATUS_OK
               : FAIL(decoder->context, STATUS_INVALID, "cannot write the text in the encoding %s",
                      printable(decoder->encoding));
}
