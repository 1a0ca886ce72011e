/* What a file's name really stands for, and whether it may be opened. */
#ifndef SRC_BASE_FILES_H
#define SRC_BASE_FILES_H

#include "src/base/text.h"

/* While the explorer has the terminal, a pipe could keep it waiting with no key to stop it, and a
 * device could be that terminal. A page in a browser has none of the user's files to read. */
typedef enum { FILES_ANY, FILES_PLAIN, FILES_OWN } FileRule;
/* This holds for the whole program. */
void files_allow(FileRule rule);
FileRule files_allowed(void);
#define NO_FILES_HERE "a page in a browser has no files, so this needs abelia in a terminal"
/* Why the file must not be opened now, or NULL if it may be. */
const char *file_objection(const char *path);
/* As open(2) does, for a file that exists. */
int file_open(const char *path, int flags);

typedef enum {
    FILE_AT_PATH,         /* which is no link, and need not exist */
    FILE_OWN_DESCRIPTOR,  /* such as /dev/stderr */
    FILE_OTHER_DESCRIPTOR /* of another process, under /proc */
} FileTargetKind;

typedef struct {
    FileTargetKind kind;
    const char *path;
    int descriptor;
} FileTarget;

/* Follows symbolic links, also one that dangles. After a failure errno has the cause. */
bool file_target(const char *path, FileTarget *target);

/* Whether writing to the one would replace the other, which need not exist yet. */
bool file_is_same(const char *path, const char *other);
/* With its slash; empty if the path has none. */
const char *path_folder(const char *path);
const char *path_joined(const char *folder, const char *name);

/* The path of a file that is kept from one run to the next, or NULL if there is no place for it.
 * The folders are made only when something is to be saved. */
const char *state_file(const char *name, bool make_folders);

#endif
