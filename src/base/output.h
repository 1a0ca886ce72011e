/* Where a command's result goes: standard output, a file, or a page of the explorer. */
#ifndef SRC_BASE_OUTPUT_H
#define SRC_BASE_OUTPUT_H

#include "src/base/fatal.h"
#include "src/base/glyphs.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_CSV,
    FORMAT_LATEX,
    FORMAT_SVG,
    FORMAT_HTML,
    FORMAT_WALNUT,
    FORMAT_DOT,
    FORMAT_TIKZ,
    FORMAT_JFLAP,
    FORMAT_MOODLE,
    FORMAT_QTI,
    FORMAT_COUNT
} Format;

typedef struct {
    Context *context;
    Format format;
    Text buffer;
    int file;              /* -1 for a page, which stays in the buffer */
    const char *name;      /* for messages */
    const char *temporary; /* takes the place of `path` once it is complete */
    const char *path;
    UnfinishedMark before; /* the temporary file */
    int error;             /* the errno of the first failed write */
} Output;

Output output_to_page(Context *context, Format format);
/* A path of NULL or "-" is standard output. */
Status output_open(Context *context, const char *path, Format format, Output *output);
/* Leaves a file that is being replaced readable by its owner alone. */
void output_make_private(const Output *output);
/* Sends everything to the disk. After it, only the renaming of the file is left to fail. */
Status output_secure(Output *output);
/* Keeps the file if `status` is good and all was written. Otherwise an old file stays as it was. */
Status output_close(Output *output, Status status);

/* In the text format this goes through `shown`; every other format escapes for itself. */
void out(Output *output, const char *format, ...) PRINTF_LIKE(2, 3);
/* A paragraph of text, wrapped, and a newline. */
void out_paragraph(Output *output, const char *text);
/* One step of a picture, in whole lines, and what has happened in it. A page shows one at a time,
 * and has these marks after the two. */
Status out_frame(Output *output, const char *picture, const char *sentence);
#define PICTURE_END "\v"
#define FRAME_END "\f"
/* Sends on what is in the buffer. */
void output_flush(Output *output);
/* A long result calls this after each row. It fails once there is no point in going on. */
Status output_pace(Output *output);

#endif
