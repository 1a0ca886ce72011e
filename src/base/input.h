/* Reading a text file line by line, however it was saved: in UTF-8 or UTF-16, with or without a
 * byte order mark, and with any kind of line end. Memory does not grow with the file. */
#ifndef SRC_BASE_INPUT_H
#define SRC_BASE_INPUT_H

#include "src/base/glyphs.h"

enum { LARGEST_FILE = 256 << 20 };

typedef enum { ENCODING_UNKNOWN, ENCODING_BYTES, ENCODING_UTF16_LE, ENCODING_UTF16_BE } Encoding;

typedef struct {
    Context *context;
    const char *name; /* for messages */
    int file;         /* -1 if all the bytes are in memory */
    const unsigned char *bytes;
    unsigned char *buffer;
    size_t at, count;
    uint64_t total, limit;
    Encoding encoding;
    bool after_return;
    ARRAY(char) line;
    size_t line_number;
    bool is_cut_short; /* a preview that may end before the file does */
} Input;

/* Inputs live in scratch memory. The path "-" is standard input. */
Status input_open(Context *context, const char *path, Input **input);
Input *input_of_bytes(Context *context, const char *name, const void *bytes, size_t count);

/* The next line without its end, or NULL after the last. It is good until the next call. */
Status input_line(Input *input, const char **line);
/* The next line that is neither empty nor a comment, from its first character that is not blank. */
Status input_content(Input *input, const char **line);
/* A second reader of the lines that come next, as far as 64 KiB reach. It is good until the first
 * reads on. */
Status input_preview(Input *input, Input **preview);
/* Whether the next line could keep the reader waiting. */
bool input_is_drained(const Input *input);

/* Puts the file and the line in front of the context's message, if the status is a failure. */
Status input_blame(const Input *input, size_t line_number, Status status);
#define FAIL_AT_LINE(input, ...)                                                                   \
    (context_explain((input)->context, __VA_ARGS__),                                               \
     input_blame((input), (input)->line_number, STATUS_INVALID), STATUS_INVALID)

#endif
