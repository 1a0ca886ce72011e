/* A change to many files that happens whole or not at all, and one run at a time.
 *
 * The files are written to a hidden folder within, and noted as unfinished. Renaming that folder
 * decides the change, and then they are moved to their places. If a run is killed, the next one to
 * open the folder throws an undecided change away, and completes a decided one. */
#ifndef SRC_BASE_FOLDER_H
#define SRC_BASE_FOLDER_H

#include "src/base/output.h"

/* It lives in scratch memory. */
typedef struct {
    Context *context;
    const char *root;
    int lock;
    bool has_changes;
} Folder;

typedef enum { FOR_ALL, FOR_OWNER } Readers;
/* The last two make the folder if it is not there. */
typedef enum { FOLDER_EXISTING, FOLDER_FOR_ALL, FOLDER_FOR_OWNER } FolderUse;

/* It waits for another run that has the folder open. */
Status folder_open(Context *context, const char *root, FolderUse use, Folder **folder);
bool folder_is_at(const Folder *folder, const char *path);
const char *folder_path(const Folder *folder, const char *name);
/* Whether that name was taken before this change. */
bool folder_has(const Folder *folder, const char *name);

/* A folder within it, which may be there already. */
Status folder_make(Folder *folder, const char *name, Readers readers);
/* This fails if the file is there, and the next does not. */
Status folder_create(Folder *folder, const char *name, const char *content, Readers readers);
Status folder_replace(Folder *folder, const char *name, const char *content, Readers readers);

Status folder_commit(Folder *folder);
void folder_close(const Folder *folder);

#endif
