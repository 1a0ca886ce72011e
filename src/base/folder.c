#include "src/base/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "src/base/files.h"

static const char UNDECIDED[] = ".abelia-undecided", DECIDED[] = ".abelia-decided";
static const mode_t FILE_MODES[] = {[FOR_ALL] = 0666, [FOR_OWNER] = 0600};
static const mode_t FOLDER_MODES[] = {[FOR_ALL] = 0777, [FOR_OWNER] = 0700};

static Status failure(Context *context, const char *deed, const char *path) {
    const char *cause = strerror(errno);
    return FAIL(context, STATUS_INVALID, "cannot %s %s: %s", deed, quoted(path), cause);
}

static bool is_folder(const char *path) {
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISDIR(facts.st_mode);
}

static bool make_unfinished_folder(const char *path, Readers readers) {
    fatal_hold_signals();
    const bool is_made = mkdir(path, FOLDER_MODES[readers]) == 0;
    if (is_made)
        unfinished_add(path);
    fatal_release_signals();
    return is_made || (errno == EEXIST && is_folder(path));
}

static Status make_root(Context *context, const char *root, Readers readers) {
    const char *whole = path_joined(root, "");
    for (const char *slash = strchr(whole + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        const char *path = substring(whole, (size_t)(slash - whole));
        if (!is_folder(path) && !make_unfinished_folder(path, readers))
            return failure(context, "make the folder", path);
    }
    return STATUS_OK;
}

/* A file system without locks still gets whole changes. */
static Status take_turn(const Folder *folder) {
    enum { PAUSE_MILLISECONDS = 10 };
    Context *context = folder->context;
    const char *task = context->task;
    Status status = STATUS_OK;
    context->task = "waiting for another run on this folder";
    while (status == STATUS_OK && flock(folder->lock, LOCK_EX | LOCK_NB) != 0 &&
           errno == EWOULDBLOCK) {
        poll(NULL, 0, PAUSE_MILLISECONDS);
        status = context_poll(context);
    }
    context->task = task;
    return status;
}

/* Moves all that is at `from` to `to`, or deletes it if that is NULL. No link is followed there. */
static bool clear_out(const char *from, const char *to) {
    struct stat facts;
    if (lstat(from, &facts) != 0)
        return errno == ENOENT;
    if (!S_ISDIR(facts.st_mode) || (to && !is_folder(to)))
        return (to ? rename(from, to) : unlink(from)) == 0;
    DIR *entries = opendir(from);
    Text names = text_new();
    if (!entries)
        return false;
    for (const struct dirent *entry = NULL; (entry = readdir(entries));)
        if (!same_text(entry->d_name, ".") && !same_text(entry->d_name, ".."))
            text_append(&names, entry->d_name, strlen(entry->d_name) + 1);
    closedir(entries);
    for (const char *name = names.at; *name; name += strlen(name) + 1)
        if (!clear_out(path_joined(from, name), to ? path_joined(to, name) : NULL))
            return false;
    return rmdir(from) == 0;
}

static Status complete_change(const Folder *folder) {
    return clear_out(folder_path(folder, DECIDED), folder->root)
               ? STATUS_OK
               : failure(folder->context, "move the new files out of",
                         folder_path(folder, DECIDED));
}

Status folder_open(Context *context, const char *root, FolderUse use, Folder **folder) {
    if (use != FOLDER_EXISTING)
        TRY(make_root(context, root, use == FOLDER_FOR_OWNER ? FOR_OWNER : FOR_ALL));
    *folder = scratch_allocate(1, sizeof **folder);
    **folder = (Folder){context, root, .lock = open(root, O_RDONLY | O_DIRECTORY | O_CLOEXEC)};
    if ((*folder)->lock < 0)
        return failure(context, "read the folder", root);
    Status status = take_turn(*folder);
    if (status == STATUS_OK)
        status = complete_change(*folder);
    if (status == STATUS_OK) /* if this fails, so does any change, and reading need not */
        (void)clear_out(folder_path(*folder, UNDECIDED), NULL);
    else
        folder_close(*folder);
    return status;
}

bool folder_is_at(const Folder *folder, const char *path) {
    struct stat own;
    struct stat other;
    return fstat(folder->lock, &own) == 0 && stat(path, &other) == 0 &&
           own.st_dev == other.st_dev && own.st_ino == other.st_ino;
}

const char *folder_path(const Folder *folder, const char *name) {
    return path_joined(folder->root, name);
}

bool folder_has(const Folder *folder, const char *name) {
    struct stat unused;
    return lstat(folder_path(folder, name), &unused) == 0;
}

static Status staged_path(Folder *folder, const char *name, const char **path) {
    const char *stage = folder_path(folder, UNDECIDED);
    if (!folder->has_changes && !make_unfinished_folder(stage, FOR_OWNER))
        return failure(folder->context, "write in", folder->root);
    folder->has_changes = true;
    *path = path_joined(stage, name);
    return STATUS_OK;
}

/* What would keep files from being moved into that folder, as an errno. */
static int obstacle_at(const Folder *folder, const char *path) {
    struct stat root;
    struct stat facts;
    if (stat(path, &facts) != 0 || fstat(folder->lock, &root) != 0)
        return errno;
    if (!S_ISDIR(facts.st_mode))
        return ENOTDIR;
    if (facts.st_dev != root.st_dev)
        return EXDEV;
    return access(path, W_OK | X_OK) == 0 ? 0 : errno;
}

Status folder_make(Folder *folder, const char *name, Readers readers) {
    const char *path = folder_path(folder, name);
    const char *staged = NULL;
    TRY(staged_path(folder, name, &staged));
    errno = folder_has(folder, name) ? obstacle_at(folder, path) : 0;
    return errno == 0 && make_unfinished_folder(staged, readers)
               ? STATUS_OK
               : failure(folder->context, "write in", path);
}

Status folder_replace(Folder *folder, const char *name, const char *content, Readers readers) {
    const char *path = folder_path(folder, name);
    const char *staged = NULL;
    struct stat old;
    const bool has_old = stat(path, &old) == 0;
    errno = EISDIR;
    if (has_old && (S_ISDIR(old.st_mode) || access(path, W_OK) != 0))
        return failure(folder->context, "write", path);
    TRY(staged_path(folder, name, &staged));
    Output output = output_to_page(folder->context, FORMAT_TEXT);
    output.name = quoted(path);
    unfinished_add(staged);
    output.file = open(staged, O_WRONLY | O_CREAT | O_EXCL, FILE_MODES[readers]);
    if (output.file < 0)
        return failure(folder->context, "write", path);
    if (has_old)
        fchmod(output.file, old.st_mode & FILE_MODES[readers]);
    text_put(&output.buffer, content);
    output_flush(&output);
    if (has_old && !output.error && fsync(output.file) != 0 && errno != EINVAL)
        output.error = errno;
    return output_close(&output, STATUS_OK);
}

Status folder_create(Folder *folder, const char *name, const char *content, Readers readers) {
    if (folder_has(folder, name))
        return FAIL(folder->context, STATUS_INVALID, "%s is there already, and is not overwritten",
                    quoted(folder_path(folder, name)));
    return folder_replace(folder, name, content, readers);
}

Status folder_commit(Folder *folder) {
    if (!folder->has_changes)
        return STATUS_OK;
    folder->has_changes = false;
    if (rename(folder_path(folder, UNDECIDED), folder_path(folder, DECIDED)) != 0)
        return failure(folder->context, "write in", folder->root);
    return complete_change(folder);
}

void folder_close(const Folder *folder) { close(folder->lock); }
