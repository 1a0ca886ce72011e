/* The files of a zip archive, in memory. */
#ifndef SRC_PARSE_CLASS_ZIP_H
#define SRC_PARSE_CLASS_ZIP_H

#include <stdio.h>

#include "src/base/glyphs.h"

enum {
    MOST_ZIP_ENTRIES = 20000,
    LARGEST_ZIP_MIB = 4096,
    MOST_ZIP_TEXT_MIB = 64,
    LARGEST_ENTRY_MIB = 1
};

typedef struct {
    const char *path;
    Text bytes;
    const char *objection; /* why it has not been read, to follow "is"; or NULL */
} ZipEntry;

/* It lives in scratch memory, and has no folders. */
typedef struct {
    ZipEntry *entries;
    size_t count;
} Zip;

/* It fails if the archive is damaged, or past a limit. The name is for messages. */
Status zip_read(Context *context, const char *name, FILE *file, Zip *zip);

#endif
