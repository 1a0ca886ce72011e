/* Reading a text file line by line, with any kind of line end. Memory does not grow with the
 * file. */
#ifndef SRC_BASE_INPUT_H
#define SRC_BASE_INPUT_H

#include "src/base/decoder.h"
#include "src/base/glyphs.h"

enum { LARGEST_FILE = 256 << 20 };

typedef struct {
    Context *context;
    const char *name; /* for messages */
    Decoder *decoder;
    char *text; /* what has been decoded */
    size_t at, count;
    uint64_t total, limit;
    bool is_preview; /* it has all the text that it will get */
    bool after_return;
    ARRAY(char) line;
    size_t line_number;
    bool is_cut_short; /* a preview that may end before the file does */
} Input;

/* The encoding of the user's files that have no byte order mark. It holds for the whole program,
 * so the name must last until the next call. NULL changes nothing. */
Status input_use_encoding(Context *context, const char *encoding);
const char *input_encoding(void);

/* Inputs live in scratch memory. The path "-" is standard input. */
Status input_open(Context *context, const char *path, Input **input);
/* For a file that abelia has written. It may hold a path, whose bytes need be no text. */
Status input_open_stored(Context *context, const char *path, Input **input);
/* These are in UTF-8, unless they have a mark. */
Input *input_of_bytes(Context *context, const char *name, const void *bytes, size_t count);

/* The next line without its end, or NULL after the last. It is good until the next call. */
Status input_line(Input *input, const char **line);
/* The next line that is neither empty nor a comment, from its first character that is not blank. */
Status input_content(Input *input, const char **line);
/* All that is left, with its line ends and its byte order mark. It fails beyond that many MiB. */
Status input_rest(Input *input, size_t most_mib, const char **text);
/* A second reader of the lines that come next, as far as 64 KiB reach. It is good until the first
 * reads on. */
Status input_preview(Input *input, Input **preview);
/* Whether the next line could keep the reader waiting. */
bool input_is_drained(const Input *input);

/* Puts the file and the line in front of the context's message, if the status is a failure. */
Status input_blame(const Input *input, size_t line_number, Status status);
#define FAIL_IN_LINE(input, line_number, ...)                                                      \
    (context_explain((input)->context, __VA_ARGS__),                                               \
     input_blame((input), (line_number), STATUS_INVALID), STATUS_INVALID)
#define FAIL_AT_LINE(input, ...) FAIL_IN_LINE(input, (input)->line_number, __VA_ARGS__)

#endif
